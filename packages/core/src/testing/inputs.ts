import type { ByteSource } from '../sources/byte-source.js';

/** The same seed gives the same bytes. */
export function randomBytes(length: number, seed: number): Uint8Array {
  const words = new Uint32Array(Math.ceil(length / 4));
  let state = Math.imul(seed, 0x85ebca6b);
  for (let index = 0; index < words.length; index++) {
    state = (state + 0x9e3779b9) | 0;
    let word = Math.imul(state ^ (state >>> 16), 0x21f0aaad) ^ seed;
    word = Math.imul(word ^ (word >>> 15), 0x735a2d97);
    words[index] = word ^ (word >>> 15);
  }
  return new Uint8Array(words.buffer, 0, length);
}

export async function* chunked(bytes: Uint8Array, chunkBytes: number): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += chunkBytes) yield bytes.subarray(at, at + chunkBytes);
}

/** A file of `size` bytes that starts with `start` and goes on with zeros. It counts what is read beyond its head. */
export class MeteredSource implements ByteSource {
  readonly head: Uint8Array;
  bytesRead = 0;

  constructor(
    private readonly start: Uint8Array,
    readonly size: number,
    headBytes: number,
  ) {
    this.head = this.read(0, headBytes);
    this.bytesRead = 0;
  }

  read(offset: number, length: number): Uint8Array {
    const bytes = new Uint8Array(Math.max(0, Math.min(length, this.size - offset)));
    bytes.set(this.start.subarray(offset, offset + bytes.length));
    this.bytesRead += bytes.length;
    return bytes;
  }
}
