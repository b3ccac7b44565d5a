// RFC 9649; RFC 6386 for the header of a lossy frame.
import { hasText, latin1, u8, u16le, u32le } from '@filesniff/core';
import type { Allowance } from '../allowance.js';
import { damaged, missingPart } from '../fault.js';
import type { Input, Walk } from '../input.js';

const FRAME_HEADER_BYTES = 16;
const LOSSLESS_SIGNATURE = 0x2f;
const KNOWN_CHUNKS = new Set(['VP8 ', 'VP8L', 'VP8X', 'ALPH', 'ANIM', 'ANMF', 'ICCP', 'EXIF', 'XMP ']);

const u24le = (bytes: Uint8Array, at: number): number => u32le(bytes, at) & 0xffffff;

/** The width and height that a chunk gives in its first bytes, if it is of a kind that does. */
function sizeOf(type: string, start: Uint8Array, length: number): [number, number] | undefined {
  if (type === 'VP8X' && length >= 10) return [u24le(start, 4) + 1, u24le(start, 7) + 1];
  if (type === 'ANMF' && length >= FRAME_HEADER_BYTES) return [u24le(start, 6) + 1, u24le(start, 9) + 1];
  if (type === 'VP8L' && length >= 5 && start[0] === LOSSLESS_SIGNATURE && u8(start, 4) >> 5 === 0) {
    return [(u32le(start, 1) & 0x3fff) + 1, ((u32le(start, 1) >>> 14) & 0x3fff) + 1];
  }
  if (type === 'VP8 ' && hasText(start, 3, '\x9d\x01\x2a') && u24le(start, 0) >> 5 < length) {
    return [u16le(start, 6) & 0x3fff, u16le(start, 8) & 0x3fff];
  }
  if (type.startsWith('VP8') || type === 'ANMF') throw damaged('a frame has no valid header');
  return undefined;
}

/** Walks the chunks of the file or of one frame, which must hold a picture. */
function* walkChunks(input: Input, end: number, allowance: Allowance, isInFrame: boolean): Walk {
  let hasPicture = false;
  while (input.position < end) {
    const header = yield* input.take(8);
    const [type, length] = [latin1(header, 0, 4), u32le(header, 4)];
    const chunkEnd = input.position + length;
    if (chunkEnd > end || !/^[ -~]{4}$/.test(type)) throw damaged('a chunk has no valid header');
    const fieldBytes = Math.min(length, FRAME_HEADER_BYTES);
    const size = KNOWN_CHUNKS.has(type) ? sizeOf(type, yield* input.take(fieldBytes), length) : undefined;
    if (size) allowance.checkPixels(...size);
    hasPicture ||= size !== undefined && type !== 'VP8X';
    if (type === 'ANMF' && isInFrame) throw damaged('a frame holds another');
    if (type === 'ANMF') yield* walkChunks(input, chunkEnd, allowance, true);
    const rest = chunkEnd - input.position;
    if (rest > 0) yield* KNOWN_CHUNKS.has(type) ? input.skip(rest) : input.skipScreened(rest);
    // Some writers leave out the byte that pads the last chunk.
    if (length % 2 === 1 && chunkEnd < end && (yield* input.has(1))) input.at++;
  }
  if (!hasPicture) throw missingPart('picture data');
}

export function* walkWebp(input: Input, allowance: Allowance): Walk {
  const start = input.position;
  const length = u32le(yield* input.take(12), 4);
  yield* walkChunks(input, start + 8 + length, allowance, false);
}
