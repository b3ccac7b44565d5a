// Builders for test inputs.
import { randomBytes as seededBytes } from '../../packages/core/src/testing/inputs.js';

/** A string is one byte for each character, a number is one byte. */
export type Part = string | number | Uint8Array | readonly number[];

function toBuffer(part: Part) {
  if (typeof part === 'string') return Buffer.from(part, 'latin1');
  return Buffer.from(typeof part === 'number' ? [part] : part);
}

export const bytes = (...parts: Part[]) => Buffer.concat(parts.map(toBuffer));
export const hex = (pairs: string) => Buffer.from(pairs.replace(/\s/g, ''), 'hex');
export const utf8 = (text: string) => Buffer.from(text, 'utf8');
export const utf16le = (text: string) => Buffer.from(text, 'utf16le');
export const utf16be = (text: string) => utf16le(text).swap16();
export const zeros = (length: number) => Buffer.alloc(length);

function bigEndian(value: number, width: number) {
  const buffer = Buffer.alloc(8);
  buffer.writeBigUInt64BE(BigInt.asUintN(64, BigInt(value)));
  return buffer.subarray(8 - width);
}

export const be16 = (value: number) => bigEndian(value, 2);
export const be32 = (value: number) => bigEndian(value, 4);
export const be64 = (value: number) => bigEndian(value, 8);
export const le16 = (value: number) => be16(value).reverse();
export const le32 = (value: number) => be32(value).reverse();
export const le64 = (value: number) => be64(value).reverse();

/** `size` zero bytes with parts at the given offsets. A negative offset counts from the end. */
export function layout(size: number, parts: Record<number, Part>) {
  const buffer = Buffer.alloc(size);
  for (const [offset, part] of Object.entries(parts)) {
    buffer.set(toBuffer(part), Number(offset) < 0 ? size + Number(offset) : Number(offset));
  }
  return buffer;
}

/** The parts, then zeros up to `size`. */
export function padded(size: number, ...parts: Part[]) {
  const start = bytes(...parts);
  return bytes(start, zeros(Math.max(0, size - start.length)));
}

/** The same seed gives the same bytes. */
export const randomBytes = (length: number, seed = 1) => Buffer.from(seededBytes(length, seed));
