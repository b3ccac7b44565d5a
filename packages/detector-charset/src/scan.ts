// For testing the four bytes of a word at once.
const HIGH_BITS = 0x80808080;
const SPACES = 0x20202020;

// Bell, backspace, tab, line feed, vertical tab, form feed, carriage return and escape.
const TEXT_CONTROLS = 0b1000_0000_0000_0011_1111_1000_0000;
const ESCAPE = 0x1b;
/** Real text has at most one stray control character in this many, and may have its first after a short line. */
const CHARACTERS_PER_STRAY = 100;
const SHORTEST_WITH_STRAY = 24;

export const isStray = (code: number): boolean => code < 0x20 && ((TEXT_CONTROLS >> code) & 1) === 0;

export const straysAllowedIn = (length: number): number =>
  Math.floor((length + CHARACTERS_PER_STRAY - SHORTEST_WITH_STRAY) / CHARACTERS_PER_STRAY);

export interface Survey {
  isAscii: boolean;
  hasEscape: boolean;
  strays: number;
}

/** What kinds of byte there are, or `undefined` at the first sign that this is no byte-oriented text. */
export function survey(bytes: Uint8Array): Survey | undefined {
  const { length } = bytes;
  const allowed = straysAllowedIn(length);
  const view = new DataView(bytes.buffer, bytes.byteOffset, length);
  let seen = 0;
  let strays = 0;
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
      if (byte >= 0x20 || byte === 0x0a) continue;
      if (byte === ESCAPE) hasEscape = true;
      // The shifts of ISO 2022 follow an escape. A file that opens with a control byte opens with a signature.
      else if (hasEscape && (byte === 0x0e || byte === 0x0f)) continue;
      else if (isStray(byte) && (byte === 0 || next === 0 || ++strays > allowed)) return undefined;
    }
  }
  return { isAscii: (seen & HIGH_BITS) === 0, hasEscape, strays };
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
/** CP/M and XMODEM fill the last record with ^Z. */
const MAX_END_MARKS = 1024;
const SHORTEST_C_STRING = 16;

/** A whole file without the ^Z that DOS left at its end, or the NUL that a C program did. */
export function withoutEndMark(bytes: Uint8Array): Uint8Array {
  let end = bytes.length;
  if (end > SHORTEST_C_STRING && bytes[end - 1] === 0) end--;
  while (end > 1 && bytes.length - end < MAX_END_MARKS && bytes[end - 1] === DOS_END_OF_FILE) end--;
  return end === bytes.length ? bytes : bytes.subarray(0, end);
}
