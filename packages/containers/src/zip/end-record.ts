// PKWARE APPNOTE.TXT, 4.3.14 to 4.3.16. yauzl's own search refuses prepended and trailing bytes.
import { type Reading, u16le, u32le, u64le } from '@filesniff/core';
import { DIRECTORY_RECORD } from './entry.js';

export const END_RECORD = 0x06054b50;
export const END_RECORD_BYTES = 22;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_LOCATOR_BYTES = 20;
const ZIP64_RECORD = 0x06064b50;
const ZIP64_RECORD_BYTES = 56;
/** Enough for an end record with no comment, or a usual one. */
export const SHORT_TAIL_BYTES = 1024;
export const LONGEST_TAIL_BYTES: number = ZIP64_LOCATOR_BYTES + END_RECORD_BYTES + 0xffff;

export interface DirectoryPlace {
  start: number;
  length: number;
  /** The bytes in front of the zip that its offsets do not count. */
  shift: number;
  hasTrailingBytes: boolean;
}

/** The last end record that starts at or before `from`; else -1. */
export function findEndRecord(tail: Uint8Array, from: number = tail.length - END_RECORD_BYTES): number {
  for (let at = from; at >= 0; at--) {
    at = tail.lastIndexOf(0x50, at);
    if (at >= 0 && u32le(tail, at) === END_RECORD) return at;
  }
  return -1;
}

/** `end` is where the directory stops, whatever its stated offset. */
function* extentOf(
  tail: Uint8Array,
  at: number,
  position: number,
): Reading<[offset: number, length: number, end: number]> {
  if (u32le(tail, at - ZIP64_LOCATOR_BYTES) === ZIP64_LOCATOR) {
    const adjacent = position - ZIP64_LOCATOR_BYTES - ZIP64_RECORD_BYTES;
    for (const offset of [u64le(tail, at - 12), Math.max(0, adjacent)]) {
      const record = yield { offset, length: ZIP64_RECORD_BYTES };
      if (u32le(record, 0) === ZIP64_RECORD) return [u64le(record, 48), u64le(record, 40), offset];
    }
  }
  return [u32le(tail, at + 16), u32le(tail, at + 12), position];
}

function* placeOf(tail: Uint8Array, at: number, size: number): Reading<DirectoryPlace | undefined> {
  const [offset, length, end] = yield* extentOf(tail, at, size - tail.length + at);
  const hasTrailingBytes = at + END_RECORD_BYTES + u16le(tail, at + 20) < tail.length;
  // An empty directory counts only in an empty zip: elsewhere it would hide the real one.
  if (length === 0) return end === 0 ? { start: 0, length, shift: 0, hasTrailingBytes } : undefined;
  for (const start of [end - length, offset]) {
    if (start < 0 || start >= end || u32le(yield { offset: start, length: 4 }, 0) !== DIRECTORY_RECORD) continue;
    return { start, length: end - start, shift: start - offset, hasTrailingBytes };
  }
  return undefined;
}

/** Finds the central directory from the last bytes of a file. A comment may hold false end records. */
export function* locateDirectory(tail: Uint8Array, size: number): Reading<DirectoryPlace | undefined> {
  for (let at = findEndRecord(tail); at >= 0; at = findEndRecord(tail, at - 1)) {
    const place = yield* placeOf(tail, at, size);
    if (place) return place;
  }
  return undefined;
}

/** As `locateDirectory`, and reads the longest tail only if a short one will not do. */
export function* findDirectory(size: number): Reading<DirectoryPlace | undefined> {
  for (const wanted of [SHORT_TAIL_BYTES, LONGEST_TAIL_BYTES]) {
    const length = Math.min(wanted, size);
    const tail = yield { offset: size - length, length };
    const place = tail.length === length ? yield* locateDirectory(tail, size) : undefined;
    if (place || length === size) return place;
  }
  return undefined;
}
