import { type Element, Unusable } from './elements.js';

const MAX_PATTERN_CHARACTERS = 4096;
const INLINE_FLAGS = /^\(\?([ims]+)\)/;
const JAVA_ESCAPE = /\\Q(.*?)(?:\\E|$)|\\./gs;
const ANCHORS: Record<string, string> = { '\\A': '(?<![^])', '\\z': '(?![^])', '\\Z': '(?=\\n?(?![^]))' };
const QUANTIFIER = String.raw`(?:[*+?]|\{\d+(?:,\d*)?\})[+?]?`;
const GROUP_OPENING = String.raw`\((?:\?(?:[:=!>]|<[=!]|<\w+>))?`;
const ESCAPE = String.raw`\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|0[0-7]{0,2}|c[A-Z]|k<\w+>|.)`;
const CLASS = String.raw`\[(?:\\.|[^\]\\])*\]`;
const TOKEN = new RegExp(`(${QUANTIFIER})|${ESCAPE}|${CLASS}|${GROUP_OPENING}|.`, 'gs');
const ENDLESS = /^[*+]|,\}/;

/** A part of an expression, as JavaScript writes it. */
interface Piece {
  source: string;
  /** Whether it can give back any number of characters when what follows fails. */
  backtracks: boolean;
}

/** JavaScript has no atomic groups or possessive quantifiers, but it never retries a lookahead, which does as well. */
class Translation {
  /** Groups are named, since those added here would shift their numbers. */
  #groups = 0;
  #atomicGroups = 0;
  readonly #open: { opening: string; before: Piece[] }[] = [];
  #pieces: Piece[] = [];

  constructor(private readonly element: Element) {}

  of(source: string): string {
    for (const [token, quantifier] of source.matchAll(TOKEN)) {
      if (quantifier) this.#repeatLast(quantifier);
      else if (token[0] === '(') this.#openGroup(token);
      else if (token === ')') this.#closeGroup();
      else this.#pieces.push({ source: token.replace(/^\\([1-9])$/, '\\k<$$$1>'), backtracks: false });
    }
    if (this.#open.length > 0) throw new Unusable(this.element, 'the regular expression leaves a group open');
    return this.#pieces.map(({ source }) => source).join('');
  }

  #atomic(source: string): Piece {
    const name = `$atomic${++this.#atomicGroups}`;
    return { source: `(?:(?=(?<${name}>${source}))\\k<${name}>)`, backtracks: false };
  }

  #repeatLast(quantifier: string): void {
    const last = this.#pieces.pop() ?? { source: '', backtracks: false };
    const isEndless = ENDLESS.test(quantifier);
    // `(a+)+` and its kin take exponential time on input made for them.
    if (isEndless && last.backtracks) {
      throw new Unusable(this.element, 'the regular expression repeats a repetition, so a file could make it hang');
    }
    const isPossessive = quantifier.length > 1 && quantifier.endsWith('+');
    this.#pieces.push(
      isPossessive
        ? this.#atomic(last.source + quantifier.slice(0, -1))
        : { source: last.source + quantifier, backtracks: isEndless || last.backtracks },
    );
  }

  #openGroup(token: string): void {
    if (/^\((?:\?<\w|$)/.test(token)) this.#groups++;
    this.#open.push({ opening: token === '(' ? `(?<$${this.#groups}>` : token, before: this.#pieces });
    this.#pieces = [];
  }

  #closeGroup(): void {
    const group = this.#open.pop();
    if (!group) throw new Unusable(this.element, 'the regular expression closes a group that is not open');
    const inner = this.#pieces.map(({ source }) => source).join('');
    const backtracks = this.#pieces.some((piece) => piece.backtracks);
    this.#pieces = group.before;
    this.#pieces.push(
      group.opening === '(?>' ? this.#atomic(inner) : { source: `${group.opening}${inner})`, backtracks },
    );
  }
}

/** A Java regular expression as a sticky JavaScript one; with `isWhole`, it must match to the end. */
export function compileRegex(element: Element, pattern: string, isWhole: boolean): RegExp {
  if (pattern.length > MAX_PATTERN_CHARACTERS) {
    throw new Unusable(element, `the regular expression is over ${MAX_PATTERN_CHARACTERS} characters`);
  }
  const flags = INLINE_FLAGS.exec(pattern)?.[1] ?? '';
  const plain = pattern.replace(INLINE_FLAGS, '').replace(JAVA_ESCAPE, (sequence, quoted?: string) => {
    if (/^\\[pPGhHR]$/.test(sequence))
      throw new Unusable(element, `${sequence} is not supported in a regular expression`);
    return quoted?.replace(/[^\w\s]/g, '\\$&') ?? ANCHORS[sequence] ?? sequence;
  });
  const source = new Translation(element).of(plain);
  try {
    return new RegExp(isWhole ? `(?:${source})$` : source, `${flags}y`);
  } catch (error) {
    const reason = (error as Error).message.split(': ').at(-1);
    throw new Unusable(element, `the regular expression cannot be compiled: ${reason}`);
  }
}
