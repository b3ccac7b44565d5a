import type { Transform } from 'node:stream';
import { type ByteSource, concatBytes, FilesniffError, sourceFromBytes } from '@filesniff/core';
import { type Budget, damaged } from './budget.js';

/** Bytes that can be read at any offset. */
export type Range = ByteSource & { readonly size: number };
/** Bytes that can be read once, from the front. */
export type Chunks = AsyncIterable<Uint8Array>;
export type Content = Range | Chunks;

/** A regular file in an archive. It can be opened only until the next one is asked for. */
export interface Member {
  path: string;
  size: number;
  open(): Promise<Content>;
}

const CHUNK_BYTES = 32 * 1024;
const NO_BYTES = new Uint8Array(0);

export const isRange = (content: Content): content is Range => 'read' in content;

export function rangeOf(size: number, readAt: ByteSource['read']): Range {
  const read: ByteSource['read'] = (offset, length) =>
    offset < size ? readAt(offset, Math.min(length, size - offset)) : NO_BYTES;
  return { head: NO_BYTES, size, read };
}

export function slice(range: Range, start: number, size: number): Range {
  if (start < 0 || start + size > range.size) throw damaged('a member lies past its end');
  return rangeOf(size, (offset, length) => range.read(start + offset, length));
}

export async function* chunksOf(content: Content): AsyncGenerator<Uint8Array> {
  if (!isRange(content)) return yield* content;
  for (let offset = 0; offset < content.size; offset += CHUNK_BYTES) yield await content.read(offset, CHUNK_BYTES);
}

/** Holds chunks in memory, for a format that must be read from its end. */
export async function toRange(content: Content, budget: Budget): Promise<Range> {
  if (isRange(content)) return content;
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of content) {
    size += chunk.length;
    budget.check('heldBytes', size);
    parts.push(chunk);
  }
  return sourceFromBytes(concatBytes(parts)) as Range;
}

/** Unlike `pipeline`, this has stopped reading `packed` by the time it ends, so the archive may move on or close. */
export async function* inflate(packed: Content, create: () => Transform, budget: Budget): AsyncGenerator<Uint8Array> {
  const inflater = create();
  let resume = (): void => {};
  inflater.once('close', () => resume());
  const feed = async (): Promise<void> => {
    for await (const chunk of chunksOf(packed)) {
      budget.signal?.throwIfAborted();
      if (inflater.destroyed) return;
      await new Promise<void>((resolve) => {
        resume = resolve;
        inflater.write(chunk, () => resolve());
      });
    }
    inflater.end();
  };
  const feeding = feed().catch((error: Error) => inflater.destroy(error));
  try {
    for await (const chunk of inflater) {
      budget.spend('bytes', chunk.length);
      yield chunk;
    }
  } catch (error) {
    budget.signal?.throwIfAborted();
    throw error instanceof FilesniffError ? error : damaged((error as Error).message, error);
  } finally {
    inflater.destroy();
    await feeding;
  }
}
