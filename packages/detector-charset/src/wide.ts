import { u16be, u16le, u32be, u32le } from '@filesniff/core';
import { ControlTally, isLayoutControl, straysAllowedIn } from './controls.js';

interface WideCharset {
  width: 2 | 4;
  read(bytes: Uint8Array, at: number): number;
}

const WIDE_CHARSETS = new Map<string, WideCharset>([
  ['utf-32le', { width: 4, read: u32le }],
  ['utf-32be', { width: 4, read: u32be }],
  ['utf-16le', { width: 2, read: u16le }],
  ['utf-16be', { width: 2, read: u16be }],
]);

/** This many code units settle the matter. */
const MAX_UNITS = 1024;
const SHORTEST_UNMARKED = 4;
const SHORTEST_PADDED = 16;
/** Even Chinese text has this share of line ends, digits and punctuation; bytes misread in pairs have none. */
const LEAST_FAMILIAR_SHARE = 0.05;
/** The score for each unit that text without a mark must reach. */
const LEAST_UNMARKED_SCORE = 0.7;
/** A short text may open with one character of a small script. */
const LEAST_MARKED_SCORE = -1;

const isStray = (code: number): boolean => code < 0x20 && !isLayoutControl(code);
const isIdeograph = (code: number): boolean => code >= 0x4e00 && code <= 0x9fff;
const isHangul = (code: number): boolean => code >= 0xac00 && code <= 0xd7a3;
/** ASCII, general and East Asian punctuation, kana and full-width forms. */
const isFamiliar = (code: number): boolean =>
  code < 0x7f ||
  (code >= 0x2010 && code <= 0x201f) ||
  (code >= 0x3000 && code <= 0x30ff) ||
  (code >= 0xff01 && code <= 0xff5e);

/** Roughly the log-odds of meeting this character in text rather than in noise: text keeps to one script. */
function weigh(code: number, previous: number): number {
  if (isFamiliar(code) || code > 0xffff) return 3;
  if (isIdeograph(code)) return isHangul(previous) ? -2 : 0.5;
  if (isHangul(code)) return isIdeograph(previous) ? -2 : 1;
  if (code >> 8 === previous >> 8) return 3;
  return code < 0x1000 || (code >= 0x1e00 && code < 0x2800) ? -1 : -5;
}

interface Tally {
  units: number;
  score: number;
  familiar: number;
  ascii: number;
  letters: number;
  blanks: number;
  lines: number;
  /** Characters that are the same as the one before. */
  repeats: number;
  flaws: number;
}

const isPadding = (bytes: Uint8Array, from: number): boolean =>
  bytes.subarray(from).every((byte) => byte === 0 || byte === 0x1a);

function tally(bytes: Uint8Array, { width, read }: WideCharset, start: number): Tally | undefined {
  const end = Math.min(bytes.length, start + MAX_UNITS * width);
  const units = (end - start) / width;
  const allowed = straysAllowedIn(units);
  // Without a mark to vouch for the text, every control character is a flaw.
  const controls = start > 0 ? new ControlTally(units) : undefined;
  const sum: Tally = {
    units: 0,
    score: 0,
    familiar: 0,
    ascii: 0,
    letters: 0,
    blanks: 0,
    lines: 0,
    repeats: 0,
    flaws: 0,
  };
  let script = 0;
  let last = 0;
  for (let at = start; at + width <= end; at += width) {
    let code = read(bytes, at);
    const isLast = at + 2 * width > bytes.length;
    const mayEnd = (code === 0 || code === 0x1a) && code !== last && sum.units > 0;
    const mayBePadded = sum.units >= SHORTEST_PADDED && sum.lines > 0;
    if (mayEnd && (isLast || (mayBePadded && isPadding(bytes, at)))) break;
    if (width === 2 && code >> 10 === 0x36 && (isLast || read(bytes, at + 2) >> 10 === 0x37)) {
      at += 2;
      code = 0x1_0000 + ((code & 0x3ff) << 10);
    }
    if (code > 0x10ffff || (controls ? code < 0x20 && !controls.accepts(code, sum.units) : code === 0))
      return undefined;
    const isFlaw = (!controls && isStray(code)) || code >> 11 === 0x1b || code === 0xfffe || code === 0xffff;
    if (isFlaw && ++sum.flaws > allowed) return undefined;
    sum.units++;
    sum.score += weigh(code, script);
    if (isFamiliar(code)) sum.familiar++;
    else script = code;
    if (code < 0x7f) sum.ascii++;
    if ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) sum.letters++;
    if (code === 0x20 || code === 0x0a || code === 0x3002) sum.blanks++;
    if (code === 0x0a) sum.lines++;
    if (code === last) sum.repeats++;
    last = code;
  }
  return controls?.acceptsEnd(sum.units) === false ? undefined : sum;
}

/** Whether what follows the byte-order mark of a UTF-16 or UTF-32 charset is text. */
export function isMarkedText(bytes: Uint8Array, charset: string): boolean {
  const wide = WIDE_CHARSETS.get(charset) as WideCharset;
  const sum = tally(bytes, wide, wide.width);
  return sum !== undefined && sum.score >= LEAST_MARKED_SCORE;
}

/** Tables of small numbers and quiet sound are valid UTF-16 too, but have no words. */
function hasWords({ units, score, familiar, ascii, letters, blanks, repeats }: Tally): boolean {
  if (units < SHORTEST_UNMARKED || repeats > units * 0.8) return false;
  if (ascii === units) return blanks > 0 || letters * 2 >= units;
  return blanks > 0 && familiar >= units * LEAST_FAMILIAR_SHARE && score >= units * LEAST_UNMARKED_SCORE;
}

/** UTF-16 or UTF-32 that has no byte-order mark. */
export function unmarkedCharset(bytes: Uint8Array): string | undefined {
  let best: string | undefined;
  let bestScore = 0;
  for (const [charset, wide] of WIDE_CHARSETS) {
    const sum = tally(bytes, wide, 0);
    if (!sum || sum.score <= bestScore || !hasWords(sum)) continue;
    best = charset;
    bestScore = sum.score;
  }
  return best;
}
