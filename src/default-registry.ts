import type {
  ByteStream,
  DetectOptions,
  DetectorRegistry,
  Explanation,
  FilePath,
  FileType,
  Input,
  Replay,
  StreamResult,
  SyncInput,
  Types,
  UrlOptions,
} from '@filesniff/core';
import { createRegistry } from './standard-chain.js';

let defaultRegistry: DetectorRegistry | undefined;

/** The registry that the top-level functions use. */
export function getDefaultRegistry(): DetectorRegistry {
  defaultRegistry ??= createRegistry();
  return defaultRegistry;
}

/** Makes the top-level functions use this registry; `undefined` goes back to a fresh standard one. */
export function setDefaultRegistry(registry: DetectorRegistry | undefined): void {
  defaultRegistry = registry;
}

/** Identifies bytes, a Blob, a File or a ByteSource. A File's name is a claim. */
export function detect(input: Input, options?: DetectOptions): Promise<FileType> {
  return getDefaultRegistry().detect(input, options);
}

export function detectSync(input: SyncInput, options?: DetectOptions): FileType {
  return getDefaultRegistry().detectSync(input, options);
}

/** Reads only what it needs. The path's name is the claim, unless `options.name` is given. */
export function detectFile(path: FilePath, options?: DetectOptions): Promise<FileType> {
  return getDefaultRegistry().detectFile(path, options);
}

export function detectFileSync(path: FilePath, options?: DetectOptions): FileType {
  return getDefaultRegistry().detectFileSync(path, options);
}

/** Identifies a Node or web stream. Read the returned `stream`, which replays every byte, instead of the input. */
export function detectStream<Stream extends ByteStream>(
  input: Stream,
  options?: DetectOptions,
): Promise<StreamResult<Replay<Stream>>> {
  return getDefaultRegistry().detectStream(input, options);
}

/** Fetches only the ranges that it needs. `Content-Type` and `Content-Disposition` are claims. */
export function detectUrl(url: string | URL, options?: UrlOptions): Promise<FileType> {
  return getDefaultRegistry().detectUrl(url, options);
}

/** As `detectStream` on the body, with the response's headers as claims. */
export function detectResponse(
  response: Response,
  options?: DetectOptions,
): Promise<StreamResult<ReadableStream<Uint8Array>>> {
  return getDefaultRegistry().detectResponse(response, options);
}

/** Takes a name, path or URL at its word, and reads nothing. */
export function detectName(name: string): FileType {
  return getDefaultRegistry().detectName(name);
}

/** The type of a file, or `undefined` if it is unknown, as Java's `Files.probeContentType` gives. */
export function probeContentType(path: FilePath): Promise<string | undefined> {
  return getDefaultRegistry().probeContentType(path);
}

/** The answer with every detector's verdict and evidence. A string or URL is a file's path. */
export function explain(input: Input | string | URL, options?: DetectOptions): Promise<Explanation> {
  return getDefaultRegistry().explain(input, options);
}

/** The catalogue of the default registry. */
export const types: Types = {
  get: (mime) => getDefaultRegistry().types.get(mime),
  canonical: (mime) => getDefaultRegistry().types.canonical(mime),
  isA: (mime, ancestor) => getDefaultRegistry().types.isA(mime, ancestor),
  ancestors: (mime) => getDefaultRegistry().types.ancestors(mime),
  byExtension: (extension) => getDefaultRegistry().types.byExtension(extension),
  list: (filter) => getDefaultRegistry().types.list(filter),
};
