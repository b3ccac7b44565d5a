import { type ByteSource, FilesniffError } from '@filesniff/core';
import { Budget, damaged } from '../content/budget.js';
import { asContent, chunksOf, collectBytes } from '../content/content.js';
import { inflate } from '../content/inflate.js';
import { bunzip2 } from './bzip2.js';
import { unlz4 } from './lz4.js';
import { type Decoder, type Ending, Output } from './output.js';
import { unlzip, unlzma, unxz } from './xz.js';
import { unzstd } from './zstd.js';

export type Compression = 'gzip' | 'zlib' | 'deflate-raw' | 'bzip2' | 'xz' | 'zstd' | 'lz4' | 'lzip' | 'lzma';

const STREAMED = { gzip: 'gzip', zlib: 'deflate', 'deflate-raw': 'deflate-raw' } as const;
const DECODERS = { bzip2: bunzip2, xz: unxz, zstd: unzstd, lz4: unlz4, lzip: unlzip, lzma: unlzma };

const LEAST_CAPACITY = 1024 * 1024;
/** The first try has room for this many times the input, and each new try for this many times more. */
const GROWTH = 8;
/** The longest array that Node 20 makes, less the byte that shows an overflow. */
const MAX_CAPACITY = 2 ** 32 - 1;
const UNBOUNDED = Number.POSITIVE_INFINITY;

/** The output is the decoder's window too, so it cannot be handed out in parts, and no header decides its size. */
function decodeWhole(packed: Uint8Array, decode: Decoder, maxBytes: number): { bytes: Uint8Array; ending: Ending } {
  for (let capacity = Math.max(LEAST_CAPACITY, packed.length * GROWTH); ; capacity *= GROWTH) {
    const output = new Output(Math.min(capacity, maxBytes) + 1, UNBOUNDED, UNBOUNDED);
    const ending = decode(packed, output);
    if (!output.isFull || capacity >= maxBytes) return { bytes: output.bytes, ending };
  }
}

/**
 * The content of a compressed file. At damage or a limit, it gives what it has and then throws. The deflate family is
 * streamed; the others are unpacked in one synchronous step, with input and output each within `heldBytes`.
 */
export async function* decompress(
  input: Uint8Array | ByteSource | AsyncIterable<Uint8Array>,
  format: Compression,
  budget: Budget = new Budget(),
): AsyncGenerator<Uint8Array, void> {
  const content = asContent(input);
  if (Object.hasOwn(STREAMED, format))
    return yield* inflate(content, STREAMED[format as keyof typeof STREAMED], budget);
  if (!Object.hasOwn(DECODERS, format)) {
    const known = Object.keys({ ...STREAMED, ...DECODERS }).join(', ');
    throw new FilesniffError('ERR_INVALID_ARGUMENT', `Unknown compression "${format}"; expected one of ${known}`);
  }
  const packed = await collectBytes(chunksOf(content), budget);
  const maxBytes = Math.max(0, Math.min(budget.bytesLeft, budget.limits.heldBytes, MAX_CAPACITY));
  const { bytes, ending } = decodeWhole(packed, DECODERS[format as keyof typeof DECODERS], maxBytes);
  try {
    budget.spend('bytes', Math.max(bytes.length, packed.length));
    budget.check('heldBytes', bytes.length);
  } finally {
    if (bytes.length > 0) yield bytes.subarray(0, maxBytes);
  }
  if (ending === 'starved' || packed.length === 0) throw damaged(`the ${format} data is cut short`);
  if (ending !== 'finished') throw damaged(`the ${format} data is corrupt, or needs a dictionary or a filter`);
}
