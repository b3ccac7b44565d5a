// The CRC of PNG and zip (ISO 3309), eight bytes at a step where the platform has none.
import { nativeCrc32 } from './native-crc32.js';

const POLYNOMIAL = 0xedb88320;
/** Below this length, the call costs more than it saves. */
const LEAST_NATIVE_BYTES = 1024;

/** Row `n` gives the effect of a byte that has `n` more bytes after it. */
const TABLE = new Int32Array(8 * 256);
for (let byte = 0; byte < 256; byte++) {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? POLYNOMIAL ^ (value >>> 1) : value >>> 1;
  TABLE[byte] = value;
}
for (let at = 256; at < TABLE.length; at++) {
  const above = TABLE[at - 256] as number;
  TABLE[at] = (above >>> 8) ^ (TABLE[above & 0xff] as number);
}

/** Continues `previous`, the CRC of what came before. */
export function crc32(bytes: Uint8Array, start: number, end: number, previous = 0): number {
  if (nativeCrc32 && end - start >= LEAST_NATIVE_BYTES) return nativeCrc32(bytes.subarray(start, end), previous);
  const table = TABLE;
  let crc = ~previous;
  let at = start | 0;
  for (; at + 8 <= end; at += 8) {
    crc =
      (table[0x700 + ((crc ^ (bytes[at] as number)) & 0xff)] as number) ^
      (table[0x600 + (((crc >>> 8) ^ (bytes[at + 1] as number)) & 0xff)] as number) ^
      (table[0x500 + (((crc >>> 16) ^ (bytes[at + 2] as number)) & 0xff)] as number) ^
      (table[0x400 + ((crc >>> 24) ^ (bytes[at + 3] as number))] as number) ^
      (table[0x300 + (bytes[at + 4] as number)] as number) ^
      (table[0x200 + (bytes[at + 5] as number)] as number) ^
      (table[0x100 + (bytes[at + 6] as number)] as number) ^
      (table[bytes[at + 7] as number] as number);
  }
  for (; at < end; at++) crc = (crc >>> 8) ^ (table[(crc ^ (bytes[at] as number)) & 0xff] as number);
  return ~crc >>> 0;
}
