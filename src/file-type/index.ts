// The functions and result shape of the file-type package.
import type { Readable } from 'node:stream';
import type { ByteStream } from '@filesniff/core';
import { NAMES } from './names.js';
import {
  type AnyWebReadableByteStreamWithFileType,
  type FileTypeOptions,
  FileTypeParser,
  type ReadableStreamWithFileType,
  type StreamOptions,
} from './parser.js';
import type { Tokenizer } from './tokenizer.js';
import type { FileTypeResult } from './translate.js';

export type { Detector } from './parser.js';
export type {
  AnyWebReadableByteStreamWithFileType,
  FileTypeOptions,
  FileTypeResult,
  ReadableStreamWithFileType,
  StreamOptions,
};
export { FileTypeParser };

export const supportedExtensions: ReadonlySet<string> = new Set(NAMES.map(([ext]) => ext));
export const supportedMimeTypes: ReadonlySet<string> = new Set(NAMES.map(([, mime]) => mime));

export function fileTypeFromBuffer(
  buffer: Uint8Array | ArrayBuffer,
  options?: FileTypeOptions,
): Promise<FileTypeResult | undefined> {
  return new FileTypeParser(options).fromBuffer(buffer);
}

export function fileTypeFromBlob(blob: Blob, options?: FileTypeOptions): Promise<FileTypeResult | undefined> {
  return new FileTypeParser(options).fromBlob(blob);
}

export function fileTypeFromFile(path: string, options?: FileTypeOptions): Promise<FileTypeResult | undefined> {
  return new FileTypeParser(options).fromFile(path);
}

/** Uses the stream up; `fileTypeStream` keeps its bytes. */
export function fileTypeFromStream(stream: ByteStream, options?: FileTypeOptions): Promise<FileTypeResult | undefined> {
  return new FileTypeParser(options).fromStream(stream);
}

/** Takes a strtok3 tokenizer, such as those of `@tokenizer/s3` and `@tokenizer/http`, and closes it. */
export function fileTypeFromTokenizer(
  tokenizer: Tokenizer,
  options?: FileTypeOptions,
): Promise<FileTypeResult | undefined> {
  return new FileTypeParser(options).fromTokenizer(tokenizer);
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
export function fileTypeStream(stream: ByteStream, options?: FileTypeOptions & StreamOptions): Promise<object> {
  return new FileTypeParser(options).toDetectionStream(stream as Readable, options);
}
