// https://www.w3.org/Graphics/GIF/spec-gif89a.txt
import { u8, u16le } from '@filesniff/core';
import type { Allowance } from '../allowance.js';
import { damaged, missingPart } from '../fault.js';
import type { Input, Walk } from '../input.js';

const EXTENSION = 0x21;
const IMAGE = 0x2c;
const TRAILER = 0x3b;
const MAX_CODE_SIZE = 11;

const colourTableBytes = (flags: number): number => (flags & 0x80 ? 3 << ((flags & 7) + 1) : 0);

function* skipSubBlocks(input: Input): Walk {
  for (let length = 1; length > 0; input.at += 1 + length) {
    if (input.available < 1) yield* input.need(1);
    length = u8(input.bytes, input.at);
    if (input.available <= length) yield* input.need(1 + length);
  }
}

function* walkImage(input: Input, allowance: Allowance): Walk {
  const descriptor = yield* input.take(9);
  // Decoders grow the canvas to hold a frame that reaches beyond it.
  allowance.checkPixels(u16le(descriptor, 0) + u16le(descriptor, 4), u16le(descriptor, 2) + u16le(descriptor, 6));
  yield* input.skip(colourTableBytes(u8(descriptor, 8)));
  if (u8(yield* input.take(1), 0) > MAX_CODE_SIZE) throw damaged('a frame has an invalid code size');
  yield* skipSubBlocks(input);
}

export function* walkGif(input: Input, allowance: Allowance): Walk {
  const header = yield* input.take(13);
  allowance.checkPixels(u16le(header, 6), u16le(header, 8));
  yield* input.skip(colourTableBytes(u8(header, 10)));
  let hasImage = false;
  for (;;) {
    if (input.available < 1) yield* input.need(1);
    const kind = input.bytes[input.at++];
    if (kind === TRAILER) break;
    if (kind === IMAGE) {
      yield* walkImage(input, allowance);
      hasImage = true;
    } else if (kind === EXTENSION) {
      yield* input.skip(1);
      yield* skipSubBlocks(input);
    }
    // Some encoders write a block's terminator twice.
    else if (kind !== 0) throw damaged('it has a block of no known kind');
  }
  if (!hasImage) throw missingPart('picture data');
}
