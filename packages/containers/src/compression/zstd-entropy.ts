// RFC 8878, section 4: the bit streams, FSE and Huffman coding of Zstandard.
import { u8, u16le } from '@filesniff/core';

const MAX_HUFFMAN_BITS = 11;
const MAX_WEIGHT_ACCURACY = 6;
const MAX_WEIGHTS = 255;

/** Up to 16 bits, from a position counted in bits. */
function bitsAt(bytes: Uint8Array, position: number, count: number): number {
  const at = position >>> 3;
  return ((u16le(bytes, at) | (u8(bytes, at + 2) << 16)) >>> (position & 7)) & ((1 << count) - 1);
}

const highestBit = (value: number): number => 31 - Math.clz32(value);

/** A stream that is read from its end, where a set bit marks the start. */
export class BackwardBits {
  /** Below zero once more has been read than there is. */
  left: number;

  constructor(private readonly bytes: Uint8Array) {
    this.left = (bytes.length - 1) * 8 + highestBit(u8(bytes, bytes.length - 1));
  }

  peek(count: number): number {
    const { bytes, left } = this;
    if (left >= count) return bitsAt(bytes, left - count, count);
    return left > 0 ? bitsAt(bytes, 0, left) << (count - left) : 0;
  }

  take(count: number): number {
    if (count > 16) return this.take(count - 16) * 0x1_0000 + this.take(16);
    const value = this.peek(count);
    this.left -= count;
    return value;
  }
}

/** For each state: its symbol in the low byte, then the bits to read, then what to add to them for the next state. */
export interface FseTable {
  accuracy: number;
  states: readonly number[];
}

export const symbolOf = ({ states }: FseTable, state: number): number => (states[state] as number) & 0xff;

export function nextState({ states }: FseTable, state: number, bits: BackwardBits): number {
  const entry = states[state] as number;
  return (entry >> 16) + bits.take((entry >> 8) & 0xff);
}

/** The shares sum to 2 to the power of `accuracy`, where -1 stands for less than one and counts as one. */
export function buildFseTable(shares: readonly number[], accuracy: number): FseTable {
  const size = 1 << accuracy;
  const symbols = new Array<number>(size).fill(0);
  let free = size;
  shares.forEach((share, symbol) => {
    if (share < 0) symbols[--free] = symbol;
  });
  let state = 0;
  shares.forEach((share, symbol) => {
    for (let left = share; left > 0; left--) {
      symbols[state] = symbol;
      do state = (state + (size >> 1) + (size >> 3) + 3) & (size - 1);
      while (state >= free);
    }
  });
  const ranks = shares.map(Math.abs);
  const states = symbols.map((symbol) => {
    const rank = (ranks[symbol] as number)++;
    const bits = accuracy - highestBit(rank);
    return symbol | (bits << 8) | (((rank << bits) - size) << 16);
  });
  return { accuracy, states };
}

export function readFseTable(
  bytes: Uint8Array,
  start: number,
  maxAccuracy: number,
  maxSymbol: number,
): { table: FseTable; end: number } | undefined {
  const accuracy = 5 + (u8(bytes, start) & 15);
  if (accuracy > maxAccuracy) return undefined;
  const shares: number[] = [];
  let position = start * 8 + 4;
  for (let remaining = 1 << accuracy; remaining > 0; ) {
    const bits = highestBit(remaining + 1) + 1;
    const spare = (1 << bits) - 2 - remaining;
    const half = 1 << (bits - 1);
    const raw = bitsAt(bytes, position, bits);
    // Small values take one bit less.
    const isShort = raw % half < spare;
    const share = (isShort ? raw % half : raw >= half ? raw - spare : raw) - 1;
    position += isShort ? bits - 1 : bits;
    remaining -= Math.abs(share);
    shares.push(share);
    for (let zeros = share === 0 ? 3 : 0; zeros === 3 && shares.length <= maxSymbol; position += 2) {
      zeros = bitsAt(bytes, position, 2);
      for (let left = zeros; left > 0; left--) shares.push(0);
    }
    if (shares.length > maxSymbol + 1) return undefined;
  }
  return { table: buildFseTable(shares, accuracy), end: Math.ceil(position / 8) };
}

/** For each value of the next `bits` bits: a symbol in the low byte, then the length of its code. */
export interface HuffmanTable {
  bits: number;
  entries: Uint16Array;
}

function readCodedWeights(bytes: Uint8Array): number[] {
  const read = readFseTable(bytes, 0, MAX_WEIGHT_ACCURACY, MAX_HUFFMAN_BITS + 1);
  if (!read) return [];
  const { table } = read;
  const bits = new BackwardBits(bytes.subarray(read.end));
  const weights: number[] = [];
  // Two states take turns until the bits run out.
  let state = bits.take(table.accuracy);
  let other = bits.take(table.accuracy);
  while (bits.left >= 0 && weights.length < MAX_WEIGHTS) {
    weights.push(symbolOf(table, state));
    const next = nextState(table, state, bits);
    state = other;
    other = next;
  }
  weights.push(symbolOf(table, state));
  return weights;
}

export function readHuffmanTable(bytes: Uint8Array): { table: HuffmanTable; end: number } | undefined {
  const header = u8(bytes, 0);
  const end = 1 + (header < 128 ? header : (header - 126) >> 1);
  const nibble = (_: unknown, index: number): number => (u8(bytes, 1 + (index >> 1)) >> (index & 1 ? 0 : 4)) & 15;
  const weights =
    header < 128 ? readCodedWeights(bytes.subarray(1, end)) : Array.from({ length: header - 127 }, nibble);
  const total = weights.reduce((sum, weight) => sum + ((1 << weight) >> 1), 0);
  const bits = highestBit(total) + 1;
  const rest = (1 << bits) - total;
  if (total === 0 || bits > MAX_HUFFMAN_BITS || rest & (rest - 1) || weights.length > MAX_WEIGHTS) return undefined;
  // The last weight is whatever completes the code.
  weights.push(highestBit(rest) + 1);
  const entries = new Uint16Array(1 << bits);
  // Codes are laid out by weight, then by symbol.
  const starts: number[] = new Array(bits + 2).fill(0);
  for (const weight of weights) (starts[weight + 1] as number) += (1 << weight) >> 1;
  for (let weight = 1; weight <= bits; weight++) (starts[weight + 1] as number) += starts[weight] as number;
  for (let symbol = 0; symbol < weights.length; symbol++) {
    const weight = weights[symbol] as number;
    let at = starts[weight] as number;
    for (const stop = at + ((1 << weight) >> 1); at < stop; at++) entries[at] = symbol | ((bits + 1 - weight) << 8);
    starts[weight] = at;
  }
  return { table: { bits, entries }, end };
}

export function decodeHuffman(table: HuffmanTable, stream: Uint8Array, target: Uint8Array): void {
  const bits = new BackwardBits(stream);
  for (let at = 0; at < target.length; at++) {
    const entry = table.entries[bits.peek(table.bits)] as number;
    target[at] = entry;
    bits.left -= entry >> 8;
  }
}
