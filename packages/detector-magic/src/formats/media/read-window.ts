import type { ReadRequest } from '@filesniff/core';

const WINDOW_BYTES = 2048;

/** The bytes last seen on a walk through a container, so that neighbouring headers cost one read. */
export class ReadWindow {
  #start = 0;
  /** Whether the last read came back short, so that nothing lies behind it. */
  #isLast = false;

  constructor(public bytes: Uint8Array) {}

  /** The read to yield and hand to `fill`, unless `length` bytes at `offset` are held already. */
  missing(offset: number, length: number): ReadRequest | undefined {
    const isHeld = offset >= this.#start && (this.#isLast || offset + length <= this.#start + this.bytes.length);
    return isHeld ? undefined : { offset, length: WINDOW_BYTES };
  }

  fill({ offset }: ReadRequest, bytes: Uint8Array): void {
    this.#start = offset;
    this.#isLast = bytes.length < WINDOW_BYTES;
    this.bytes = bytes;
  }

  /** Where an offset in the file lies in `bytes`. */
  indexOf(offset: number): number {
    return offset - this.#start;
  }
}
