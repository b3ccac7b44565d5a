// Joe Tsai, "BZIP2: Format Specification". A block must be decoded whole before its first byte is known.
import { hasText, u8, u32be } from '@filesniff/core';
import { decodeFrames } from './frames.js';
import type { Ending, Output } from './output.js';

const BLOCK_MAGIC = 0x314159265359;
const END_MAGIC = 0x177245385090;
const SYMBOLS_PER_GROUP = 50;
const MAX_CODE_BITS = 20;
const MAX_TABLES = 6;
const RUN_SYMBOLS = 2;
const BYTES_BEFORE_RUN = 4;
/** A symbol may shift the whole alphabet, so it counts for this many bytes of `maxBlockBytes`. */
const SYMBOL_COST = 4;

class Bits {
  readonly #view: DataView;

  constructor(
    private readonly bytes: Uint8Array,
    public position: number,
  ) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get isStarved(): boolean {
    return this.position > this.bytes.length * 8;
  }

  /** Up to 24 bits, the first one highest. */
  peek(count: number): number {
    const { bytes, position } = this;
    const at = position >>> 3;
    const word = at + 4 <= bytes.length ? this.#view.getInt32(at) : u32be(bytes, at);
    return (word << (position & 7)) >>> (32 - count);
  }

  take(count: number): number {
    const value = this.peek(count);
    this.position += count;
    return value;
  }
}

interface Code {
  counts: number[];
  symbols: number[];
  shortest: number;
}

function readCode(bits: Bits, symbolCount: number): Code | undefined {
  const lengths: number[] = [];
  const counts: number[] = new Array(MAX_CODE_BITS + 1).fill(0);
  for (let symbol = 0, length = bits.take(5); symbol < symbolCount; symbol++) {
    // No writer takes more steps from one length to the next than there are lengths.
    for (let steps = 0; bits.take(1); steps++) {
      if (steps === MAX_CODE_BITS) return undefined;
      length += bits.take(1) ? -1 : 1;
    }
    if (length < 1 || length > MAX_CODE_BITS) return undefined;
    lengths.push(length);
    (counts[length] as number)++;
  }
  const starts = [0];
  for (const count of counts) starts.push((starts.at(-1) as number) + count);
  const symbols: number[] = new Array(symbolCount).fill(0);
  for (let symbol = 0; symbol < symbolCount; symbol++)
    symbols[(starts[lengths[symbol] as number] as number)++] = symbol;
  return { counts, symbols, shortest: counts.findIndex(Boolean) };
}

function readSymbol(bits: Bits, { counts, symbols, shortest }: Code): number {
  const ahead = bits.peek(MAX_CODE_BITS);
  for (let length = shortest, first = 0, index = 0; length <= MAX_CODE_BITS; length++) {
    const count = counts[length] as number;
    const rank = (ahead >> (MAX_CODE_BITS - length)) - first;
    if (rank < count) {
      bits.position += length;
      return symbols[index + rank] as number;
    }
    index += count;
    first = (first + count) << 1;
  }
  return -1;
}

const ROW = 16;
const ARENA_BYTES = 4096;
// Shared, as decoding is synchronous and a list is done with before the next is made.
const arena = new Uint8Array(ARENA_BYTES);
const rowStarts = new Int32Array(ROW);

/** A list of bytes in rows of 16 that slide down an arena, so that a move to the front shifts within one row only. */
class RecentList {
  constructor(values: readonly number[]) {
    this.#layOut(values);
  }

  get front(): number {
    return arena[rowStarts[0] as number] as number;
  }

  moveToFront(index: number): number {
    let row = index >> 4;
    const start = rowStarts[row] as number;
    const value = arena[start + (index & 15)] as number;
    for (let at = start + (index & 15); at > start; at--) arena[at] = arena[at - 1] as number;
    // Each row above hands its last byte down, and so starts one place earlier.
    for (let free = start; ; free = --(rowStarts[row] as number)) {
      if (row-- === 0) {
        arena[free] = value;
        break;
      }
      arena[free] = arena[(rowStarts[row] as number) + ROW - 1] as number;
    }
    if (rowStarts[0] === 0) {
      this.#layOut(Array.from({ length: ROW * ROW }, (_, at) => u8(arena, (rowStarts[at >> 4] as number) + (at & 15))));
    }
    return value;
  }

  #layOut(values: readonly number[]): void {
    arena.set(values, ARENA_BYTES - ROW * ROW);
    for (let row = 0; row < ROW; row++) rowStarts[row] = ARENA_BYTES - ROW * (ROW - row);
  }
}

