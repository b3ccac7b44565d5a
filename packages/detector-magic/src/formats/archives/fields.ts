// Tests of header fields that several families share.
import { u8 } from '@filesniff/core';

export const isBetween = (value: number, least: number, most: number): boolean => value >= least && value <= most;

export const isPowerOfTwo = (value: number): boolean => value >= 1 && Number.isInteger(Math.log2(value));

/** Whether the range is all there and every byte of it passes. */
export function everyByte(bytes: Uint8Array, start: number, end: number, passes: (byte: number) => boolean): boolean {
  for (let at = start; at < end; at++) if (at >= bytes.length || !passes(u8(bytes, at))) return false;
  return true;
}

export const isDigit = (byte: number): boolean => isBetween(byte, 0x30, 0x39);
export const isPrintable = (byte: number): boolean => isBetween(byte, 0x20, 0x7e);

/** Whether a field starts with some printable ASCII that ends in a NUL. */
export function hasAsciiName(bytes: Uint8Array, start: number, width: number): boolean {
  let at = start;
  while (at < start + width && isPrintable(u8(bytes, at))) at++;
  return at > start && at < start + width && bytes[at] === 0;
}
