import { u8 } from '@filesniff/core';

const LONGEST_VARINT = 10;

/** A number as Protocol Buffers store it. */
export function varintAt(bytes: Uint8Array, start: number): [value: number, end: number] {
  let value = 0;
  let at = start;
  do value += (u8(bytes, at) & 0x7f) * 128 ** (at - start);
  while (u8(bytes, at++) & 0x80 && at - start < LONGEST_VARINT);
  return [value, at];
}
