import { ByteCollector } from '@filesniff/core/internal';

/** Joins small chunks, so that what is done once for each chunk is not done for each byte of a slow sender. */
export class Batches {
  #waiting = new ByteCollector();

  constructor(private readonly leastBytes: number) {}

  /** The next batch, once there are enough bytes for one. A large chunk is a batch as it is. */
  add(chunk: Uint8Array): Uint8Array | undefined {
    if (this.#waiting.length === 0 && chunk.length >= this.leastBytes) return chunk;
    this.#waiting.add(chunk);
    return this.#waiting.length >= this.leastBytes ? this.flush() : undefined;
  }

  /** Whatever is waiting. */
  flush(): Uint8Array | undefined {
    const { bytes } = this.#waiting;
    this.#waiting = new ByteCollector();
    return bytes.length > 0 ? bytes : undefined;
  }
}
