import { invalidArgument } from '../errors.js';
import { ByteCollector } from '../internal/byte-collector.js';
import { type ByteSource, NO_BYTES, viewOf } from './byte-source.js';
import { asBytes } from './to-source.js';

/** A stream may keep handing out empty chunks; this many in a row end the look-ahead. */
const MAX_EMPTY_CHUNKS = 10_000;

/** A source that holds back the start of a stream, so that it can be read at any offset and then replayed. */
export class StreamSource implements ByteSource {
  readonly head: Uint8Array = NO_BYTES;
  size: number | undefined;
  readonly #held: ByteCollector;

  /** `nextChunk` gives `undefined` at the end. No chunk is asked for once `maxBytes` are held. */
  constructor(
    private readonly nextChunk: () => Promise<unknown>,
    readonly maxBytes: number,
  ) {
    this.#held = new ByteCollector(maxBytes);
  }

  /** Every byte taken from the stream so far. */
  get held(): Uint8Array {
    return this.#held.bytes;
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
    return this.size !== undefined || end <= this.#held.length ? view() : this.fill(end).then(view);
  }

  async fill(end: number): Promise<void> {
    let emptyChunks = 0;
    while (
      this.size === undefined &&
      this.#held.length < Math.min(end, this.maxBytes) &&
      emptyChunks < MAX_EMPTY_CHUNKS
    ) {
      const chunk = await this.nextChunk();
      if (chunk === undefined) this.size = this.#held.length;
      else emptyChunks = this.#hold(chunk) ? 0 : emptyChunks + 1;
    }
  }

  #hold(chunk: unknown): boolean {
    const bytes = asBytes(chunk);
    if (!bytes) throw invalidArgument(`Expected a stream of bytes, but a chunk was of type ${typeof chunk}`);
    this.#held.add(bytes);
    return bytes.length > 0;
  }
}
