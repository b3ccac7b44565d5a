// RFC 1951, and Deflate64. The platforms' inflaters are asynchronous, do not say where a stream ends, and must write
// every byte to count it. This one can count alone, so that a bomb costs no more than its packed size.
import { HuffmanCode } from '@filesniff/containers/compression';
import { u16le } from '@filesniff/core';
import { tooComplex } from './fault.js';
import type { Visitor } from './input.js';

/** How much input `run` needs in view to be sure of progress: the longest header of a block. */
export const INFLATE_LOOK_AHEAD = 600;
const SYMBOL_LOOK_AHEAD = 12;
const END_OF_BLOCK = 256;
const LAST_LENGTH_SYMBOL = 285;
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
const HISTORY_BYTES = 64 * 1024;
const FLUSH_AT = 3 * HISTORY_BYTES;
const SHORT_MATCH = 32;
const LONGEST_MATCH = 65_538;
/** Tables are costly to build, so blocks that have their own must on average be of some length. */
const FREE_TABLES = 4096;
const BYTES_PER_TABLE = 128;

/** Lengths and distances are a base plus some extra bits, whose number grows every `group` symbols. */
function rangesOf(count: number, first: number, group: number): { bases: Int32Array; extras: Uint8Array } {
  const extras = Uint8Array.from({ length: count }, (_, symbol) => Math.max(0, Math.floor(symbol / group) - 1));
  const bases = new Int32Array(count).fill(first);
  for (let at = 1; at < count; at++) bases[at] = (bases[at - 1] as number) + (1 << (extras[at - 1] as number));
  return { bases, extras };
}
const { bases: LENGTH_BASES, extras: LENGTH_EXTRAS } = rangesOf(28, 3, 4);
const { bases: DISTANCE_BASES, extras: DISTANCE_EXTRAS } = rangesOf(32, 1, 2);

/** At least 17 bits, from a position counted in bits. */
function peek(bytes: Uint8Array, bit: number): number {
  const at = bit >>> 3;
  return ((bytes[at] as number) | ((bytes[at + 1] as number) << 8) | ((bytes[at + 2] as number) << 16)) >>> (bit & 7);
}

function repeat(window: Uint8Array, start: number, distance: number, count: number): number {
  const end = start + count;
  if (distance === 1 && count > SHORT_MATCH) window.fill(window[start - 1] as number, start, end);
  else for (let at = start; at < end; at++) window[at] = window[at - distance] as number;
  return end;
}

class Codes {
  readonly literals = new HuffmanCode(10);
  readonly distances = new HuffmanCode(8);

  assign(lengths: Uint8Array, literalCount: number, distanceCount: number): this {
    this.literals.assign(lengths, 0, literalCount);
    this.distances.assign(lengths, literalCount, distanceCount);
    return this;
  }
}

const FIXED_LENGTHS = new Uint8Array(320).fill(8).fill(9, 144, 256).fill(7, 256, 280).fill(5, 288);
const FIXED_CODES = new Codes().assign(FIXED_LENGTHS, 288, 32);

/** Follows the deflate streams of one file, one after the other and each in pieces. */
export class InflateCounter {
  /** Bytes that the stream has unpacked to so far. */
  size = 0;
  state: 'header' | 'stored' | 'coded' | 'finished' | 'corrupt' | 'starved' = 'header';
  /** Gets the unpacked bytes. Once it is taken away, the rest of the stream is only counted. */
  sink: Visitor | undefined;
  #isDeflate64 = false;
  #isLastBlock = false;
  #bit = 0;
  #storedLeft = 0;
  #codes = FIXED_CODES;
  #tablesLeft = FREE_TABLES;
  #window = new Uint8Array(0);
  #written = 0;
  #flushed = 0;
  readonly #ownCodes = new Codes();
  readonly #lengths = new Uint8Array(320);

  get isRunning(): boolean {
    return this.state === 'header' || this.state === 'stored' || this.state === 'coded';
  }

