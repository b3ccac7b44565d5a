import { type ByteSource, FilesniffError, type Reading, sourceFromBytes } from '@filesniff/core';
import { ByteCollector } from '@filesniff/core/internal';
import { Budget, damaged } from './budget.js';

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

/** Bytes, or a source that knows its size. */
export function asRange(input: Uint8Array | ByteSource): Range {
  if (ArrayBuffer.isView(input)) return sourceFromBytes(input) as Range;
  if (typeof input?.read === 'function' && input.size !== undefined) return input as Range;
  throw new FilesniffError('ERR_INVALID_ARGUMENT', 'Expected bytes, or a ByteSource that knows its size');
}

export function asContent(input: Uint8Array | ByteSource | Chunks): Content {
  return Symbol.asyncIterator in Object(input) ? (input as Chunks) : asRange(input as ByteSource);
}

/** Joins chunks in memory, up to the budget's `heldBytes`. */
export async function collectBytes(chunks: Chunks, budget: Budget = new Budget()): Promise<Uint8Array> {
  const collector = new ByteCollector(budget.limits.heldBytes);
  for await (const chunk of chunks) {
    budget.check('heldBytes', collector.length + chunk.length);
    collector.add(chunk);
  }
  return collector.bytes;
}

/** Holds chunks in memory, for a format that must be read from its end. */
export async function toRange(content: Content, budget: Budget): Promise<Range> {
  return isRange(content) ? content : asRange(await collectBytes(content, budget));
}

/** Runs a reader to its end. */
export async function readFrom<Result>(range: Range, reading: Reading<Result>, budget: Budget): Promise<Result> {
  let step = reading.next();
  while (!step.done) {
    budget.signal?.throwIfAborted();
    const bytes = range.read(step.value.offset, step.value.length);
    step = reading.next(ArrayBuffer.isView(bytes) ? bytes : await bytes);
  }
  return step.value;
}

/** Content as chunks that count towards the budget's `bytes`. */
export async function* metered(content: Content, budget: Budget): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunksOf(content)) {
    budget.spend('bytes', chunk.length);
    yield chunk;
  }
}
