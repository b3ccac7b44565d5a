import { hasText } from '@filesniff/core';
import { foreignData, truncated } from './fault.js';
import { hasForeignMark, MAX_MARK_BYTES } from './marks.js';

/** A walker, or a step of one. It yields when it waits for more of the file. */
export type Walk<Result = void> = Generator<void, Result, void>;

export type Visitor = (bytes: Uint8Array, start: number, end: number) => void;

/** Bytes kept behind the cursor: as far back as zip readers look for the end record. */
const HISTORY_BYTES = 66 * 1024;
export const WINDOW_BYTES = 384 * 1024;

/** Zeros, erased flash memory, white space and the end-of-file mark of DOS. */
const PADDING = new Uint8Array(256);
for (const byte of [0x00, 0xff, 0x09, 0x0a, 0x0d, 0x20, 0x1a]) PADDING[byte] = 1;

export const isPadding = (byte: number): boolean => PADDING[byte] === 1;

/**
 * A window that moves forward over a file. A walker runs only when the window is full or the file has ended, so it
 * sees the same windows however the file was cut into chunks.
 */
export class Input {
  readonly bytes: Uint8Array;
  /** The cursor, and the end of what has arrived, as indices of `bytes`. */
  at = 0;
  end = 0;
  /** The offset in the file of `bytes[0]`. */
  base = 0;
  isEnded = false;
  /** From where in the file the bytes behind the cursor have yet to be screened, if they are to be. */
  #screenFrom: number | undefined;

  /** A file that is known to be small needs no whole window. */
  constructor(size = Infinity) {
    this.bytes = new Uint8Array(Math.min(WINDOW_BYTES, size + 1));
  }

  get position(): number {
    return this.base + this.at;
  }

  get available(): number {
    return this.end - this.at;
  }

  /** The last bytes that have arrived. */
  get tail(): Uint8Array {
    return this.bytes.subarray(Math.max(0, this.end - HISTORY_BYTES), this.end);
  }

  /** Takes as much of `chunk` as fits, and says how much that was. */
  accept(chunk: Uint8Array): number {
    const part = chunk.subarray(0, this.bytes.length - this.end);
    this.bytes.set(part, this.end);
    this.end += part.length;
    return part.length;
  }

  /** Waits until `count` bytes are at the cursor; `false` if the file ends first. `count` is at most 256 KiB. */
  *has(count: number): Walk<boolean> {
    while (this.available < count && !this.isEnded) {
      this.#slide();
      yield;
    }
    return this.available >= count;
  }

  *need(count: number): Walk {
    if (!(yield* this.has(count))) throw truncated();
  }

  /** The view is good until the next step that may wait. */
  *take(count: number): Walk<Uint8Array> {
    if (this.available < count) yield* this.need(count);
    this.at += count;
    return this.bytes.subarray(this.at - count, this.at);
  }

  /** Moves over `count` bytes, or with `Infinity` to the end of the file. */
  *skip(count: number, visit?: Visitor): Walk {
    for (let left = count; left > 0; ) {
      if (this.available === 0 && !(yield* this.has(1))) {
        if (count === Infinity) return;
        throw truncated();
      }
      const step = Math.min(left, this.available);
      visit?.(this.bytes, this.at, this.at + step);
      this.at += step;
      left -= step;
    }
  }

  /** Moves to the next `text`, or else to the end of the file. */
  *seek(text: string): Walk<boolean> {
    while (yield* this.has(text.length)) {
      const found = this.indexOf(text);
      this.at = found < 0 ? this.end - text.length + 1 : found;
      if (found >= 0) return true;
    }
    this.at = this.end;
    return false;
  }

  /** Where `text` next lies whole in the window; else -1. */
  indexOf(text: string, from: number = this.at): number {
    const arrived = this.bytes.subarray(0, this.end);
    const first = text.charCodeAt(0);
    let at = arrived.indexOf(first, from);
    while (at >= 0 && !hasText(arrived, at, text))
      at = arrived[at + 1] === first ? at + 1 : arrived.indexOf(first, at + 1);
    return at;
  }

  /** Whether anything follows the padding. */
  *skipPadding(): Walk<boolean> {
    while (yield* this.has(1)) {
      const { bytes, end } = this;
      let { at } = this;
      while (at < end && PADDING[bytes[at] as number] === 1) at++;
      this.at = at;
      if (at < end) return true;
    }
    return false;
  }

  /** Whether `text` has arrived, `offset` bytes from the cursor. */
  shows(text: string, offset = 0): boolean {
    return (
      offset + text.length <= this.available && this.at + offset >= 0 && hasText(this.bytes, this.at + offset, text)
    );
  }

  /** Runs a step whose bytes the format does not explain, and refuses the file if they hold a script or an archive. */
  *screened<Result>(step: Walk<Result>): Walk<Result> {
    if (this.#screenFrom !== undefined) return yield* step;
    this.#screenFrom = this.position;
    const result = yield* step;
    this.#screen();
    this.#screenFrom = undefined;
    return result;
  }

  *skipScreened(count: number): Walk {
    if (count > this.available) yield* this.screened(this.skip(count));
    else this.passScreened(count);
  }

  /** The same for bytes that have arrived. */
  passScreened(count: number): void {
    if (hasForeignMark(this.bytes, this.at, this.at + count)) throw foreignData('inside');
    this.at += count;
  }

  #screen(): void {
    if (this.#screenFrom === undefined) return;
    if (hasForeignMark(this.bytes, this.#screenFrom - this.base, this.at)) throw foreignData('inside');
    this.#screenFrom = Math.max(this.#screenFrom, this.position - MAX_MARK_BYTES);
  }

  #slide(): void {
    const dropped = this.at - HISTORY_BYTES;
    if (dropped <= 0) return;
    this.#screen();
    this.bytes.copyWithin(0, dropped, this.end);
    this.base += dropped;
    this.at -= dropped;
    this.end -= dropped;
  }
}
