import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { finished } from 'node:stream';
import { type ByteSource, sourceFromBytes } from '@filesniff/core';
import { ByteCollector } from '@filesniff/core/internal';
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

/**
 * Receives until the body ends or passes `MEMORY_BYTES`, and leaves the request paused. It listens for `data`, as an
 * iterator would queue an object and pause the socket for every chunk, however small.
 */
function receiveBatch(request: IncomingMessage, allowed: number): Promise<{ bytes: Uint8Array; isLast: boolean }> {
  const batch = new ByteCollector(MEMORY_BYTES);
  return new Promise((resolve, reject) => {
    const settle = (isLast: boolean, error?: Error | null): void => {
      stopWatching();
      request.off('data', add).pause();
      if (error) reject(error);
      else resolve({ bytes: batch.bytes, isLast });
    };
    const add = (chunk: Buffer): void => {
      batch.add(chunk);
      if (batch.length > Math.min(MEMORY_BYTES, allowed)) settle(false);
    };
    const stopWatching = finished(request, (error) => settle(true, error));
    request.on('data', add).resume();
  });
}

/** Receives a whole body and lends it to `use`. */
export async function withBody<Result>(
  request: IncomingMessage,
  maxBytes: number,
  use: (body: ByteSource) => Promise<Result>,
): Promise<Result> {
  let file: FileHandle | undefined;
  try {
    for (let size = 0; ; ) {
      const { bytes, isLast } = await receiveBatch(request, maxBytes - size);
      size += bytes.length;
      checkBodySize(size, maxBytes);
      if (isLast && !file) return await use(sourceFromBytes(bytes));
      file ??= await openScratchFile();
      await file.appendFile(bytes);
      if (isLast) return await use(sourceOfFile(file, size));
    }
  } finally {
    await file?.close();
  }
}
