import { ControlTally } from '@filesniff/core';

// For testing the four bytes of a word at once.
const HIGH_BITS = 0x80808080;
const SPACES = 0x20202020;

const ESCAPE = 0x1b;

export interface Survey {
  isAscii: boolean;
  hasEscape: boolean;
  /** Control characters other than those of layout. */
  controls: number;
}

/** What kinds of byte there are, or `undefined` at the first sign that this is no byte-oriented text. */
export function survey(bytes: Uint8Array): Survey | undefined {
  const { length } = bytes;
  const tally = new ControlTally(length);
  const view = new DataView(bytes.buffer, bytes.byteOffset, length);
  let seen = 0;
  let hasEscape = false;
  for (let at = 0; at < length; at += 4) {
    if (at + 4 <= length) {
      const word = view.getInt32(at, true);
      seen |= word;
      if (((word - SPACES) & ~word & HIGH_BITS) === 0) continue;
    }
    for (let next = at, stop = Math.min(at + 4, length); next < stop; next++) {
      const byte = bytes[next] as number;
      seen |= byte;
      if (byte >= 0x20) continue;
      if (byte === ESCAPE) hasEscape = true;
      if (!tally.accepts(byte, next)) return undefined;
    }
  }
  if (!tally.acceptsEnd(length)) return undefined;
  return { isAscii: (seen & HIGH_BITS) === 0, hasEscape, controls: tally.count };
}

export function isAscii(bytes: Uint8Array): boolean {
  const { length } = bytes;
  const view = new DataView(bytes.buffer, bytes.byteOffset, length);
  let seen = 0;
  let at = 0;
  for (; at + 16 <= length; at += 16) {
    seen |= view.getInt32(at, true) | view.getInt32(at + 4, true);
    seen |= view.getInt32(at + 8, true) | view.getInt32(at + 12, true);
  }
  for (; at < length; at++) seen |= bytes[at] as number;
  return (seen & HIGH_BITS) === 0;
}

const DOS_END_OF_FILE = 0x1a;
/** Less than this before a NUL is a field of a binary record, unless it is a whole line. */
const SHORTEST_C_STRING = 16;
/** Likewise before a run of NUL. */
const SHORTEST_PADDED = 64;
const SHORTEST_LINE = 6;

/** The bytes without the ^Z that DOS left at their end, the NUL that a C program did, or the rest of a block. */
export function withoutPadding(bytes: Uint8Array): Uint8Array {
  let end = bytes.length;
  while (end > 0 && bytes[end - 1] === 0) end--;
  const nuls = bytes.length - end;
  while (end > 1 && bytes[end - 1] === DOS_END_OF_FILE) end--;
  if (end === bytes.length) return bytes;
  const text = bytes.subarray(0, end);
  if (nuls === 0 || end >= (nuls === 1 ? SHORTEST_C_STRING : SHORTEST_PADDED)) return text;
  return text.includes(0x0a, SHORTEST_LINE - 1) ? text : bytes;
}

export const EBCDIC_SAMPLE_BYTES = 256;
const SHORTEST_EBCDIC = 16;
/** Tab, form feed, carriage return, new line and line feed. */
const EBCDIC_CONTROLS = [0x05, 0x0c, 0x0d, 0x15, 0x25];
/** Space, semicolon and comma. */
const EBCDIC_GAPS = [0x40, 0x5e, 0x6b];

/** EBCDIC has only control characters where ASCII has its space and digits, so other content fails this at once. */
export function mayBeEbcdic(bytes: Uint8Array): boolean {
  const length = Math.min(bytes.length, EBCDIC_SAMPLE_BYTES);
  let gaps = 0;
  for (let at = 0; at < length; at++) {
    const byte = bytes[at] as number;
    if (byte < 0x40 && !EBCDIC_CONTROLS.includes(byte)) return false;
    if (byte < 0x80 && EBCDIC_GAPS.includes(byte)) gaps++;
  }
  return length >= SHORTEST_EBCDIC && gaps > 1 && gaps < length;
}
