/**
 * Gathers chunks in one buffer. A list of the chunks would not do: each costs an object of some hundred bytes and pins
 * the buffer that it is a view of, so a sender of one-byte chunks could fill the heap with a small body.
 */
export class ByteCollector {
  #buffer: Uint8Array<ArrayBuffer> = new Uint8Array(0);
  #length = 0;

  /** No spare room is set aside past `expectedMax`. Enforcing a limit is left to the caller. */
  constructor(private readonly expectedMax: number = Number.POSITIVE_INFINITY) {}

  get length(): number {
    return this.#length;
  }

  /** A view of what has been added so far, which later additions leave as it is. */
  get bytes(): Uint8Array<ArrayBuffer> {
    return this.#buffer.subarray(0, this.#length);
  }

  /** Copies the chunk, so its owner may reuse it. */
  add(chunk: Uint8Array): void {
    const needed = this.#length + chunk.length;
    if (needed > this.#buffer.length) {
      const doubled = 2 * this.#buffer.length;
      const room = this.#length < this.expectedMax ? Math.min(doubled, this.expectedMax) : doubled;
      const grown = new Uint8Array(Math.max(needed, room));
      grown.set(this.bytes);
      this.#buffer = grown;
    }
    this.#buffer.set(chunk, this.#length);
    this.#length = needed;
  }
}
