// RFC 1951. Neither zlib's synchronous calls nor fflate can stop at a given length and hand back what they have,
// which is all that detection wants.
import { u16le } from '@filesniff/core';
import type { Ending, Output } from './output.js';

const MAX_CODE_BITS = 15;
const END_OF_BLOCK = 256;
const LAST_LENGTH_SYMBOL = 285;
const DISTANCE_SYMBOLS = 30;
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/** At least 17 bits, from a position counted in bits. Past the end they are zero. */
function peek(bytes: Uint8Array, bit: number): number {
  const at = bit >>> 3;
  if (at + 2 >= bytes.length) return u16le(bytes, at) >>> (bit & 7);
  return ((bytes[at] as number) | ((bytes[at + 1] as number) << 8) | ((bytes[at + 2] as number) << 16)) >>> (bit & 7);
}

export class HuffmanCode {
  readonly #counts = new Uint16Array(MAX_CODE_BITS + 1);
  readonly #places = new Uint16Array(MAX_CODE_BITS + 2);
  readonly #symbols = new Uint16Array(288);
  readonly #short: Uint16Array;

  /** Codes of up to `shortBits` are found with one look-up. */
  constructor(private readonly shortBits: number) {
    this.#short = new Uint16Array(1 << shortBits);
  }

  assign(lengths: Uint8Array, start: number, count: number): void {
    const counts = this.#counts.fill(0);
    const places = this.#places;
    const symbols = this.#symbols;
    const short = this.#short.fill(0);
    for (let symbol = 0; symbol < count; symbol++) (counts[lengths[start + symbol] as number] as number)++;
    for (let bits = 1; bits <= MAX_CODE_BITS; bits++) {
      places[bits + 1] = (bits === 1 ? 0 : (places[bits] as number)) + (counts[bits] as number);
    }
    places[1] = 0;
    for (let symbol = 0; symbol < count; symbol++) {
      const bits = lengths[start + symbol] as number;
      if (bits > 0) symbols[(places[bits] as number)++] = symbol;
    }
    // Codes arrive with their first bit lowest, so they are counted up in reverse.
    for (let bits = 1, index = 0, reversed = 0; bits <= this.shortBits; bits++) {
      for (let left = counts[bits] as number; left > 0; left--) {
        const entry = ((symbols[index++] as number) << 4) | bits;
        for (let slot = reversed; slot < short.length; slot += 1 << bits) short[slot] = entry;
        let carry = 1 << (bits - 1);
        for (; reversed & carry; carry >>= 1) reversed ^= carry;
        reversed |= carry;
      }
    }
  }

