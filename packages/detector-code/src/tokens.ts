/** A token is a word, a number, a run of operators, a single mark, a comment or the start of a line. */
export interface TokenSink {
  /**
   * `exact` tells the token's spelling, and `folded` the same without letter case. `shape` tells only what kind of
   * word it is (`camelCase`, `UPPER`); any other token is its own shape.
   */
  token(exact: number, folded: number, shape: number, isSpaced: boolean): void;
  /** A line starts. */
  line(indent: number): void;
  /** The first word of a comment, which is often a tag such as `@param`. */
  remark(hash: number): void;
  readonly isFull: boolean;
}

const LOWER = 1;
const UPPER = 2;
const DIGIT = 4;
const UNDERSCORE = 8;
const FOREIGN = 16;
const WORD = LOWER | UPPER | DIGIT | UNDERSCORE | FOREIGN;
const OPERATOR = 32;
const BLANK = 64;
const BREAK = 128;

const KINDS = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/[a-z]/.test(character)) return LOWER;
  if (/[A-Z]/.test(character)) return UPPER;
  if (/\d/.test(character)) return DIGIT;
  if (/[\n\r]/.test(character)) return BREAK;
  if (code <= 0x20) return BLANK;
  return character === '_' ? UNDERSCORE : /[()[\]{},;"']/.test(character) ? 0 : OPERATOR;
});

const NUMBER = -1;
export const FOREIGN_WORD = -2;

const TAB = 0x09;
const CARRIAGE_RETURN = 0x0d;
const LINE_FEED = 0x0a;
const LOWER_CASE_BIT = 0x20;
/** `=====` and `====` are one token. */
const OPERATOR_CHARACTERS = 4;
const REMARK_CHARACTERS = 10;
/** Fixed-form Fortran starts its statements in the seventh column. */
const FORTRAN_INDENT = 6;
const INDENT = { none: 1, tab: 2, spaces: 3, fortran: 4, emptyLine: 5 } as const;

/** What opens a comment that takes up its line. A Markdown heading reads as one too, which does no harm. */
const LINE_COMMENT =
  /\/\/[/!]?|#+[':]?(?=\s)|#(?=[-=*#]{3})|--(?=[ \t]|-[ \t]+[^\s!])|;+|%+(?=[\s=*-])|![!>]?(?=[\s=*-])|'(?= )|@?(?:rem|REM|dnl)\b|::(?= )/y;
const FORTRAN_COMMENT = /[Cc*](?= {2}|[\r\n]|[-=*>]{3}|> )|[Cc](?= [A-Za-z])/y;
/**
 * What opens and closes a passage that says nothing of the file's language: a long comment, or code quoted in a
 * document. Only the start of a line counts, and look-alikes such as `(*pointer)` and `{-1, 1}` are kept out.
 */