  start(sink?: Visitor, isDeflate64 = false): void {
    if (sink && this.#window.length === 0) this.#window = new Uint8Array(FLUSH_AT + LONGEST_MATCH);
    this.sink = sink;
    this.state = 'header';
    this.#isDeflate64 = isDeflate64;
    this.size = this.#bit = this.#written = this.#flushed = 0;
    this.#tablesLeft++;
  }

  /** Says where to go on, or where the stream ended. `isFinal` tells that nothing follows `end`. */
  run(bytes: Uint8Array, start: number, end: number, isFinal: boolean): number {
    this.#bit += start * 8;
    this.#tablesLeft += (end - start) / BYTES_PER_TABLE;
    while (this.isRunning) {
      const left = end - (this.#bit >>> 3);
      if (!isFinal && left < INFLATE_LOOK_AHEAD) break;
      if (this.state === 'header') this.#header(bytes);
      else if (this.state === 'stored') this.#stored(bytes, left);
      else this.#coded(bytes, 8 * (isFinal ? end : end - SYMBOL_LOOK_AHEAD));
      if (this.#bit > end * 8) this.state = 'starved';
      if (this.#written >= FLUSH_AT) this.#flush();
    }
    this.#flush();
    const next = Math.min(end, this.isRunning ? this.#bit >>> 3 : (this.#bit + 7) >>> 3);
    this.#tablesLeft -= (end - next) / BYTES_PER_TABLE;
    this.#bit &= 7;
    return next;
  }

  #take(bytes: Uint8Array, count: number): number {
    this.#bit += count;
    return peek(bytes, this.#bit - count) & ((1 << count) - 1);
  }

  #header(bytes: Uint8Array): void {
    this.#isLastBlock = this.#take(bytes, 1) === 1;
    const kind = this.#take(bytes, 2);
    if (kind === 0) {
      const at = (this.#bit + 7) >>> 3;
      this.#bit = (at + 4) * 8;
      this.#storedLeft = u16le(bytes, at);
      this.state = (this.#storedLeft ^ u16le(bytes, at + 2)) === 0xffff ? 'stored' : 'corrupt';
    } else {
      this.#codes = kind === 1 ? FIXED_CODES : this.#ownCodes;
      this.state = kind === 1 || (kind === 2 && this.#readCodes(bytes)) ? 'coded' : 'corrupt';
    }
  }

  #readCodes(bytes: Uint8Array): boolean {
    if (--this.#tablesLeft < 0) throw tooComplex('compressed blocks');
    const lengths = this.#lengths.fill(0, 0, CODE_LENGTH_ORDER.length);
    const lengthCode = this.#ownCodes.distances;
    const literalCount = this.#take(bytes, 5) + 257;
    const total = literalCount + this.#take(bytes, 5) + 1;
    for (const symbol of CODE_LENGTH_ORDER.slice(0, this.#take(bytes, 4) + 4)) lengths[symbol] = this.#take(bytes, 3);
    lengthCode.assign(lengths, 0, CODE_LENGTH_ORDER.length);
    for (let at = 0; at < total; ) {
      const entry = lengthCode.decode(peek(bytes, this.#bit));
      const symbol = entry >> 4;
      this.#bit += entry & 15;
      if (entry === 0 || (symbol === 16 && at === 0)) return false;
      if (symbol < 16) lengths[at++] = symbol;
      else {
        const count = symbol === 18 ? 11 + this.#take(bytes, 7) : 3 + this.#take(bytes, symbol - 14);
        if (at + count > total) return false;
        lengths.fill(symbol === 16 ? (lengths[at - 1] as number) : 0, at, at + count);
        at += count;
      }
    }
    this.#ownCodes.assign(lengths, literalCount, total - literalCount);
    return true;
  }

  #stored(bytes: Uint8Array, available: number): void {
    const at = this.#bit >>> 3;
    const count = Math.min(this.#storedLeft, available);
    if (this.sink && count > 0) {
      this.#window.set(bytes.subarray(at, at + count), this.#written);
      this.#written += count;
    }
    this.size += count;
    this.#bit += count * 8;
    this.#storedLeft -= count;
    if (this.#storedLeft === 0) this.#endBlock();
    else if (count === 0) this.state = 'starved';
  }

  #coded(bytes: Uint8Array, lastBit: number): void {
    const { literals, distances } = this.#codes;
    const window = this.#window;
    const isWriting = this.sink !== undefined;
    let bit = this.#bit;
    let written = this.#written;
    let { size } = this;
    while (bit <= lastBit && written < FLUSH_AT) {
      const entry = literals.decode(peek(bytes, bit));
      const symbol = entry >> 4;
      bit += entry & 15;
      if (symbol < END_OF_BLOCK && entry !== 0) {
        if (isWriting) window[written++] = symbol;
        size++;
        continue;
      }
      if (symbol <= END_OF_BLOCK || symbol > LAST_LENGTH_SYMBOL) {
        if (symbol === END_OF_BLOCK) this.#endBlock();
        else this.state = 'corrupt';
        break;
      }
      let count = this.#isDeflate64 ? 3 : 258;
      let extra = this.#isDeflate64 ? 16 : 0;
      if (symbol < LAST_LENGTH_SYMBOL) {
        count = LENGTH_BASES[symbol - 257] as number;
        extra = LENGTH_EXTRAS[symbol - 257] as number;
      }
      count += peek(bytes, bit) & ((1 << extra) - 1);
      const code = distances.decode(peek(bytes, bit + extra));
      bit += extra + (code & 15);
      extra = DISTANCE_EXTRAS[code >> 4] as number;
      const distance = (DISTANCE_BASES[code >> 4] as number) + (peek(bytes, bit) & ((1 << extra) - 1));
      bit += extra;
      if (code === 0 || distance > size || (code >> 4 >= 30 && !this.#isDeflate64)) {
        this.state = 'corrupt';
        break;
      }
      size += count;
      if (isWriting) written = repeat(window, written, distance, count);
    }
    this.#bit = bit;
    this.#written = written;
    this.size = size;
  }

  #endBlock(): void {
    this.state = this.#isLastBlock ? 'finished' : 'header';
  }

  #flush(): void {
    if (this.#written > this.#flushed) this.sink?.(this.#window, this.#flushed, this.#written);
    if (this.#written >= FLUSH_AT) {
      this.#window.copyWithin(0, this.#written - HISTORY_BYTES, this.#written);
      this.#written = HISTORY_BYTES;
    }
    this.#flushed = this.#written;
  }
}
