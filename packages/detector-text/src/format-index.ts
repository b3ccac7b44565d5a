import type { Finding } from '@filesniff/core';
import { commentMarkAt, skipComment, skipSpace } from './comments.js';
import type { CommentMark, TextFormat } from './format.js';
import type { Sample } from './sample.js';

const PATTERN_CHARACTERS = 2048;
const CONTAINS_CHARACTERS = 8192;
/** With less than this left of a cut sample, an opening may have lost what confirms it. */
const OPENING_CHARACTERS = 1024;

interface Opening {
  text: string;
  format: TextFormat;
}

const NO_OPENINGS: readonly Opening[] = [];

const fold = (code: number): number => (code >= 0x41 && code <= 0x5a ? code + 0x20 : code);
const keyAt = (text: string, at: number): number => fold(text.charCodeAt(at)) & 0x7f;

export const openingsOf = ({ opens = [] }: TextFormat): readonly string[] =>
  typeof opens === 'string' ? [opens] : opens;

export const hasRule = (format: TextFormat): boolean =>
  openingsOf(format).length > 0 || Boolean(format.pattern ?? format.contains ?? format.check);

function opensAt(text: string, at: number, opening: string): boolean {
  // The first characters share an index key, so a difference most likely lies at the other end.
  for (let index = opening.length - 1; index >= 0; index--) {
    if (fold(text.charCodeAt(at + index)) !== fold(opening.charCodeAt(index))) return false;
  }
  return true;
}

const allows = ({ comments }: TextFormat, marks: readonly CommentMark[]): boolean =>
  marks.every((mark) => comments?.includes(mark));

function tryFormat(format: TextFormat, sample: Sample, bodyStart: number): Finding | undefined {
  const { mime, pattern, contains, confidence } = format;
  sample.body = sample.text.slice(bodyStart);
  // Unlike `test`, `search` keeps no state in an expression with the g flag.
  if (pattern && sample.body.slice(0, PATTERN_CHARACTERS).search(pattern) < 0) return undefined;
  if (contains && sample.body.slice(0, CONTAINS_CHARACTERS).search(contains) < 0) return undefined;
  const result = format.check ? format.check(sample) : true;
  if (!result) return undefined;
  const evidence = format.check || !format.opens ? 'its syntax' : 'its opening';
  if (typeof result === 'object') return { mime, confidence, evidence, ...result };
  return { mime: result === true ? mime : result, confidence, evidence };
}

/** Finds the few formats worth trying by the first character of the text, and of what follows each leading comment. */
export class FormatIndex {
  readonly #openings: (Opening[] | undefined)[] = new Array(0x80);
  /** Those of the formats that allow comments. */
  readonly #laterOpenings: (Opening[] | undefined)[];
  readonly #unmarked: TextFormat[] = [];

  constructor(formats: readonly TextFormat[]) {
    for (const format of formats.filter(hasRule)) {
      const openings = openingsOf(format);
      if (openings.length === 0) this.#unmarked.push(format);
      for (const text of openings) {
        const key = keyAt(text, 0);
        this.#openings[key] ??= [];
        this.#openings[key].push({ text, format });
      }
    }
    for (const bucket of this.#openings) bucket?.sort((a, b) => b.text.length - a.text.length);
    this.#laterOpenings = this.#openings.map((bucket) => bucket?.filter(({ format }) => format.comments));
  }

  match(sample: Sample): Finding | undefined {
    const { text } = sample;
    const start = skipSpace(text, 0);
    const marks: CommentMark[] = [];
    // Each format gets one try, or a long run of comments could make its check run once for each.
    const tried: TextFormat[] = [];
    let at = start;
    for (let openings = this.#openings, comments = 0; ; openings = this.#laterOpenings) {
      if (text.length - at < OPENING_CHARACTERS) sample.askForMore();
      for (const { text: opening, format } of openings[keyAt(text, at)] ?? NO_OPENINGS) {
        if (!opensAt(text, at, opening) || tried.includes(format) || !allows(format, marks)) continue;
        tried.push(format);
        const finding = tryFormat(format, sample, at);
        if (finding) return finding;
      }
      const mark = commentMarkAt(text, at);
      if (!mark) break;
      if (++comments > sample.limits.entries) {
        sample.reachLimit('entries');
        return undefined;
      }
      if (!marks.includes(mark)) marks.push(mark);
      at = skipSpace(text, skipComment(text, at));
    }
    for (const format of this.#unmarked) {
      const finding = tryFormat(format, sample, allows(format, marks) ? at : start);
      if (finding) return finding;
    }
    return undefined;
  }
}
