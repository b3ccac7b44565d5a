// Igor Pavlov, "LZMA specification", in the LZMA SDK.
import { u8, u32be } from '@filesniff/core';
import type { Ending, Output } from './output.js';

const STATES = 12;
const LITERAL_STATES = 7;
const POSITIONS = 16;
const LENGTH_MODEL = 2 + 2 * POSITIONS * 8 + 256;
const END_MARK = 0xffffffff;
/** xz has the same bound on the bits of context for a literal, which size the largest table. */
const MAX_CONTEXT_BITS = 4;

// Where each model's probabilities start.
const IS_MATCH = 0;
const IS_REPEAT = IS_MATCH + STATES * POSITIONS;
const IS_OLDER = IS_REPEAT + STATES;
const IS_LONG_REPEAT = IS_OLDER + 3 * STATES;
const SLOT = IS_LONG_REPEAT + STATES * POSITIONS;
const NEAR_DISTANCE = SLOT + 4 * 64;
const ALIGNMENT = NEAR_DISTANCE + 128;
const MATCH_LENGTH = ALIGNMENT + 16;
const REPEAT_LENGTH = MATCH_LENGTH + LENGTH_MODEL;
const LITERAL = REPEAT_LENGTH + LENGTH_MODEL;

export class LzmaDecoder {
  /** The offset of the next byte of input. */
  at = 0;
  /** The length of the output when the dictionary was last reset. */
  origin = 0;
  #range = 0;
  #code = 0;
  #state = 0;
  #distances = [0, 0, 0, 0];
  #probabilities = new Uint16Array(0);
  #contextBits = 0;
  #literalPositionMask = 0;
  #positionMask = 0;

  constructor(
    private readonly packed: Uint8Array,
    private readonly output: Output,
  ) {}

  /** Takes lc, lp and pb from their one byte. `false` if they are out of bounds. */
  configure(properties: number): boolean {
    const [lc, lp, pb] = [properties % 9, Math.floor(properties / 9) % 5, Math.floor(properties / 45)];
    if (lc + lp > MAX_CONTEXT_BITS || pb > 4) return false;
    this.#contextBits = lc;
    this.#literalPositionMask = (1 << lp) - 1;
    this.#positionMask = (1 << pb) - 1;
    this.#probabilities = new Uint16Array(LITERAL + (0x300 << (lc + lp)));
    this.resetState();
    return true;
  }

  resetState(): void {
    this.#state = 0;
    this.#distances.fill(0);
    this.#probabilities.fill(1024);
  }

