import { hasText } from '@filesniff/core';

const TAR_HEADER_BYTES = 512;
/** From this many bytes on, a call costs less than a loop. */
const LONG_COPY = 24;

/** Why a decoder stopped: the data ended, the output is full, it needs more input, or the data makes no sense. */
export type Ending = 'finished' | 'full' | 'starved' | 'corrupt';

/** Decodes the start of `packed` into `output`. It never throws, and stops as soon as `output` is full. */
export type Decoder = (packed: Uint8Array, output: Output) => Ending;

/** A buffer of fixed size that is also the window of an LZ77 decoder, so no header can make it allocate more. */
export class Output {
  readonly buffer: Uint8Array;
  length = 0;
  /** The room taken by blocks that were decoded whole, however little of them was wanted. */
  blockBytes = 0;
  /** Most compressed files hold a tar, whose first header says all that there is to know of it. */
  stopsAtTarHeader = false;
  #holdsTar: boolean | undefined = undefined;

  /**
   * `maxBlocks` bounds the blocks that yield little or nothing, each of which costs a set of tables. `maxBlockBytes`
   * bounds a block that must be decoded whole before its first byte is known.
   */
  constructor(
    capacity: number,
    public maxBlocks: number,
    readonly maxBlockBytes: number = capacity,
    reused?: Uint8Array,
  ) {
    this.buffer = reused?.length === capacity ? reused : new Uint8Array(capacity);
  }

  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  get isFull(): boolean {
    if (this.length < TAR_HEADER_BYTES || !this.stopsAtTarHeader) return this.length === this.buffer.length;
    this.#holdsTar ??= hasText(this.buffer, 257, 'ustar') && this.buffer[99] === 0;
    return this.#holdsTar || this.length === this.buffer.length;
  }

  /** Whether another block may start. */
  takeBlock(): boolean {
    return !this.isFull && this.maxBlocks-- > 0;
  }

  /** Appends as much of the range as exists and fits. */
  append(source: Uint8Array, start: number, count: number): void {
    const { buffer } = this;
    const end = Math.min(start + count, source.length, start + buffer.length - this.length);
    // A view costs more than copying a few bytes.
    if (end - start < 64) for (let at = start; at < end; at++) buffer[this.length++] = source[at] as number;
    else {
      buffer.set(source.subarray(start, end), this.length);
      this.length += end - start;
    }
  }

  /** Repeats earlier output. `false` if there is none that far back. */
  repeat(distance: number, count: number): boolean {
    const { buffer, length } = this;
    if (distance < 1 || distance > length) return false;
    const end = Math.min(length + count, buffer.length);
    if (count >= LONG_COPY && count <= distance) buffer.copyWithin(length, length - distance, end - distance);
    else for (let at = length; at < end; at++) buffer[at] = buffer[at - distance] as number;
    this.length = end;
    return true;
  }
}
