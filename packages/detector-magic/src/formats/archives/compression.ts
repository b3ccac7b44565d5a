import type { MagicFormat } from '../../format.js';
import { unlessAppleDiskImage } from './apple-disk-image.js';
import { isZlibStream } from './zlib-stream.js';

export const compressionFormats: readonly MagicFormat[] = [
  {
    mime: 'application/gzip',
    description: 'Gzip compressed data',
    extensions: ['gz'],
    aliases: ['application/x-gzip'],
    container: true,
    signature: '1F 8B 08',
  },
  {
    mime: 'application/x-bzip2',
    description: 'Bzip2 compressed data',
    extensions: ['bz2'],
    container: true,
    signature: '"BZh" ?? "1AY&SY"',
    check: unlessAppleDiskImage,
  },
  {
    mime: 'application/x-xz',
    description: 'XZ compressed data',
    extensions: ['xz'],
    container: true,
    signature: 'FD "7zXZ" 00',
  },
  {
    mime: 'application/zstd',
    description: 'Zstandard compressed data',
    extensions: ['zst'],
    container: true,
    signature: '28 B5 2F FD',
  },
  {
    mime: 'application/x-lz4',
    description: 'LZ4 compressed data',
    extensions: ['lz4'],
    container: true,
    signature: '04 22 4D 18',
  },
  {
    mime: 'application/zlib',
    description: 'Zlib compressed data',
    extensions: ['zz'],
    container: true,
    signature: { bytes: '08 00', mask: '8F 20' },
    check: (input) => isZlibStream(input) && unlessAppleDiskImage(),
  },
];
