// RFC 1950 and RFC 1951. The header is worth only 11 bits, so the blocks behind it are walked, without any output.
import { type DetectionInput, u8, u16be, u16le } from '@filesniff/core';

/** Other data breaks the rules of a fixed-code block long before this many bytes. */
const FIXED_CODE_PROOF_BYTES = 256;
/** A stream that is cut short must have kept the rules for this long. */
const LEAST_TRUNCATED_BYTES = 48;
const HEADER_BYTES = 2;
const CHECKSUM_BYTES = 4;
const END_OF_BLOCK = 256;
const MAX_CODE_BITS = 15;
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

class BitReader {
  #bit = HEADER_BYTES * 8;

  constructor(readonly bytes: Uint8Array) {}

  /** The first byte of which no bit has been read. */
  get nextByte(): number {
    return (this.#bit + 7) >> 3;
  }

  /** A number, low bit first. */
  number(count: number): number {
    let value = 0;
    for (let index = 0; index < count; index++) value |= this.#next() << index;
    return value;
  }

  /** More bits of a Huffman code, which is stored high bit first. */
  code(count: number, start = 0): number {
    let value = start;
    for (let index = 0; index < count; index++) value = (value << 1) | this.#next();
    return value;
  }

  #next(): number {
    const bit = this.#bit++;
    return (u8(this.bytes, bit >> 3) >> (bit & 7)) & 1;
  }
}

/** The share of the code space that a code of this length takes. */
const weightOf = (length: number): number => (length === 0 ? 0 : 1 << (MAX_CODE_BITS - length));
const WHOLE_CODE_SPACE = 1 << MAX_CODE_BITS;

function readSymbol(bits: BitReader, lengths: readonly number[]): number {
  for (let length = 1, rank = 0; length <= 7; length++) {
    rank = bits.code(1, rank);
    for (let symbol = 0; symbol < lengths.length; symbol++) {
      if (lengths[symbol] === length && rank-- === 0) return symbol;
    }
  }
  return 0;
}

/** Whether a dynamic block's header describes complete Huffman codes. */
function hasSoundCodes(bits: BitReader): boolean {
  const literals = bits.number(5) + 257;
  const total = literals + bits.number(5) + 1;
  const lengths = CODE_LENGTH_ORDER.map(() => 0);
  for (const symbol of CODE_LENGTH_ORDER.slice(0, bits.number(4) + 4)) lengths[symbol] = bits.number(3);
  if (literals > 286 || lengths.reduce((sum, length) => sum + weightOf(length), 0) !== WHOLE_CODE_SPACE) return false;

  let literalSpace = 0;
  let distanceSpace = 0;
  let count = 0;
  for (let length = 0; count < total; ) {
    const symbol = readSymbol(bits, lengths);
    let repeat = 1;
    if (symbol === 16) repeat = 3 + bits.number(2);
    else if (symbol > 16) repeat = symbol === 17 ? 3 + bits.number(3) : 11 + bits.number(7);
    if (symbol !== 16) length = symbol < 16 ? symbol : 0;
    for (; repeat > 0; repeat--) {
      if (count++ < literals) literalSpace += weightOf(length);
      else distanceSpace += weightOf(length);
    }
  }
  return count === total && literalSpace === WHOLE_CODE_SPACE && distanceSpace <= WHOLE_CODE_SPACE;
}

function readFixedSymbol(bits: BitReader): number {
  const short = bits.code(7);
  if (short < 24) return END_OF_BLOCK + short;
  const medium = bits.code(1, short);
  if (medium < 192) return medium - 48;
  return medium < 200 ? medium + 88 : bits.code(1, medium) - 256;
}

/** Walks a fixed-code block up to `stop`. Gives the bytes produced so far, or -1 if a match is impossible. */
function walkFixedBlock(bits: BitReader, producedBefore: number, stop: number): number {
  let produced = producedBefore;
  while (bits.nextByte < stop) {
    const symbol = readFixedSymbol(bits);
    if (symbol === END_OF_BLOCK) break;
    if (symbol > 285) return -1;
    if (symbol < END_OF_BLOCK) {
      produced++;
      continue;
    }
    const lengthCode = symbol - 257;
    const lengthBits = lengthCode < 8 || lengthCode === 28 ? 0 : (lengthCode >> 2) - 1;
    const shortest = lengthCode < 8 ? lengthCode : lengthCode === 28 ? 255 : (4 + (lengthCode & 3)) << lengthBits;
    const length = 3 + shortest + bits.number(lengthBits);
    const distanceCode = bits.code(5);
    const distanceBits = distanceCode < 4 ? 0 : (distanceCode >> 1) - 1;
    const nearest = distanceCode < 4 ? distanceCode : (2 + (distanceCode & 1)) << distanceBits;
    if (distanceCode > 29 || 1 + nearest + bits.number(distanceBits) > produced) return -1;
    produced += length;
  }
  return produced;
}

/** Whether deflate blocks follow a two-byte header. If they end early, only `trailerBytes` may come after them. */
export function hasDeflateBlocks({ head, size }: DetectionInput, trailerBytes: number): boolean {
  const bits = new BitReader(head);
  const stop = Math.min(head.length, FIXED_CODE_PROOF_BYTES);
  for (let produced = 0; bits.nextByte < stop; ) {
    const isLast = bits.number(1) === 1;
    const kind = bits.number(2);
    if (kind === 0) return (u16le(head, bits.nextByte) ^ u16le(head, bits.nextByte + 2)) === 0xffff;
    if (kind !== 1) return kind === 2 && hasSoundCodes(bits);
    produced = walkFixedBlock(bits, produced, stop);
    if (produced < 0) return false;
    if (isLast && bits.nextByte < stop) return bits.nextByte + trailerBytes === size;
  }
  return stop >= LEAST_TRUNCATED_BYTES;
}

export const isZlibStream = (input: DetectionInput): boolean =>
  u16be(input.head, 0) % 31 === 0 && hasDeflateBlocks(input, CHECKSUM_BYTES);