function readAlphabet(bits: Bits): number[] {
  const used: number[] = [];
  const rows = bits.take(16);
  for (let row = 0; row < 16; row++) {
    const columns = rows & (0x8000 >> row) ? bits.take(16) : 0;
    for (let column = 0; column < 16; column++) if (columns & (0x8000 >> column)) used.push(row * 16 + column);
  }
  return used;
}

/** The code for each group of symbols. */
function readGroupCodes(bits: Bits, symbolCount: number): Code[] {
  const tableCount = bits.take(3);
  const order = new RecentList([0, 1, 2, 3, 4, 5]);
  const selectors: number[] = [];
  for (let left = bits.take(15); left > 0 && !bits.isStarved; left--) {
    const index = Math.clz32(~(bits.peek(8) << 24));
    bits.position += index + 1;
    if (index >= tableCount || tableCount > MAX_TABLES) return [];
    selectors.push(order.moveToFront(index));
  }
  const codes = Array.from({ length: tableCount }, () => readCode(bits, symbolCount));
  return codes.includes(undefined) ? [] : selectors.map((selector) => codes[selector] as Code);
}

/** The last column of the Burrows-Wheeler matrix. */
function readColumn(bits: Bits, maxBytes: number, output: Output): Uint8Array | Ending {
  const maxSymbols = output.maxBlockBytes / SYMBOL_COST;
  const used = readAlphabet(bits);
  const endOfBlock = used.length + 1;
  const codes = readGroupCodes(bits, endOfBlock + 1);
  const alphabet = new RecentList(used);
  let column = new Uint8Array(Math.min(4096, maxBytes));
  for (let count = 0, length = 0, run = 0, weight = 1; !bits.isStarved; count++) {
    const code = codes[(count / SYMBOLS_PER_GROUP) | 0];
    const symbol = code ? readSymbol(bits, code) : -1;
    if (symbol < 0 || count > maxSymbols) return 'corrupt';
    if (symbol < RUN_SYMBOLS) {
      run += weight * (symbol + 1);
      weight *= 2;
    }
    const needed = length + run + Number(symbol !== endOfBlock && symbol >= RUN_SYMBOLS);
    if (needed > maxBytes) return 'full';
    if (symbol < RUN_SYMBOLS) continue;
    output.blockBytes += needed - length;
    if (needed > column.length) {
      const grown = new Uint8Array(Math.min(needed * 4, maxBytes));
      grown.set(column);
      column = grown;
    }
    for (const front = alphabet.front; run > 0; run--) column[length++] = front;
    weight = 1;
    if (symbol === endOfBlock) return column.subarray(0, length);
    column[length++] = alphabet.moveToFront(symbol - 1);
  }
  return 'starved';
}

/** Undoes the Burrows-Wheeler transform and the run-length coding that came before it. */
function unsort(column: Uint8Array, origin: number, output: Output): void {
  const starts: number[] = new Array(257).fill(0);
  for (let at = 0; at < column.length; at++) (starts[(column[at] as number) + 1] as number)++;
  for (let byte = 0; byte < 256; byte++) (starts[byte + 1] as number) += starts[byte] as number;
  const next = new Int32Array(column.length);
  for (let at = 0; at < column.length; at++) next[(starts[column[at] as number] as number)++] = at;
  for (let left = column.length, row = origin, last = -1, same = 0; left > 0 && !output.isFull; left--) {
    row = next[row] as number;
    const byte = column[row] as number;
    if (same === BYTES_BEFORE_RUN) {
      output.repeat(1, byte);
      same = 0;
    } else {
      same = byte === last ? same + 1 : 1;
      last = byte;
      output.buffer[output.length++] = byte;
    }
  }
}

function decodeStream(packed: Uint8Array, start: number, output: Output): Ending | number {
  const level = u8(packed, start + 3) - 0x30;
  if (!hasText(packed, start, 'BZh') || level < 1 || level > 9) return 'corrupt';
  const bits = new Bits(packed, (start + 4) * 8);
  while (output.takeBlock()) {
    const magic = bits.take(24) * 2 ** 24 + bits.take(24);
    // The checksum.
    bits.position += 32;
    if (magic === END_MAGIC) return Math.ceil(bits.position / 8);
    const isRandomised = bits.take(1) === 1;
    const origin = bits.take(24);
    const maxBytes = Math.min(level * 100_000, output.maxBlockBytes);
    const column = magic === BLOCK_MAGIC && !isRandomised ? readColumn(bits, maxBytes, output) : 'corrupt';
    if (bits.isStarved) return 'starved';
    if (typeof column === 'string') return maxBytes < output.maxBlockBytes ? 'corrupt' : column;
    if (origin >= column.length) return 'corrupt';
    unsort(column, origin, output);
  }
  return 'full';
}

export const bunzip2 = (packed: Uint8Array, output: Output): Ending =>
  decodeFrames(packed, output, decodeStream, 'BZh');
