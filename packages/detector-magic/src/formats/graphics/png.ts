import { type DetectionInput, latin1, type Reading, u32be } from '@filesniff/core';
import { isForeignAt } from '../../foreign-bytes.js';
import type { MagicFormat } from '../../format.js';

const SIGNATURE_BYTES = 8;
const CHUNK_HEADER_BYTES = 8;
const CRC_BYTES = 4;
const WINDOW_BYTES = 1024;
const ACTL = 0x6163544c;
const IHDR = 0x49484452;
/** Apple's optimised files put this chunk first. */
const CGBI = 0x43674249;
const CHUNK_TYPE = /^[A-Za-z]{4}$/;
/** No chunk before the pixels is this long, and every length that text can spell is. */
const TEXT_LENGTH = 0x0900_0000;
const IDAT = 0x49444154;
const IEND = 0x49454e44;

/** An animation control chunk counts only before the pixels, and metadata of any size may come first. */
function* stillOrAnimated(input: DetectionInput): Reading<string | boolean> {
  let window = input.head;
  let windowStart = 0;
  let offset = SIGNATURE_BYTES;
  for (let chunks = 0; chunks < input.limits.chainLength; chunks++) {
    if (offset + CHUNK_HEADER_BYTES > windowStart + window.length) {
      window = yield { offset, length: WINDOW_BYTES };
      windowStart = offset;
    }
    const type = u32be(window, offset - windowStart + 4);
    if (type === ACTL) return 'image/apng';
    if (type === IDAT || type === IEND || type === 0) return true;
    const at = offset - windowStart;
    if (chunks === 0 && type !== IHDR && type !== CGBI && at + CHUNK_HEADER_BYTES <= window.length) {
      if (!CHUNK_TYPE.test(latin1(window, at + 4, at + CHUNK_HEADER_BYTES))) return false;
    }
    if (u32be(window, at) >= TEXT_LENGTH) return !isForeignAt(window, at);
    offset += CHUNK_HEADER_BYTES + u32be(window, offset - windowStart) + CRC_BYTES;
  }
  input.reachLimit('chainLength');
  return true;
}

// https://www.w3.org/TR/png-3/
export const pngFormats: readonly MagicFormat[] = [
  {
    mime: 'image/png',
    description: 'PNG image',
    extensions: ['png'],
    aliases: ['image/x-png'],
    signature: '89 "PNG" 0D 0A 1A 0A',
    check: stillOrAnimated,
  },
  {
    mime: 'image/apng',
    description: 'Animated PNG image',
    extensions: ['apng'],
    aliases: ['image/vnd.mozilla.apng'],
    parent: 'image/png',
  },
];
