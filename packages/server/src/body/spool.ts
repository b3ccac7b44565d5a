import { randomUUID } from 'node:crypto';
import { type FileHandle, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type ByteSource, sourceFromBytes } from '@filesniff/core';
import { ByteCollector } from '@filesniff/core/internal';
import { BATCH_BYTES } from './batches.js';

/** A longer body goes to disk, so that memory does not grow with bodies and detectors can still read anywhere. */
const MEMORY_BYTES = BATCH_BYTES;

/** A whole body: in `bytes` if it is short, and else in a file. */
export interface Body {
  size: number;
  source: ByteSource;
  bytes?: Uint8Array;
  /** Only if the file was asked to keep its name. */
  path?: string;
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
 * Gathers a body and lends it to `use`. Unless another process is to open it, a file loses its name at once, so that not
 * even a crash leaves it behind.
 */
export async function spool<Result>(
  chunks: AsyncIterable<Uint8Array>,
  { keepsName = false, signal }: { keepsName?: boolean; signal: AbortSignal },
  use: (body: Body) => Promise<Result>,
): Promise<Result> {
  let held = new ByteCollector(MEMORY_BYTES);
  let size = 0;
  let file: FileHandle | undefined;
  let path = '';
  try {
    for await (const chunk of chunks) {
      signal.throwIfAborted();
      size += chunk.length;
      held.add(chunk);
      if (held.length <= MEMORY_BYTES) continue;
      if (!file) {
        path = join(tmpdir(), `filesniff-${randomUUID()}`);
        file = await open(path, 'wx+', 0o600);
        if (!keepsName) await rm(path);
      }
      await file.appendFile(held.bytes);
      held = new ByteCollector(MEMORY_BYTES);
    }
    if (!file) return await use({ size, source: sourceFromBytes(held.bytes), bytes: held.bytes });
    await file.appendFile(held.bytes);
    return await use({ size, source: sourceOfFile(file, size), path: keepsName ? path : undefined });
  } finally {
    await file?.close();
    if (file && keepsName) await rm(path, { force: true });
  }
}
