import { ByteCollector } from '@filesniff/core/internal';
import { damaged } from '../content/budget.js';
import { type Chunks, type Content, isRange, type Range, slice } from '../content/content.js';

/** Reads content from front to back: no offset is lower than the end of the last read. */
export interface Cursor {
  /** Short at the end of the content; throws if `offset` itself is past it. */
  read(offset: number, length: number): Promise<Uint8Array>;
  part(offset: number, size: number): Content;
  close(): Promise<void>;
}

const cutOff = (): Error => damaged('it ends within a member');

function rangeCursor(range: Range): Cursor {
  return {
    async read(offset, length) {
      if (offset > range.size) throw cutOff();
      return range.read(offset, length);
    },
    part: (offset, size) => slice(range, offset, size),
    close: async () => {},
  };
}

class ChunkCursor implements Cursor {
  readonly #chunks: AsyncIterator<Uint8Array>;
  #chunk: Uint8Array = new Uint8Array(0);
  #chunkStart = 0;
  #failure: unknown;

  constructor(chunks: Chunks) {
    this.#chunks = chunks[Symbol.asyncIterator]();
  }

  async read(offset: number, length: number): Promise<Uint8Array> {
    const collector = new ByteCollector(length);
    while (collector.length < length) {
      const part = await this.#readSome(offset + collector.length, offset + length);
      if (part.length === 0) break;
      collector.add(part);
    }
    return collector.bytes;
  }

  async *part(offset: number, size: number): Chunks {
    for (let at = offset; at < offset + size; ) {
      const part = await this.#readSome(at, offset + size);
      if (part.length === 0) throw cutOff();
      at += part.length;
      yield part;
    }
  }

  async close(): Promise<void> {
    await this.#chunks.return?.();
  }

  async #readSome(start: number, end: number): Promise<Uint8Array> {
    while (this.#chunkStart + this.#chunk.length <= start) {
      // A generator that has thrown only says that it is done, which would pass for a clean end.
      if (this.#failure) throw this.#failure;
      const step = await this.#chunks.next().catch((error: unknown) => {
        this.#failure = error;
        throw error;
      });
      if (step.done && this.#chunkStart + this.#chunk.length < start) throw cutOff();
      if (step.done) break;
      this.#chunkStart += this.#chunk.length;
      this.#chunk = step.value;
    }
    return this.#chunk.subarray(start - this.#chunkStart, end - this.#chunkStart);
  }
}

export const cursorOver = (content: Content): Cursor =>
  isRange(content) ? rangeCursor(content) : new ChunkCursor(content);
