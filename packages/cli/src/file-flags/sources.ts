import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { type ByteSource, FilesniffError, sourceFromBytes } from '@filesniff/core';
import { ByteCollector } from '@filesniff/core/internal';

export interface SourceOptions {
  /** The most that is read of a device or pipe. */
  maxBytes: number;
  keepsAccessTime: boolean;
}

/** How long a device or pipe is given. What it has sent by then is identified. */
const SPECIAL_FILE_MS = 2000;
const RETRY_MS = 10;
const CHUNK_BYTES = 64 * 1024;
// Opening must neither wait for a pipe's writer nor adopt a terminal.
const READING = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0) | (constants.O_NOCTTY ?? 0);

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

function open(path: string | Buffer, keepsAccessTime: boolean): number {
  try {
    // Better than putting the time back, which also rounds the time of modification. Linux grants it to the owner.
    return openSync(path, READING | (keepsAccessTime ? (constants.O_NOATIME ?? 0) : 0));
  } catch (error) {
    if (keepsAccessTime && codeOf(error) === 'EPERM') return openSync(path, READING);
    throw error;
  }
}

function readAt(descriptor: number, offset: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  let filled = 0;
  while (filled < length) {
    const count = readSync(descriptor, bytes, filled, length - filled, offset + filled);
    if (count === 0) break;
    filled += count;
  }
  return bytes.subarray(0, filled);
}

/** Empty at the end, and `undefined` if nothing has come yet. */
function readNext(descriptor: number): Uint8Array | undefined {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  try {
    return chunk.subarray(0, readSync(descriptor, chunk));
  } catch (error) {
    if (codeOf(error) === 'EAGAIN') return undefined;
    throw error;
  }
}

async function readStart(descriptor: number, isPipe: boolean, maxBytes: number): Promise<ByteSource> {
  const held = new ByteCollector(maxBytes);
  const deadline = performance.now() + SPECIAL_FILE_MS;
  while (held.length <= maxBytes && performance.now() < deadline) {
    const chunk = readNext(descriptor);
    if (chunk?.length) held.add(chunk);
    // A pipe also reads as ended until a writer opens it.
    else if (chunk && (held.length > 0 || !isPipe)) return sourceFromBytes(held.bytes);
    else await setTimeout(RETRY_MS);
  }
  if (held.length === 0) throw new Error(`nothing came within ${SPECIAL_FILE_MS} ms`);
  return sourceFromBytes(held.bytes, { complete: false });
}

/** Opens a file, device or pipe for as long as `use` runs. */
export async function withSource<Result>(
  path: string | Buffer,
  { maxBytes, keepsAccessTime }: SourceOptions,
  use: (source: ByteSource) => Promise<Result>,
): Promise<Result> {
  let descriptor: number | undefined;
  try {
    const opened = open(path, keepsAccessTime);
    descriptor = opened;
    const stats = fstatSync(opened);
    // The files of /proc have no size, and those of /sys claim more than they have.
    if (!stats.isFile() || stats.size <= CHUNK_BYTES)
      return await use(await readStart(opened, stats.isFIFO(), maxBytes));
    return await use({
      head: new Uint8Array(),
      size: stats.size,
      read: (offset, length) => readAt(opened, offset, length),
    });
  } catch (cause) {
    if (cause instanceof FilesniffError) throw cause;
    throw new FilesniffError('ERR_IO', `Cannot read ${path}: ${(cause as Error).message}`, { path: `${path}`, cause });
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
