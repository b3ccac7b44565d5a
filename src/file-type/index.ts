// The functions and result shape of the file-type package.
import type { Readable } from 'node:stream';
import { type ByteStream, FilesniffError } from '@filesniff/core';
import { NAMES } from './names.js';
import { type FileTypeResult, getRegistry, translate } from './translate.js';

export type { FileTypeResult };

export interface FileTypeOptions {
  signal?: AbortSignal;
  /** Accepted and ignored: MPEG audio is always searched for behind tags and padding. */
  mpegOffsetTolerance?: number;
}

export interface StreamOptions {
  /** Accepted and ignored: as much is read as the format needs. */
  sampleSize?: number;
}

export type ReadableStreamWithFileType = Readable & { readonly fileType?: FileTypeResult };
export type AnyWebReadableByteStreamWithFileType = ReadableStream<Uint8Array> & { readonly fileType?: FileTypeResult };

export const supportedExtensions: ReadonlySet<string> = new Set(NAMES.map(([ext]) => ext));
export const supportedMimeTypes: ReadonlySet<string> = new Set(NAMES.map(([, mime]) => mime));

function detectOptions(options: FileTypeOptions | undefined): { signal?: AbortSignal } {
  // To ignore them would silently change the caller's answers.
  if ((options as { customDetectors?: unknown[] } | undefined)?.customDetectors?.length) {
    throw new FilesniffError('ERR_UNSUPPORTED', 'customDetectors are not supported; use createRegistry from filesniff');
  }
  return { signal: options?.signal };
}

export async function fileTypeFromBuffer(
  buffer: Uint8Array | ArrayBuffer,
  options?: FileTypeOptions,
): Promise<FileTypeResult | undefined> {
  if (!ArrayBuffer.isView(buffer) && typeof buffer?.byteLength !== 'number') {
    throw new TypeError(`Expected a Uint8Array or an ArrayBuffer, got ${typeof buffer}`);
  }
  return translate(getRegistry().detectSync(buffer, detectOptions(options)));
}

export async function fileTypeFromBlob(blob: Blob, options?: FileTypeOptions): Promise<FileTypeResult | undefined> {
  return translate(await getRegistry().detect(blob, detectOptions(options)));
}

/** As file-type: `undefined` for what is not a regular file, and the system's own error for one that cannot be read. */
export async function fileTypeFromFile(path: string, options?: FileTypeOptions): Promise<FileTypeResult | undefined> {
  try {
    return translate(await getRegistry().detectFile(path, detectOptions(options)));
  } catch (error) {
    if (!(error instanceof FilesniffError) || error.code !== 'ERR_IO') throw error;
    const { code } = error.cause as { code?: string };
    if (code === 'EISDIR' || code === 'EINVAL') return undefined;
    throw error.cause;
  }
}

/** Uses the stream up; `fileTypeStream` keeps its bytes. */
export async function fileTypeFromStream(
  stream: ByteStream,
  options?: FileTypeOptions,
): Promise<FileTypeResult | undefined> {
  const { type, stream: rest } = await getRegistry().detectStream(stream, detectOptions(options));
  const unread = rest as Partial<Readable & ReadableStream>;
  unread.destroy?.();
  unread.cancel?.().catch(() => {});
  return translate(type);
}

/** A stream of the same kind and the same bytes, with a `fileType` property. */
export function fileTypeStream(
  stream: Readable,
  options?: FileTypeOptions & StreamOptions,
): Promise<ReadableStreamWithFileType>;
export function fileTypeStream(
  stream: { getReader(): unknown },
  options?: FileTypeOptions & StreamOptions,
): Promise<AnyWebReadableByteStreamWithFileType>;
export async function fileTypeStream(input: ByteStream, options?: FileTypeOptions): Promise<object> {
  const { type, stream } = await getRegistry().detectStream(input, detectOptions(options));
  return Object.assign(stream, { fileType: translate(type) });
}