  /** The symbol times 16 plus the length of its code; 0 if no code matches. */
  decode(bits: number): number {
    return (this.#short[bits & (this.#short.length - 1)] as number) || this.#decodeLong(bits);
  }

  #decodeLong(bits: number): number {
    for (let length = 1, code = 0, index = 0; length <= MAX_CODE_BITS; length++) {
      const count = this.#counts[length] as number;
      code = (code << 1) | ((bits >>> (length - 1)) & 1);
      if (code < count) return ((this.#symbols[index + code] as number) << 4) | length;
      code -= count;
      index += count;
    }
    return 0;
  }
}

// Decoding is synchronous, so one set of tables serves every call.
const literals = new HuffmanCode(9);
const distances = new HuffmanCode(7);
const lengths = new Uint8Array(288 + 32);

let fixedCodes: readonly [literals: HuffmanCode, distances: HuffmanCode] | undefined;

function makeFixedCodes(): NonNullable<typeof fixedCodes> {
  const codes = [new HuffmanCode(9), new HuffmanCode(7)] as const;
  lengths.fill(8).fill(9, 144, 256).fill(7, 256, 280).fill(5, 288);
  codes[0].assign(lengths, 0, 288);
  codes[1].assign(lengths, 288, 32);
  return codes;
}

export class Inflater {
  #bit: number;

  constructor(
    private readonly packed: Uint8Array,
    start: number,
    private readonly output: Output,
  ) {
    this.#bit = start * 8;
  }

  /** The offset of the first byte that was not used. */
  get end(): number {
    return Math.ceil(this.#bit / 8);
  }

  run(): Ending {
    while (this.output.takeBlock()) {
      const isLast = this.#take(1) === 1;
      const ending = this.#block(this.#take(2));
      if (ending === 'full') return ending;
      if (this.end > this.packed.length) return 'starved';
      if (isLast || ending !== 'finished') return ending;
    }
    return 'full';
  }

  #take(count: number): number {
    this.#bit += count;
    return peek(this.packed, this.#bit - count) & ((1 << count) - 1);
  }

  #block(kind: number): Ending {
    if (kind === 0) return this.#storedBlock();
    if (kind !== 1) return kind === 2 && this.#readCodes() ? this.#codedBlock(literals, distances) : 'corrupt';
    fixedCodes ??= makeFixedCodes();
    return this.#codedBlock(fixedCodes[0], fixedCodes[1]);
  }

  #storedBlock(): Ending {
    const { packed, output } = this;
    const start = this.end + 4;
    const count = u16le(packed, start - 4);
    this.#bit = start * 8;
    if ((count ^ u16le(packed, start - 2)) !== 0xffff) return 'corrupt';
    output.append(packed, start, count);
    this.#bit += count * 8;
    return output.isFull ? 'full' : 'finished';
  }

  #readCodes(): boolean {
    const literalCount = this.#take(5) + 257;
    const total = literalCount + this.#take(5) + 1;
    const lengthCodes = this.#take(4) + 4;
    lengths.fill(0, 0, CODE_LENGTH_ORDER.length);
    for (let index = 0; index < lengthCodes; index++) lengths[CODE_LENGTH_ORDER[index] as number] = this.#take(3);
    distances.assign(lengths, 0, CODE_LENGTH_ORDER.length);
    for (let at = 0; at < total; ) {
      const entry = distances.decode(peek(this.packed, this.#bit));
      const symbol = entry >> 4;
      this.#bit += entry & 15;
      if (entry === 0 || (symbol === 16 && at === 0)) return false;
      if (symbol < 16) lengths[at++] = symbol;
      else {
        const value = symbol === 16 ? (lengths[at - 1] as number) : 0;
        const end = at + (symbol === 18 ? 11 + this.#take(7) : 3 + this.#take(symbol - 14));
        if (end > total) return false;
        while (at < end) lengths[at++] = value;
      }
    }
    literals.assign(lengths, 0, literalCount);
    distances.assign(lengths, literalCount, total - literalCount);
    return true;
  }

  #codedBlock(literals: HuffmanCode, distances: HuffmanCode): Ending {
    const { packed, output } = this;
    const { buffer } = output;
    const lastBit = packed.length * 8;
    while (!output.isFull) {
      const entry = literals.decode(peek(packed, this.#bit));
      const symbol = entry >> 4;
      this.#bit += entry & 15;
      if (this.#bit > lastBit) return 'starved';
      if (entry === 0 || symbol > LAST_LENGTH_SYMBOL) return 'corrupt';
      if (symbol < END_OF_BLOCK) buffer[output.length++] = symbol;
      else if (symbol === END_OF_BLOCK) return 'finished';
      else {
        const count = symbol === LAST_LENGTH_SYMBOL ? 258 : 3 + this.#widen(symbol - 257, 2);
        const code = distances.decode(peek(packed, this.#bit));
        this.#bit += code & 15;
        if (code === 0 || code >> 4 >= DISTANCE_SYMBOLS) return 'corrupt';
        const distance = 1 + this.#widen(code >> 4, 1);
        if (this.#bit > lastBit) return 'starved';
        if (!output.repeat(distance, count)) return 'corrupt';
      }
    }
    return 'full';
  }

  /** Lengths and distances are coded like floating-point numbers: an exponent, a few top bits, then plain bits. */
  #widen(code: number, topBits: number): number {
    const extra = (code >> topBits) - 1;
    if (extra <= 0) return code;
    return (((1 << topBits) | (code & ((1 << topBits) - 1))) << extra) + this.#take(extra);
  }
}

export const inflateRaw = (packed: Uint8Array, output: Output): Ending => new Inflater(packed, 0, output).run();
