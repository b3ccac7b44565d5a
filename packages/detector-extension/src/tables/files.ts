import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { FilesniffError } from '@filesniff/core';
import { MAX_TABLE_BYTES } from './parse-table.js';

/** A config has no shell to expand `~/` for it. */
export const absolutePath = (path: string): string =>
  /^~[/\\]/.test(path) ? join(homedir(), path.slice(2)) : resolve(path);

function ioError(verb: string, path: string, cause: unknown): FilesniffError {
  return new FilesniffError('ERR_IO', `Cannot ${verb} ${path}: ${(cause as Error).message}`, { path, cause });
}

/** Reads one byte more than a table may have, so that the parser can refuse a larger one. */
export function readTableFile(path: string): Uint8Array {
  let descriptor: number | undefined;
  try {
    // Opening a FIFO would otherwise wait for a writer.
    descriptor = fs.openSync(path, fs.constants.O_RDONLY | (fs.constants.O_NONBLOCK ?? 0));
    const stats = fs.fstatSync(descriptor);
    if (!stats.isFile()) throw new Error('it is not a regular file');
    const bytes = new Uint8Array(Math.min(stats.size, MAX_TABLE_BYTES + 1));
    let length = 0;
    for (let count = 1; count > 0 && length < bytes.length; length += count) {
      count = fs.readSync(descriptor, bytes, length, bytes.length - length, length);
    }
    return bytes.subarray(0, length);
  } catch (cause) {
    throw ioError('read', path, cause);
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

export function readIfPresent(path: string): Uint8Array | undefined {
  try {
    return readTableFile(path);
  } catch (error) {
    if (((error as Error).cause as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

/** Readers see the old file or the new, never a part. A link stays a link, and the file keeps its permissions. */
export function writeAtomically(path: string, text: string): void {
  let temporary: string | undefined;
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    const target = existing ? fs.realpathSync(path) : path;
    fs.mkdirSync(dirname(target), { recursive: true });
    const name = join(dirname(target), `.${randomUUID()}.tmp`);
    const descriptor = fs.openSync(name, 'wx');
    temporary = name;
    try {
      if (existing) fs.fchmodSync(descriptor, existing.mode & 0o777);
      fs.writeFileSync(descriptor, text);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, target);
  } catch (cause) {
    if (temporary) fs.rmSync(temporary, { force: true });
    throw ioError('write', path, cause);
  }
}
