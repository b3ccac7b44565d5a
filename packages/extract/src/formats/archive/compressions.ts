import type { Compression } from 'filesniff/containers';

/** Each with its type and, for the sake of the types that descend from it, its first bytes. */
export const COMPRESSIONS: readonly (readonly [mime: string, Compression, opening?: RegExp])[] = [
  // biome-ignore lint/suspicious/noControlCharactersInRegex: a signature
  ['application/gzip', 'gzip', /^\x1f\x8b/],
  ['application/x-bzip2', 'bzip2', /^BZh/],
  ['application/x-xz', 'xz', /^\xfd7zXZ/],
  ['application/zstd', 'zstd', /^\(\xb5\/\xfd/],
  ['application/x-lz4', 'lz4'],
  ['application/x-lzip', 'lzip', /^LZIP/],
  ['application/x-lzma', 'lzma'],
  ['application/zlib', 'zlib'],
];
