// https://github.com/msgpack/msgpack/blob/master/spec.md. There is no mark, so records with named fields must parse.
import { type DetectionInput, u8, u16be, u32be } from '@filesniff/core';
import { everyByte, isBetween, isPrintable } from '../archives/fields.js';

/** Other data does not spell this many keys, each behind its length and before its value. */
const PROOF_KEYS = 6;
/** A shorter file has to end with its last value. */
const LEAST_KEYS = 2;
const MAX_VALUES = 256;
/** The whole length of nil, a boolean, a number or a fixed extension, from 0xc0 on; 0 for the other kinds. */
const FIXED_BYTES = [1, 0, 1, 1, 0, 0, 0, 0, 0, 0, 5, 9, 2, 3, 5, 9, 2, 3, 5, 9, 3, 4, 6, 10, 18];

/** A list or map that is open, with how many values it still holds. A map's keys count as values. */
interface Open {
  left: number;
  isMap: boolean;
}

/** The length of the value at `at`, without its members, and what it opens. */
function valueAt(bytes: Uint8Array, at: number): [length: number, opened?: Open] {
  const first = u8(bytes, at);
  if (first < 0x80 || first >= 0xe0) return [1];
  if (first < 0x90) return [1, { left: 2 * (first & 15), isMap: true }];
  if (first < 0xa0) return [1, { left: first & 15, isMap: false }];
  if (first < 0xc0) return [1 + (first & 31)];
  if (first === 0xc4 || first === 0xd9) return [2 + u8(bytes, at + 1)];
  if (first === 0xc5 || first === 0xda) return [3 + u16be(bytes, at + 1)];
  if (first < 0xdc) return [FIXED_BYTES[first - 0xc0] ?? 0];
  const isMap = first >= 0xde;
  const count = first & 1 ? u32be(bytes, at + 1) : u16be(bytes, at + 1);
  return [first & 1 ? 5 : 3, { left: isMap ? 2 * count : count, isMap }];
}

export function isMessagePack({ head, size }: DetectionInput): boolean {
  const open: Open[] = [];
  let keys = 0;
  for (let at = 0, values = 0; at < head.length && values < MAX_VALUES; values++) {
    const [length, opened] = valueAt(head, at);
    const parent = open.at(-1);
    if (length === 0 || (!parent && !opened)) return false;
    if (parent?.isMap && parent.left % 2 === 0) {
      if (!isBetween(u8(head, at), 0xa1, 0xbf) || !everyByte(head, at + 1, at + length, isPrintable)) return false;
      if (++keys === PROOF_KEYS) return true;
    }
    if (parent) parent.left--;
    if (opened) open.push(opened);
    while (open.at(-1)?.left === 0) open.pop();
    at += length;
    if (at === size) return open.length === 0 && keys >= LEAST_KEYS;
  }
  return false;
}