  /** Decodes `size` bytes, or up to an end mark. */
  run(start: number, size: number): Ending {
    const { packed, output } = this;
    if (this.#probabilities.length === 0 || u8(packed, start) !== 0) return 'corrupt';
    this.#range = -1;
    this.#code = u32be(packed, start + 1) | 0;
    this.at = start + 5;
    for (const end = output.length + size; output.length < end; ) {
      if (output.isFull) return 'full';
      const { length } = output;
      const ending = this.#decodePacket((length - this.origin) & this.#positionMask);
      if (this.at > packed.length) {
        // That packet was made of the zeros past the end.
        output.length = length;
        return 'starved';
      }
      if (ending) return ending;
    }
    return 'finished';
  }

  #decodePacket(position: number): Ending | undefined {
    const state = this.#state;
    const distances = this.#distances;
    if (!this.#bit(IS_MATCH + state * POSITIONS + position)) return this.#decodeLiteral();
    const followsLiteral = state < LITERAL_STATES;
    let length = 1;
    if (!this.#bit(IS_REPEAT + state)) {
      length = this.#length(MATCH_LENGTH, position);
      this.#promote(3, this.#distance(length));
      if (distances[0] === END_MARK) return 'finished';
      this.#state = followsLiteral ? 7 : 10;
    } else {
      let age = 0;
      while (age < 3 && this.#bit(IS_OLDER + age * STATES + state)) age++;
      const isShort = age === 0 && !this.#bit(IS_LONG_REPEAT + state * POSITIONS + position);
      this.#promote(age, distances[age] as number);
      if (!isShort) length = this.#length(REPEAT_LENGTH, position);
      this.#state = followsLiteral ? 8 + Number(isShort) : 11;
    }
    return this.output.repeat((distances[0] as number) + 1, length) ? undefined : 'corrupt';
  }

  #promote(age: number, distance: number): void {
    const distances = this.#distances;
    for (let index = age; index > 0; index--) distances[index] = distances[index - 1] as number;
    distances[0] = distance;
  }

  #decodeLiteral(): undefined {
    const { buffer, length } = this.output;
    const state = this.#state;
    const previous = length > this.origin ? u8(buffer, length - 1) : 0;
    const position = (length - this.origin) & this.#literalPositionMask;
    const model = LITERAL + 0x300 * ((position << this.#contextBits) + (previous >> (8 - this.#contextBits)));
    let symbol = 1;
    // After a match, the byte that would have continued it predicts this one until they differ.
    if (state >= LITERAL_STATES) {
      const predicted = u8(buffer, length - (this.#distances[0] as number) - 1);
      for (let shift = 7, agrees = true; agrees && shift >= 0; shift--) {
        const expected = (predicted >> shift) & 1;
        symbol = (symbol << 1) | this.#bit(model + ((1 + expected) << 8) + symbol);
        agrees = (symbol & 1) === expected;
      }
    }
    while (symbol < 0x100) symbol = (symbol << 1) | this.#bit(model + symbol);
    buffer[this.output.length++] = symbol;
    this.#state = state < 4 ? 0 : state - (state < 10 ? 3 : 6);
  }

  #length(model: number, position: number): number {
    if (!this.#bit(model)) return 2 + this.#tree(model + 2 + position * 8, 3);
    if (!this.#bit(model + 1)) return 10 + this.#tree(model + 2 + (POSITIONS + position) * 8, 3);
    return 18 + this.#tree(model + 2 + 2 * POSITIONS * 8, 8);
  }

  #distance(length: number): number {
    const slot = this.#tree(SLOT + Math.min(length - 2, 3) * 64, 6);
    if (slot < 4) return slot;
    const bits = (slot >> 1) - 1;
    const base = ((2 | (slot & 1)) << bits) >>> 0;
    if (slot < 14) return base + this.#reverseTree(NEAR_DISTANCE + base - slot, bits);
    return base + this.#directBits(bits - 4) * 16 + this.#reverseTree(ALIGNMENT, 4);
  }

  #tree(model: number, bits: number): number {
    let node = 1;
    for (let left = bits; left > 0; left--) node = (node << 1) | this.#bit(model + node);
    return node - (1 << bits);
  }

  #reverseTree(model: number, bits: number): number {
    const forward = this.#tree(model, bits);
    let value = 0;
    for (let index = 0; index < bits; index++) value = (value << 1) | ((forward >> index) & 1);
    return value;
  }

  // The range and the code are unsigned, but kept as signed 32-bit numbers, which need no allocation.
  #bit(index: number): number {
    const probability = this.#probabilities[index] as number;
    const bound = Math.imul(this.#range >>> 11, probability);
    const bit = this.#code >>> 0 < bound >>> 0 ? 0 : 1;
    this.#probabilities[index] = bit ? probability - (probability >> 5) : probability + ((2048 - probability) >> 5);
    this.#range = bit ? (this.#range - bound) | 0 : bound;
    if (bit) this.#code = (this.#code - bound) | 0;
    this.#normalise();
    return bit;
  }

  #directBits(bits: number): number {
    let value = 0;
    for (let left = bits; left > 0; left--) {
      this.#range >>>= 1;
      const bit = this.#code >>> 0 >= this.#range ? 1 : 0;
      if (bit) this.#code = (this.#code - this.#range) | 0;
      value = value * 2 + bit;
      this.#normalise();
    }
    return value;
  }

  #normalise(): void {
    if (this.#range >>> 24 !== 0) return;
    this.#range <<= 8;
    this.#code = (this.#code << 8) | u8(this.packed, this.at++);
  }
}
