// The tokenizers of strtok3, which file-type's plugins read from and its S3 and HTTP readers implement.
import type { ByteSource, FileType } from '@filesniff/core';
import { getRegistry } from './translate.js';

interface ReadOptions {
  length?: number;
  position?: number;
  mayBeLess?: boolean;
}

interface Token<Value> {
  len: number;
  get(bytes: Uint8Array, offset: number): Value;
}

/** The shape of strtok3's `ITokenizer`. */
export interface Tokenizer {
  readonly fileInfo: { size?: number; mimeType?: string; path?: string; url?: string };
  readonly position: number;
  peekBuffer(buffer: Uint8Array, options?: ReadOptions): Promise<number>;
  readBuffer(buffer: Uint8Array, options?: ReadOptions): Promise<number>;
  peekToken<Value>(token: Token<Value>, position?: number | null): Promise<Value>;
  readToken<Value>(token: Token<Value>, position?: number): Promise<Value>;
  peekNumber(token: Token<number>): Promise<number>;
  readNumber(token: Token<number>): Promise<number>;
  ignore(length: number): Promise<number>;
  close(): Promise<void>;
  supportsRandomAccess?(): boolean;
}

/** A read may be a request over the network, so none is smaller than this. */
const WINDOW_BYTES = 32 * 1024;

/** By name, as a plugin may bring its own copy of strtok3. */
export const isEndOfStream = (error: unknown): boolean => (error as Error | undefined)?.name === 'EndOfStreamError';

async function peek(tokenizer: Tokenizer, offset: number, length: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(length);
  try {
    const position = tokenizer.position + offset;
    return bytes.subarray(0, await tokenizer.peekBuffer(bytes, { position, length, mayBeLess: true }));
  } catch (error) {
    if (isEndOfStream(error)) return bytes.subarray(0, 0);
    throw error;
  }
}

function sourceOf(tokenizer: Tokenizer, size: number): ByteSource {
  let window = { start: 0, bytes: new Uint8Array(0) as Uint8Array };
  return {
    head: window.bytes,
    size,
    async read(offset, length) {
      const end = Math.min(offset + length, size);
      if (end <= offset) return new Uint8Array(0);
      if (offset < window.start || end > window.start + window.bytes.length) {
        const start = Math.max(0, Math.min(offset, size - WINDOW_BYTES));
        window = {
          start,
          bytes: await peek(tokenizer, start, Math.min(Math.max(end - start, WINDOW_BYTES), size - start)),
        };
      }
      return window.bytes.subarray(offset - window.start, end - window.start);
    },
  };
}

/** A tokenizer over a stream copies all that a peek passes over, so each chunk is as long as all before it. */
async function* peekedChunks(tokenizer: Tokenizer): AsyncGenerator<Uint8Array> {
  for (let offset = 0; ; ) {
    const length = Math.max(offset, getRegistry().headBytes + 1);
    const chunk = await peek(tokenizer, offset, length);
    yield chunk;
    if (chunk.length < length) return;
    offset += length;
  }
}

/** Identifies what lies ahead of a tokenizer, and leaves its position as it is. */
export async function detectTokenizer(tokenizer: Tokenizer, signal: AbortSignal | undefined): Promise<FileType> {
  const { size } = tokenizer.fileInfo;
  if (size !== undefined && tokenizer.supportsRandomAccess?.())
    return getRegistry().detect(sourceOf(tokenizer, size - tokenizer.position), { signal });
  return (await getRegistry().detectStream(peekedChunks(tokenizer), { signal })).type;
}
