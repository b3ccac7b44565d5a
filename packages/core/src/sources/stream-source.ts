import { invalidArgument } from '../errors.js';
import { type ByteSource, NO_BYTES, viewOf } from './byte-source.js';
import { asBytes } from './to-source.js';

/** A stream may keep handing out empty chunks; this many in a row end the look-ahead. */
const MAX_EMPTY_CHUNKS = 10_000;

/** A source that holds back the start of a stream, so that it can be read at any offset and then replayed. */
export class StreamSource implements ByteSource {
  readonly head: Uint8Array = NO_BYTES;
  size: number | undefined;
  #buffer: Uint8Array = NO_BYTES;
  #held = 0;

  /** `nextChunk` gives `undefined` at the end. No chunk is asked for once `maxBytes` are held. */
  constructor(
    private readonly nextChunk: () => Promise<unknown>,
    readonly maxBytes: number,
  ) {}

  /** Every byte taken from the stream so far. */
  get held(): Uint8Array {
    return viewOf(this.#buffer, 0, this.#held);
  }

  /** Whether a read that ends at `end` was cut short by `maxBytes`. */
  fallsShortOf(end: number): boolean {
    return this.size === undefined && end > this.maxBytes;
  }

  read(offset: number, length: number): Uint8Array | Promise<Uint8Array> {
    const end = offset + length;
    // Where the chunks happen to end must not change the answer.
    const view = (): Uint8Array =>
      viewOf(this.held, offset, this.size === undefined ? Math.min(end, this.maxBytes) - offset : length);
    return this.size !== undefined || end <= this.#held ? view() : this.fill(end).then(view);
  }

  async fill(end: number): Promise<void> {
    let emptyChunks = 0;
    while (this.size === undefined && this.#held < Math.min(end, this.maxBytes) && emptyChunks < MAX_EMPTY_CHUNKS) {
      const chunk = await this.nextChunk();
      if (chunk === undefined) this.size = this.#held;
      else emptyChunks = this.#hold(chunk) ? 0 : emptyChunks + 1;
    }
  }

  #hold(chunk: unknown): boolean {
    const bytes = asBytes(chunk);
    if (!bytes) throw invalidArgument(`Expected a stream of bytes, but a chunk was of type ${typeof chunk}`);
    const needed = this.#held + bytes.length;
    if (needed > this.#buffer.length) {
      const grown = new Uint8Array(Math.max(needed, Math.min(2 * this.#buffer.length, this.maxBytes)));
      grown.set(this.held);
      this.#buffer = grown;
    }
    this.#buffer.set(bytes, this.#held);
    this.#held = needed;
    return bytes.length > 0;
  }
}
