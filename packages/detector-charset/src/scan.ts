import { ControlTally } from './controls.js';

// For testing the four bytes of a word at once.
const HIGH_BITS = 0x80808080 | 0;
const FROM_SPACE = 0x60606060;
/** Most text has no control characters but those from bell to carriage return, which shift-out follows. */
const FROM_BELL = 0x79797979;
const FROM_SHIFT_OUT = 0x72727272;

const ESCAPE = 0x1b;

export interface Survey {
  isAscii: boolean;
  hasEscape: boolean;
  /** Control characters other than those of layout. */
  controls: number;
}

function surveyControls(bytes: Uint8Array): Survey | undefined {
  const tally = new ControlTally(bytes.length);
  for (let at = 0; at < bytes.length; at++) {
    if ((bytes[at] as number) < 0x20 && !tally.accepts(bytes[at] as number, at)) return undefined;
  }
  if (!tally.acceptsEnd(bytes.length)) return undefined;
  return { isAscii: isAscii(bytes), hasEscape: bytes.includes(ESCAPE), controls: tally.count };
}

/** What kinds of byte there are, or `undefined` at the first sign that this is no byte-oriented text. */
export function survey(bytes: Uint8Array): Survey | undefined {
  const { length } = bytes;
  const view = new DataView(bytes.buffer, bytes.byteOffset, length);
  let seen = 0;
  let at = 0;
  for (; at + 4 <= length; at += 4) {
    const word = view.getInt32(at, true);
    seen |= word;
    // Adding to the low seven bits of a byte sets its high bit if it is at least so large.
    const low = word & ~HIGH_BITS;
    const controls = ~((low + FROM_SPACE) | word) & HIGH_BITS;
    if (controls !== 0 && (controls & (~(low + FROM_BELL) | (low + FROM_SHIFT_OUT))) !== 0)
      return surveyControls(bytes);
  }
  for (; at < length; at++) {
    const byte = bytes[at] as number;
    seen |= byte;
    if (byte < 0x20 && (byte < 0x07 || byte > 0x0d)) return surveyControls(bytes);
  }
  return { isAscii: (seen & HIGH_BITS) === 0, hasEscape: false, controls: 0 };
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

/** The place of the first byte from `start` on that is not ASCII, or else one at or past the end. */
export function nextHighByte(bytes: Uint8Array, start: number): number {
  let at = start;
  for (const last = bytes.length - 4; at <= last; at += 4) {
    const seen =
      (bytes[at] as number) | (bytes[at + 1] as number) | (bytes[at + 2] as number) | (bytes[at + 3] as number);
    if (seen >= 0x80) break;
  }
  while (at < bytes.length && (bytes[at] as number) < 0x80) at++;
  return at;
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
