import { isAscii, nextHighByte } from './scan.js';

/** Text that is this many errors in debt is given up on. */
const MAX_DEBT = 64;
// How many errors one well-formed sequence makes up for. Legacy text forms such sequences by chance, but mostly
// short ones, next to errors or of a script that does not belong in the word.
const CREDIT = 1;
const CREDIT_OF_LONG_BY_ERROR = 0.45;
const CREDIT_OF_SHORT_BY_ERROR = 0.2;
/** The last lead byte of the two-byte Latin letters that are in wide use. */
const LAST_LATIN_LEAD = 0xc8;

/** The length of the well-formed sequence at `at` (Unicode, table 3-7), which may run past the end; else 0. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at] as number;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let next = at + 1; next < at + length && next < bytes.length; next++) {
    const byte = bytes[next] as number;
    if (byte < least || byte > most) return 0;
    least = 0x80;
    most = 0xbf;
  }
  return length;
}

const isLetter = (byte = 0): boolean => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;

/** What the well-formed sequences are worth, less the errors. */
function balanceOf(bytes: Uint8Array): number {
  let balance = 0;
  for (let at = nextHighByte(bytes, 0); at < bytes.length && balance > -MAX_DEBT; at = nextHighByte(bytes, at)) {
    const isInWord = isLetter(bytes[at - 1]);
    let isSuspect = false;
    let [short, long] = [0, 0];
    for (let length = 0; at < bytes.length && (bytes[at] as number) >= 0x80; at += length || 1) {
      length = sequenceLength(bytes, at);
      if (length === 0) balance--;
      else if (length === 2) short++;
      else if (at + length <= bytes.length) long++;
      const isAlien = length === 2 && (bytes[at] as number) > LAST_LATIN_LEAD && (isInWord || isLetter(bytes[at + 2]));
      isSuspect ||= length === 0 || isAlien;
    }
    balance += isSuspect ? short * CREDIT_OF_SHORT_BY_ERROR + long * CREDIT_OF_LONG_BY_ERROR : (short + long) * CREDIT;
  }
  return balance;
}

/** Whether the bytes are UTF-8, but for a last character that is cut short. */
export function isUtf8(bytes: Uint8Array, isWhole: boolean): boolean {
  let isFirst = true;
  for (let at = nextHighByte(bytes, 0); at < bytes.length; at = nextHighByte(bytes, at)) {
    const length = sequenceLength(bytes, at);
    // A whole file whose only high byte is its last is `café` in Latin-1.
    if (length === 0 || (isWhole && isFirst && at === bytes.length - 1)) return false;
    isFirst = false;
    at += length;
  }
  return true;
}

/** Whether bytes that are not valid UTF-8 are UTF-8 with some damage, such as a pasted legacy character. */
export function isMostlyUtf8(bytes: Uint8Array, isWhole: boolean): boolean {
  // A last lead byte that nothing follows is no evidence either way.
  const whole = (bytes.at(-1) as number) >= 0xc2 ? bytes.subarray(0, -1) : bytes;
  return balanceOf(whole) >= 0 && !(isWhole && isAscii(whole));
}