const PASSAGES: readonly (readonly [opening: RegExp, closing: string])[] = [
  [/\/\*(?:[*!](?!\/))?/, '*/'],
  [/\(\*(?:\*(?!\))|(?=[\s*=-]))/, '*)'],
  [/\{-(?=[\s|-])/, '-}'],
  [/\{(?=\*\*| +(?:Copyright|This ))/, '}'],
  [/<#/, '#>'],
  [/<!--/, '-->'],
  [/--\[\[/, ']]'],
  [/#\|/, '|#'],
  [/#=(?=\s)/, '=#'],
  [/```(?!`)/, '```'],
  [/'''(?!')/, "'''"],
  [/=(?:head1|pod)\b/, '\n=cut'],
  [/=begin\b/, '\n=end'],
];
const PASSAGE = new RegExp(PASSAGES.map(([{ source }]) => `(${source})`).join('|'), 'y');
const LONG_STRING = '"""';
/** A longer run of quotes underlines a heading. */
const LONG_STRING_OPENING = /(?<!")"""(?!")/y;
const QUOTE = 0x22;
/** Spares most lines the patterns above. */
const MAY_OPEN = Uint8Array.from(
  { length: 128 },
  (_, code) => +"/#-;%!'@rRd:Cc*({<`=".includes(String.fromCharCode(code)),
);

export const mix = (hash: number, value: number): number =>
  (Math.imul(hash ^ (hash >>> 15) ^ value, 0x2c1b3c6d) + 1) | 0;

function kindAt(text: string, at: number): number {
  if (at >= text.length) return BREAK;
  const code = text.charCodeAt(at);
  return code < 0x80 ? (KINDS[code] as number) : FOREIGN;
}

function hashOf(text: string, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) hash = mix(hash, text.charCodeAt(at));
  return hash;
}

function skip(text: string, start: number, kinds: number): number {
  let at = start;
  while (kindAt(text, at) & kinds) at++;
  return at;
}

function endOfMatch(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

function after(text: string, closing: string, from: number): number {
  const at = text.indexOf(closing, from);
  return at < 0 ? text.length : at + closing.length;
}

function mark(text: string, start: number, end: number, isSpaced: boolean, sink: TokenSink): number {
  const hash = hashOf(text, start, Math.min(end, start + OPERATOR_CHARACTERS));
  sink.token(hash, hash, hash, isSpaced);
  return end;
}

function word(text: string, start: number, isSpaced: boolean, sink: TokenSink): number {
  const first = kindAt(text, start);
  let kinds = 0;
  let exact = 0;
  let folded = 0;
  let at = start;
  for (let kind = first; kind & WORD; kind = kindAt(text, ++at)) {
    const code = text.charCodeAt(at);
    exact = (Math.imul(exact, 131) + code) | 0;
    folded = (Math.imul(folded, 131) + (code | LOWER_CASE_BIT)) | 0;
    if (at > start) kinds |= kind;
  }
  const shape =
    first === DIGIT ? NUMBER : (first | kinds) & FOREIGN ? FOREIGN_WORD : -((first << 5) | (kinds & ~DIGIT));
  // The spelling of a number, or of a word outside ASCII, tells nothing.
  if (shape === NUMBER || shape === FOREIGN_WORD) sink.token(shape, shape, shape, isSpaced);
  else sink.token(exact, folded, shape, isSpaced);
  return at;
}

/** Reads the tokens up to the end of the line. */
function statement(text: string, start: number, sink: TokenSink): number {
  let isSpaced = false;
  let at = start;
  for (let kind = kindAt(text, at); kind !== BREAK && !sink.isFull; kind = kindAt(text, at)) {
    if (kind === BLANK) at++;
    else if (kind & WORD) at = word(text, at, isSpaced, sink);
    else if (kind === OPERATOR) at = mark(text, at, skip(text, at, OPERATOR), isSpaced, sink);
    else if (
      text.charCodeAt(at) === QUOTE &&
      text.charCodeAt(at + 1) === QUOTE &&
      endOfMatch(LONG_STRING_OPENING, text, at) > at
    ) {
      at = after(text, LONG_STRING, mark(text, at, at + LONG_STRING.length, isSpaced, sink));
    } else at = mark(text, at, at + 1, isSpaced, sink);
    isSpaced = kind === BLANK;
  }
  return at;
}

function indentOf(text: string, start: number, end: number): number {
  if (kindAt(text, end) === BREAK) return INDENT.emptyLine;
  if (end === start) return INDENT.none;
  if (text.charCodeAt(start) === TAB) return INDENT.tab;
  return end - start === FORTRAN_INDENT ? INDENT.fortran : INDENT.spaces;
}

function restOfComment(text: string, start: number, marker: number, sink: TokenSink): number {
  const first = skip(text, start, BLANK);
  const end = skip(text, first, WORD | OPERATOR);
  sink.remark(mix(marker, hashOf(text, first, Math.min(end, first + REMARK_CHARACTERS))));
  let at = end;
  while (kindAt(text, at) !== BREAK) at++;
  return at;
}

function restOfPassage(text: string, start: number, end: number, sink: TokenSink): number {
  PASSAGE.lastIndex = start;
  const kind = (PASSAGE.exec(text) as RegExpExecArray).findLastIndex((group) => group !== undefined) - 1;
  return after(text, PASSAGES[kind]?.[1] as string, mark(text, start, end, false, sink));
}

/**
 * Feeds the text to the sink until that is full, by rules that suit most languages. A run of comments or of empty
 * lines counts as one, so a licence at the top costs next to nothing.
 */
export function tokenize(text: string, sink: TokenSink): void {
  /** The comment marker of the line before, or that it was empty. */
  let run: number = INDENT.emptyLine;
  for (let at = 0; at < text.length && !sink.isFull; at++) {
    const start = skip(text, at, BLANK);
    const indent = indentOf(text, at, start);
    const mayOpen = indent !== INDENT.emptyLine && MAY_OPEN[text.charCodeAt(start) & 0x7f] === 1;
    const passage = mayOpen ? endOfMatch(PASSAGE, text, start) : start;
    let comment = mayOpen && passage === start ? endOfMatch(LINE_COMMENT, text, start) : start;
    if (mayOpen && comment === at) comment = endOfMatch(FORTRAN_COMMENT, text, start);

    const before = run;
    run = indent === INDENT.emptyLine ? indent : hashOf(text, start, Math.min(comment, start + OPERATOR_CHARACTERS));
    const isRepeat = run !== 0 && run === before;
    if (!isRepeat) sink.line(indent);
    if (comment > start) {
      if (!isRepeat) sink.token(~run, ~run, ~run, false);
      at = restOfComment(text, comment, run, sink);
    } else if (passage > start) {
      at = statement(text, restOfPassage(text, start, passage, sink), sink);
    } else at = statement(text, start, sink);
    if (text.charCodeAt(at) === CARRIAGE_RETURN && text.charCodeAt(at + 1) === LINE_FEED) at++;
  }
  sink.line(INDENT.emptyLine);
}
