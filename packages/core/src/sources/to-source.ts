import { invalidArgument } from '../errors.js';
import { type ByteSource, MemorySource, NO_BYTES } from './byte-source.js';
import { WindowedSource } from './windowed-source.js';

export type SyncInput = Uint8Array | ArrayBufferLike | ArrayBufferView | ByteSource;
export type Input = SyncInput | Blob;

// Shapes, not `instanceof`: under Jest and in iframes the input comes from another realm.
const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export function isBlob(input: unknown): input is Blob {
  const blob = input as Blob | null | undefined;
  return typeof blob?.arrayBuffer === 'function' && typeof blob.slice === 'function';
}

export function asBytes(input: unknown): Uint8Array | undefined {
  if (input instanceof Uint8Array) return input;
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  return tagOf(input).endsWith('ArrayBuffer') ? new Uint8Array(input as ArrayBuffer) : undefined;
}

export function toSource(input: Input): ByteSource {
  const bytes = asBytes(input);
  if (bytes) return new MemorySource(bytes, bytes.length);
  if (isBlob(input)) {
    const readSlice = async (offset: number, length: number): Promise<Uint8Array> =>
      new Uint8Array(await input.slice(offset, offset + length).arrayBuffer());
    return new WindowedSource(NO_BYTES, input.size, readSlice);
  }
  const source = input as ByteSource | null | undefined;
  if (typeof source?.read === 'function' && ArrayBuffer.isView(source.head)) return source;
  const hint = typeof input === 'string' ? 'use detectFile for a path' : 'use detectStream for a stream';
  throw invalidArgument(`Expected a Uint8Array, ArrayBuffer, Blob or ByteSource, but got ${tagOf(input)}; ${hint}`);
}
