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

const fold = (code: number): number => (code >= 0x41 && code <= 0x5a ? code + 0x20 : code);
const keyAt = (text: string, at: number): number => fold(text.charCodeAt(at)) & 0x7f;

export const openingsOf = ({ opens = [] }: TextFormat): readonly string[] =>
  typeof opens === 'string' ? [opens] : opens;

export const hasRule = (format: TextFormat): boolean =>
  openingsOf(format).length > 0 || Boolean(format.pattern ?? format.contains ?? format.check);

function opensAt(text: string, at: number, opening: string): boolean {
  for (let index = 0; index < opening.length; index++) {
    if (fold(text.charCodeAt(at + index)) !== fold(opening.charCodeAt(index))) return false;
  }
  return true;
}

function tryFormat(format: TextFormat, sample: Sample): Finding | undefined {
  const { mime, pattern, contains, confidence } = format;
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
  }

  match(sample: Sample): Finding | undefined {
    const start = skipSpace(sample.text, 0);
    return this.#matchOpening(sample, start) ?? this.#matchUnmarked(sample, start);
  }

  #matchOpening(sample: Sample, start: number): Finding | undefined {
    const { text } = sample;
    const marks: CommentMark[] = [];
    // Each format gets one try, or a long run of comments could make its check run once for each.
    const tried: TextFormat[] = [];
    for (let at = start; ; at = skipSpace(text, skipComment(text, at))) {
      if (text.length - at < OPENING_CHARACTERS) sample.askForMore();
      for (const { text: opening, format } of this.#openings[keyAt(text, at)] ?? []) {
        if (marks.length > 0 && !format.comments) continue;
        if (!opensAt(text, at, opening) || tried.includes(format)) continue;
        if (!marks.every((mark) => format.comments?.includes(mark))) continue;
        tried.push(format);
        sample.body = text.slice(at);
        const finding = tryFormat(format, sample);
        if (finding) return finding;
      }
      const mark = commentMarkAt(text, at);
      if (!mark) return undefined;
      if (!marks.includes(mark)) marks.push(mark);
    }
  }

  #matchUnmarked(sample: Sample, start: number): Finding | undefined {
    const { text } = sample;
    for (const format of this.#unmarked) {
      let at = start;
      while (format.comments?.includes(commentMarkAt(text, at) as CommentMark)) {
        at = skipSpace(text, skipComment(text, at));
      }
      sample.body = text.slice(at);
      const finding = tryFormat(format, sample);
      if (finding) return finding;
    }
    return undefined;
  }
}
