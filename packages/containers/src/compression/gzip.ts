// RFC 1952 and RFC 1950.
import { latin1, u8, u16le } from '@filesniff/core';
import { Inflater } from './deflate.js';
import type { Ending, Output } from './output.js';

const HEADER_BYTES = 10;
const TRAILER_BYTES = 8;
const HAS_CRC = 2;
const HAS_EXTRA = 4;
const HAS_NAME = 8;
const HAS_COMMENT = 16;
const RESERVED_FLAGS = 0xe0;
const ZLIB_HAS_DICTIONARY = 0x20;
const MAX_NAME_BYTES = 255;

export function isGzip(bytes: Uint8Array, at = 0): boolean {
  return bytes[at] === 0x1f && bytes[at + 1] === 0x8b && bytes[at + 2] === 8 && !(u8(bytes, at + 3) & RESERVED_FLAGS);
}

function afterExtraField(bytes: Uint8Array, start: number): number {
  const at = start + HEADER_BYTES;
  return u8(bytes, start + 3) & HAS_EXTRA ? at + 2 + u16le(bytes, at) : at;
}

const afterText = (bytes: Uint8Array, at: number): number => bytes.indexOf(0, at) + 1 || bytes.length + 1;

/** The original name that the header records, or an empty string. */
export function gzipName(bytes: Uint8Array): string {
  if (!(u8(bytes, 3) & HAS_NAME)) return '';
  const start = afterExtraField(bytes, 0);
  return latin1(bytes, start, Math.min(afterText(bytes, start) - 1, start + MAX_NAME_BYTES));
}

/** A gzip file is a series of members, whose contents are joined. */
export function gunzip(packed: Uint8Array, output: Output): Ending {
  let at = 0;
  while (isGzip(packed, at)) {
    const flags = u8(packed, at + 3);
    at = afterExtraField(packed, at);
    if (flags & HAS_NAME) at = afterText(packed, at);
    if (flags & HAS_COMMENT) at = afterText(packed, at);
    if (flags & HAS_CRC) at += 2;
    const inflater = new Inflater(packed, at, output);
    const ending = inflater.run();
    if (ending !== 'finished') return ending;
    at = inflater.end + TRAILER_BYTES;
  }
  return at === 0 ? 'corrupt' : 'finished';
}

export function unzlib(packed: Uint8Array, output: Output): Ending {
  return u8(packed, 1) & ZLIB_HAS_DICTIONARY ? 'corrupt' : new Inflater(packed, 2, output).run();
}
