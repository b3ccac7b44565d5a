import { constants } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { addAbortSignal, Readable } from 'node:stream';
import { ExtractionError, invalidArgument, messageOf, tooLarge } from './errors.js';

export type ExtractInput = Uint8Array | ArrayBuffer | Blob | AsyncIterable<Uint8Array> | ReadableStream<Uint8Array>;

/** A file's bytes, in memory or on disk. */
export interface Content {
  size: number;
  read(offset: number, length: number): Promise<Uint8Array>;
}

export const inMemory = (bytes: Uint8Array): Content => ({
  size: bytes.length,
  read: async (offset, length) => bytes.subarray(offset, offset + length),
});

/** One call reads less than 2 GiB. */
const MAX_READ_BYTES = 2 ** 30;

async function readRange(file: FileHandle, offset: number, length: number): Promise<Uint8Array> {
  const bytes = Buffer.allocUnsafeSlow(length);
  let done = 0;
  while (done < length) {
    const { bytesRead } = await file.read(bytes, done, Math.min(length - done, MAX_READ_BYTES), offset + done);
    if (bytesRead === 0) break;
    done += bytesRead;
  }
  return bytes.subarray(0, done);
}

export async function withFile<Result>(
  path: string | Uint8Array,
  use: (file: Content) => Promise<Result>,
): Promise<Result> {
  const name = typeof path === 'string' ? path : Buffer.from(path);
  const fail = (cause: unknown): never => {
    throw new ExtractionError('ERR_IO', `Cannot read ${name}: ${messageOf(cause)}`, { path: String(name), cause });
  };
  // Without the flag, opening a named pipe waits for a writer.
  const file = await open(name, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0)).catch(fail);
  try {
    const stats = await file.stat().catch(fail);
    if (!stats.isFile()) fail(new Error('it is not a regular file'));
    const { size } = stats;
    const read: Content['read'] = (offset, length) =>
      readRange(file, offset, Math.max(0, Math.min(length, size - offset))).catch(fail);
    return await use({ size, read });
  } finally {
    await file.close();
  }
}

async function collect(stream: Readable, maxBytes: number, signal: AbortSignal | undefined): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of signal ? addAbortSignal(signal, stream) : stream) {
      if (!ArrayBuffer.isView(chunk)) throw invalidArgument('The stream must give bytes, not text or objects');
      size += chunk.byteLength;
      if (size > maxBytes) throw tooLarge(maxBytes);
      chunks.push(chunk as Uint8Array);
    }
  } catch (cause) {
    signal?.throwIfAborted();
    if (cause instanceof ExtractionError) throw cause;
    throw new ExtractionError('ERR_IO', `Cannot read the stream: ${messageOf(cause)}`, { cause });
  }
  return Buffer.concat(chunks);
}

export async function toBytes(input: ExtractInput, maxBytes: number, signal?: AbortSignal): Promise<Uint8Array> {
  if (typeof input === 'object' && input !== null) {
    const size = 'byteLength' in input ? input.byteLength : 'arrayBuffer' in input ? input.size : 0;
    if (size > maxBytes) throw tooLarge(maxBytes);
    if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
    if ('byteLength' in input) return new Uint8Array(input);
    if ('arrayBuffer' in input) return new Uint8Array(await input.arrayBuffer());
    if (input instanceof Readable) return collect(input, maxBytes, signal);
    if ('getReader' in input) return collect(Readable.fromWeb(input as never), maxBytes, signal);
    if (Symbol.asyncIterator in input) return collect(Readable.from(input), maxBytes, signal);
  }
  throw invalidArgument('Expected bytes, a Blob or a stream; for a path, use extractFile');
}
