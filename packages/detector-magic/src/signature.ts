import { FilesniffError } from '@filesniff/core';
import type { PlacedPattern, Signature } from './format.js';

/** One run of bytes to compare. A mask of zero stands for any byte. */
export interface Term {
  values: number[];
  masks: number[];
  offset: number;
  range: number;
}

const MAX_TERMS = 16;
const QUOTE = 0x22;

function hexDigit(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const letter = code | 0x20;
  return letter >= 0x61 && letter <= 0x66 ? letter - 0x57 : Number.NaN;
}

function invalid(pattern: unknown, problem: string): FilesniffError {
  return new FilesniffError('ERR_INVALID_RULE', `Bad signature ${JSON.stringify(pattern)}: ${problem}`);
}

function parsePattern(pattern: string): Pick<Term, 'values' | 'masks'> {
  if (typeof pattern !== 'string') throw invalid(pattern, 'expected a string of hex pairs');
  const values: number[] = [];
  const masks: number[] = [];
  let isQuoted = false;
  for (let at = 0; at < pattern.length; at++) {
    const code = pattern.charCodeAt(at);
    if (code === QUOTE) isQuoted = !isQuoted;
    else if (isQuoted) {
      if (code > 0x7f) throw invalid(pattern, 'quoted text must be ASCII');
      values.push(code);
      masks.push(0xff);
    } else if (pattern.startsWith('0x', at)) at++;
    else if (code > 0x20) {
      const isAny = pattern.startsWith('??', at);
      const value = isAny ? 0 : hexDigit(code) * 16 + hexDigit(pattern.charCodeAt(at + 1));
      if (Number.isNaN(value)) throw invalid(pattern, `expected a hex pair, ?? or "text" at position ${at + 1}`);
      values.push(value);
      masks.push(isAny ? 0 : 0xff);
      at++;
    }
  }
  if (isQuoted) throw invalid(pattern, 'a quote is not closed');
  return { values, masks };
}

/** The byte that a pattern gives at the position `at`, outside quotes, if that can be told without parsing the rest. */
export function byteAt(pattern: string, at: number): number | undefined {
  const first = pattern.charCodeAt(at);
  const second = pattern.charCodeAt(at + 1);
  const byte = first === QUOTE && second !== QUOTE ? second : hexDigit(first) * 16 + hexDigit(second);
  return byte <= 0xff ? byte : undefined;
}

/** Likewise the second byte, of a pattern whose first is at position 0. */
export function secondByte(pattern: string): number | undefined {
  if (pattern[0] !== '"') return byteAt(pattern, pattern[2] === ' ' ? 3 : 2);
  if (pattern[2] !== '"') return pattern.charCodeAt(2);
  return byteAt(pattern, pattern[3] === ' ' ? 4 : 3);
}

function parseTerm({ bytes, offset = 0, range = 0, mask }: PlacedPattern): Term {
  const { values, masks } = parsePattern(bytes);
  if (!Number.isSafeInteger(offset)) throw invalid(bytes, 'the offset must be a whole number');
  if (!Number.isSafeInteger(range) || range < 0) throw invalid(bytes, 'the range must be a whole number, 0 or more');
  if (mask !== undefined) {
    const given = parsePattern(mask).values;
    if (given.length !== values.length) throw invalid(bytes, 'the mask must be as long as the bytes');
    for (const [index, bits] of given.entries()) {
      masks[index] = (masks[index] as number) & bits;
      values[index] = (values[index] as number) & bits;
    }
  }
  if (!masks.some(Boolean)) throw invalid(bytes, 'it has no byte to compare');
  return { values, masks, offset, range };
}

/** The terms that must all match. */
export function parseSignature(signature: Signature): Term[] {
  const terms: Term[] = [];
  for (let next: Signature | undefined = signature; next !== undefined; ) {
    if (terms.length === MAX_TERMS) throw invalid('and', `more than ${MAX_TERMS} parts`);
    const placed: PlacedPattern = typeof next === 'object' && next !== null ? next : { bytes: next };
    terms.push(parseTerm(placed));
    next = placed.and;
  }
  return terms;
}

/** Whether the term matches with its first place at `start`. */
export function matchesAt({ values, masks, range }: Term, bytes: Uint8Array, start: number): boolean {
  const { length } = values;
  const last = Math.min(start + range, bytes.length - length);
  const first = values[0] as number;
  const firstMask = masks[0] as number;
  for (let at = start; at <= last; at++) {
    if (((bytes[at] as number) & firstMask) !== first) continue;
    let index = 1;
    while (index < length && ((bytes[at + index] as number) & (masks[index] as number)) === values[index]) index++;
    if (index === length) return true;
  }
  return false;
}
