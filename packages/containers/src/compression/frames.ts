import { hasText, u32le } from '@filesniff/core';
import type { Ending, Output } from './output.js';

/** Gives the offset just past the frame, or why it did not get there. */
type FrameDecoder = (packed: Uint8Array, start: number, output: Output) => Ending | number;

/** LZ4 and Zstandard share these sixteen magic numbers. */
const isSkippable = (magic: number): boolean => magic >>> 4 === 0x184d2a5;

/** Decodes a series of frames, whose contents are joined. With a `signature`, other data may follow the last. */
export function decodeFrames(packed: Uint8Array, output: Output, decodeFrame: FrameDecoder, signature = ''): Ending {
  let at = 0;
  while (at < packed.length) {
    if (!output.takeBlock()) return 'full';
    if (at + 4 > packed.length) return 'starved';
    if (at > 0 && !hasText(packed, at, signature)) return 'finished';
    const next = isSkippable(u32le(packed, at)) ? at + 8 + u32le(packed, at + 4) : decodeFrame(packed, at, output);
    if (typeof next !== 'number') return next;
    at = next;
  }
  return at === packed.length ? 'finished' : 'starved';
}
