import { constants } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { FilesniffError, sourceFromBytes } from '@filesniff/core';
import { type Range, rangeOf } from '../content/content.js';

/** A string or URL is a file's path. */
export type ArchiveInput = string | URL | Uint8Array | ArrayBuffer | Blob;

export interface OpenInput {
  range: Range;
  /** How layered names refer to it. */
  base: string;
  close(): Promise<void>;
}

async function readFully(file: FileHandle, offset: number, length: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(length);
  for (let filled = 0; filled < length; ) {
    const { bytesRead } = await file.read(bytes, filled, length - filled, offset + filled);
    if (bytesRead === 0) return bytes.subarray(0, filled);
    filled += bytesRead;
  }
  return bytes;
}

async function openPath(location: string | URL): Promise<OpenInput> {
  let path = String(location);
  const fail = (cause: unknown): never => {
    throw new FilesniffError('ERR_IO', `Cannot read ${path}: ${(cause as Error).message}`, { path, cause });
  };
  let opened: FileHandle | undefined;
  try {
    if (typeof location !== 'string' || /^file:\//i.test(location)) path = fileURLToPath(path);
    // Without O_NONBLOCK, opening a FIFO would wait for a writer.
    const file = await open(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
    opened = file;
    const stats = await file.stat();
    if (!stats.isFile()) throw new Error('it is not a regular file');
    const range = rangeOf(stats.size, (offset, length) => readFully(file, offset, length).catch(fail));
    return { range, base: pathToFileURL(path).href, close: () => file.close() };
  } catch (error) {
    await opened?.close();
    return fail(error);
  }
}

function rangeInMemory(input: Uint8Array | ArrayBuffer | Blob): Range {
  if (ArrayBuffer.isView(input)) {
    return sourceFromBytes(new Uint8Array(input.buffer, input.byteOffset, input.byteLength)) as Range;
  }
  if ('byteLength' in Object(input)) return sourceFromBytes(new Uint8Array(input as ArrayBuffer)) as Range;
  const blob = input as Blob;
  if (typeof blob?.arrayBuffer !== 'function') {
    throw new FilesniffError('ERR_INVALID_ARGUMENT', 'Expected a path, a file URL, bytes or a Blob');
  }
  return rangeOf(
    blob.size,
    async (offset, length) => new Uint8Array(await blob.slice(offset, offset + length).arrayBuffer()),
  );
}

export async function openInput(input: ArchiveInput, name?: string): Promise<OpenInput> {
  if (typeof input === 'string' || input instanceof URL) return openPath(input);
  const range = rangeInMemory(input);
  const base = encodeURIComponent(Buffer.from(name || (input as File).name || 'archive').toString());
  return { range, base, close: async () => {} };
}
