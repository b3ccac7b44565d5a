import { type ByteSource, isPromise, NO_BYTES, viewOf } from './byte-source.js';

export const WINDOW_BYTES = 32 * 1024;
const KEPT_WINDOWS = 32;

interface Window {
  offset: number;
  bytes: Uint8Array;
}

/** A source for files, blobs and URLs, where each fetch is dear: it fetches windows and serves small reads from them. */
export class WindowedSource implements ByteSource {
  readonly #windows: Window[] = [];

  constructor(
    readonly head: Uint8Array,
    readonly size: number | undefined,
    private readonly fetchRange: ByteSource['read'],
  ) {}

  read(offset: number, length: number): Uint8Array | Promise<Uint8Array> {
    const size = this.size ?? Number.MAX_SAFE_INTEGER;
    const end = Math.min(offset + length, size);
    if (end <= offset) return NO_BYTES;
    if (end <= this.head.length) return viewOf(this.head, offset, length);
    const held = this.#windows.find((window) => window.offset <= offset && end <= window.offset + window.bytes.length);
    if (held) return viewOf(held.bytes, offset - held.offset, length);

    // Near the end the window reaches back: a trailer usually points at something just before it.
    const start = Math.max(0, Math.min(offset, size - WINDOW_BYTES));
    const keep = (bytes: Uint8Array): Uint8Array => {
      // A large read is seldom repeated.
      if (bytes.length <= 4 * WINDOW_BYTES && this.#windows.unshift({ offset: start, bytes }) > KEPT_WINDOWS)
        this.#windows.pop();
      return viewOf(bytes, offset - start, length);
    };
    const fetched = this.fetchRange(start, Math.min(Math.max(end - start, WINDOW_BYTES), size - start));
    return isPromise(fetched) ? fetched.then(keep) : keep(fetched);
  }
}
