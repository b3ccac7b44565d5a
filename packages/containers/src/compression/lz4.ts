// "LZ4 Frame Format Description" and "LZ4 Block Format Description", in the LZ4 project's doc folder.
import { u8, u16le, u32le } from '@filesniff/core';
import { decodeFrames } from './frames.js';
import type { Ending, Output } from './output.js';

const FRAME = 0x184d2204;
const LEGACY_FRAME = 0x184c2102;
const IS_STORED = 0x80000000;

function decodeBlock(packed: Uint8Array, start: number, end: number, output: Output): Ending {
  let at = start;
  const lengthFrom = (nibble: number): number => {
    let length = nibble;
    for (let more = nibble === 15; more; more = packed[at++] === 255) length += u8(packed, at);
    return length;
  };
  while (at < end && !output.isFull) {
    if (at >= packed.length) return 'starved';
    const token = u8(packed, at++);
    const literals = lengthFrom(token >> 4);
    output.append(packed, at, literals);
    at += literals;
    if (at >= end || output.isFull) break;
    const distance = u16le(packed, at);
    at += 2;
    const count = 4 + lengthFrom(token & 15);
    if (at > packed.length) return 'starved';
    if (!output.repeat(distance, count)) return 'corrupt';
  }
  return 'finished';
}

function decodeFrame(packed: Uint8Array, start: number, output: Output): Ending | number {
  const isLegacy = u32le(packed, start) === LEGACY_FRAME;
  if (!isLegacy && u32le(packed, start) !== FRAME) return 'corrupt';
  const flags = isLegacy ? 0 : u8(packed, start + 4);
  const [needsDictionary, checksumBytes, sizeBytes, blockChecksumBytes] = [
    flags & 1,
    flags & 4,
    flags & 8,
    (flags & 16) / 4,
  ];
  if (needsDictionary) return 'corrupt';
  for (let at = start + (isLegacy ? 4 : 7 + sizeBytes); output.takeBlock(); ) {
    // A legacy frame has no end mark.
    if (isLegacy && (at === packed.length || u32le(packed, at) === LEGACY_FRAME)) return at;
    if (at + 4 > packed.length) return 'starved';
    const size = u32le(packed, at);
    if (size === 0) return at + 4 + checksumBytes;
    const end = at + 4 + (size % IS_STORED);
    if (size >= IS_STORED) output.append(packed, at + 4, size - IS_STORED);
    else {
      const ending = decodeBlock(packed, at + 4, end, output);
      if (ending !== 'finished') return ending;
    }
    at = end + blockChecksumBytes;
  }
  return 'full';
}

export const unlz4 = (packed: Uint8Array, output: Output): Ending => decodeFrames(packed, output, decodeFrame);
