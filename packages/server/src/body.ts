import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type ByteSource, sourceFromBytes } from '@filesniff/core';
import { HttpError } from './http-error.js';

/** A longer body goes to disk, so that memory does not grow with bodies and detectors can still read anywhere. */
const MEMORY_BYTES = 256 * 1024;

export function checkBodySize(size: number, maxBytes: number): void {
  if (size > maxBytes) throw new HttpError(413, 'too-large', `The body is larger than ${maxBytes} bytes.`);
}

/** The file loses its name at once, so not even a crash leaves it behind. */
async function openScratchFile(): Promise<FileHandle> {
  const path = join(tmpdir(), `filesniff-${randomUUID()}`);
  const file = await open(path, 'wx+', 0o600);
  try {
    await unlink(path);
    return file;
  } catch (error) {
    await file.close();
    throw error;
  }
}

function sourceOfFile(file: FileHandle, size: number): ByteSource {
  return {
    head: new Uint8Array(0),
    size,
    async read(offset, length) {
      const bytes = new Uint8Array(length);
      const { bytesRead } = await file.read(bytes, 0, length, offset);
      return bytes.subarray(0, bytesRead);
    },
  };
}

/** Receives a whole body and lends it to `use`. */
export async function withBody<Result>(
  request: IncomingMessage,
  maxBytes: number,
  use: (body: ByteSource) => Promise<Result>,
): Promise<Result> {
  let file: FileHandle | undefined;
  let pending: Buffer[] = [];
  let size = 0;
  let written = 0;
  const spill = async (): Promise<FileHandle> => {
    file ??= await openScratchFile();
    await file.appendFile(Buffer.concat(pending));
    pending = [];
    written = size;
    return file;
  };
  try {
    // Destroying the request would take the socket, and with it the error response.
    for await (const chunk of request.iterator({ destroyOnReturn: false })) {
      size += chunk.length;
      checkBodySize(size, maxBytes);
      pending.push(chunk);
      if (size - written > MEMORY_BYTES) await spill();
    }
    return await use(file ? sourceOfFile(await spill(), size) : sourceFromBytes(Buffer.concat(pending)));
  } finally {
    await file?.close();
  }
}
