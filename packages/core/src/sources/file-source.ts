import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { invalidArgument, ioError } from '../errors.js';
import { type ByteSource, viewOf } from './byte-source.js';
import { WINDOW_BYTES, WindowedSource } from './windowed-source.js';

/** Bytes serve for a name that is not valid UTF-8. */
export type FilePath = string | URL | Uint8Array;

export interface OpenFile {
  source: ByteSource;
  close(): void;
}

// Without O_NONBLOCK, opening a FIFO would wait for a writer.
const OPEN_FLAGS = fs.constants.O_RDONLY | (fs.constants.O_NONBLOCK ?? 0);

export function pathToText(path: FilePath): string {
  if (typeof path === 'string') return path;
  if (ArrayBuffer.isView(path)) return new TextDecoder().decode(path);
  if (typeof path?.href === 'string') return fileURLToPath(path);
  throw invalidArgument('Expected a path, as a string, a file URL or bytes');
}

/** `undefined` for the files of /proc and their like, which report no size yet have content. */
function sizeOfRegularFile(descriptor: number): number | undefined {
  const stats = fs.fstatSync(descriptor);
  if (stats.isFile()) return stats.size || undefined;
  const [code, message] = stats.isDirectory()
    ? ['EISDIR', 'it is a directory']
    : ['EINVAL', 'it is not a regular file'];
  throw Object.assign(new Error(message), { code });
}

function readSync(descriptor: number, offset: number, length: number): Uint8Array {
  const buffer = Buffer.allocUnsafe(length);
  let filled = 0;
  while (filled < length) {
    const count = fs.readSync(descriptor, buffer, filled, length - filled, offset + filled);
    if (count === 0) break;
    filled += count;
  }
  return viewOf(buffer, 0, filled);
}

function read(descriptor: number, offset: number, length: number): Promise<Uint8Array> {
  const buffer = Buffer.allocUnsafe(length);
  return new Promise((resolve, reject) => {
    const fillFrom = (filled: number): void =>
      fs.read(descriptor, buffer, filled, length - filled, offset + filled, (error, count) => {
        if (error) reject(error);
        else if (count === 0 || filled + count === length) resolve(viewOf(buffer, 0, filled + count));
        else fillFrom(filled + count);
      });
    fillFrom(0);
  });
}

const firstWindow = (size: number | undefined): number => Math.min(size ?? WINDOW_BYTES, WINDOW_BYTES);

function sourceOf(head: Uint8Array, size: number | undefined, readRange: ByteSource['read']): ByteSource {
  return new WindowedSource(head, head.length < firstWindow(size) ? head.length : size, readRange);
}

export function openFileSync(path: FilePath): OpenFile {
  let descriptor = -1;
  try {
    descriptor = fs.openSync(path as fs.PathLike, OPEN_FLAGS);
    const size = sizeOfRegularFile(descriptor);
    const source = sourceOf(readSync(descriptor, 0, firstWindow(size)), size, (offset, length) => {
      try {
        return readSync(descriptor, offset, length);
      } catch (error) {
        throw ioError(pathToText(path), error);
      }
    });
    return { source, close: () => fs.closeSync(descriptor) };
  } catch (error) {
    if (descriptor >= 0) fs.closeSync(descriptor);
    throw ioError(pathToText(path), error);
  }
}

// Only open and read wait for the disk; fstat and close of a read-only descriptor are cheaper done at once.
export async function openFile(path: FilePath): Promise<OpenFile> {
  let descriptor = -1;
  try {
    descriptor = await new Promise<number>((resolve, reject) => {
      fs.open(path as fs.PathLike, OPEN_FLAGS, (error, opened) => (error ? reject(error) : resolve(opened)));
    });
    const size = sizeOfRegularFile(descriptor);
    const source = sourceOf(await read(descriptor, 0, firstWindow(size)), size, (offset, length) =>
      read(descriptor, offset, length).catch((error: unknown) => {
        throw ioError(pathToText(path), error);
      }),
    );
    return { source, close: () => fs.closeSync(descriptor) };
  } catch (error) {
    if (descriptor >= 0) fs.closeSync(descriptor);
    throw ioError(pathToText(path), error);
  }
}
