import { constants, open } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { type ByteSource, type FilePath, FilesniffError } from '@filesniff/core';

/** Lends a file, through one descriptor, so that every check sees the same bytes. */
export async function withFile<Result>(
  path: FilePath,
  use: (source: ByteSource, name: string) => Promise<Result>,
): Promise<Result> {
  const name =
    typeof path === 'string' ? path : ArrayBuffer.isView(path) ? new TextDecoder().decode(path) : fileURLToPath(path);
  const fail = (cause: Error): never => {
    throw new FilesniffError('ERR_IO', `Cannot read ${name}: ${cause.message}`, { path: name, cause });
  };
  // Without O_NONBLOCK, opening a FIFO would wait for a writer.
  const file = await open(path as string, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0)).catch(fail);
  try {
    const stats = await file.stat().catch(fail);
    if (!stats.isFile()) fail(new Error('it is not a regular file'));
    const read = async (offset: number, length: number): Promise<Uint8Array> => {
      const bytes = new Uint8Array(length);
      return bytes.subarray(0, (await file.read(bytes, 0, length, offset).catch(fail)).bytesRead);
    };
    return await use({ head: new Uint8Array(0), size: stats.size, read }, name);
  } finally {
    await file.close();
  }
}
