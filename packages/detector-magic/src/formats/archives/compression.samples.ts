import { deflateSync, gzipSync } from 'node:zlib';
import { be32, bytes, hex, le32, le64, padded, randomBytes, zeros } from '#test/bytes';
import type { HostileInput, Sample } from '#test/sample';

const skippableFrame = (length: number) => bytes(hex('502A4D18'), le32(length), zeros(length));
const unknownSize = hex('FF'.repeat(8));

export const samples: Sample[] = [
  ['application/gzip', gzipSync('hello')],
  ['application/zlib', deflateSync('hello')],
  ['application/x-bzip2', padded(64, 'BZh91AY&SY')],
  ['application/x-bzip2', bytes('BZh9', hex('177245385090'), zeros(4)), 'empty'],
  ['application/x-bzip1', padded(32, 'BZ09', hex('7FFFFF'))],
  ['application/vnd.bzip3', padded(32, 'BZ3v1', le32(1 << 24))],
  ['application/x-xz', padded(32, '\xfd7zXZ\0')],
  ['application/x-lzma', bytes(0x5d, le32(1 << 23), le64(500), 0, randomBytes(64))],
  ['application/x-lzma', bytes(0x5d, le32(3 << 15), unknownSize, 0, randomBytes(64)), 'streamed'],
  ['application/x-lzma', bytes(0x6c, le32(1 << 16), unknownSize, 0, randomBytes(64)), 'other properties'],
  ['application/x-lzip', padded(36, 'LZIP\x01\x0c')],
  ['application/zstd', padded(32, hex('28B52FFD'))],
  ['application/zstd', padded(32, hex('27B52FFD')), 'version 0.7'],
  ['application/zstd', bytes(skippableFrame(20_000), padded(32, hex('28B52FFD'))), 'behind a skippable frame'],
  ['application/x-zstd-dictionary', padded(32, hex('37A430EC'))],
  ['application/x-lz4', padded(32, hex('04224D18'))],
  ['application/x-lz4', padded(32, hex('02214C18')), 'legacy frame'],
  ['application/x-lz4', bytes(skippableFrame(4), padded(32, hex('04224D18'))), 'behind a skippable frame'],
  ['application/x-mozlz4', padded(32, 'mozLz40\0')],
  ['application/x-compress', hex('1F9D90 61C400')],
  ['application/x-unix-pack', bytes(hex('1F1E'), be32(3), 2, 1, 0, 'ab', 0xc8)],
  ['application/x-lzop', padded(48, '\x89LZO\0\r\n\x1a\n')],
  ['application/x-lrzip', padded(32, 'LRZI\0\x06')],
  ['application/x-rzip', padded(32, 'RZIP\x02\x01')],
  ['application/x-snappy-framed', bytes('\xff\x06\0\0sNaPpY')],
  ['application/x-lzfse', bytes('bvx-', le32(2), 'hibvx$')],
  ['application/x-brotli', padded(32, '\x91\nBR')],
  ['application/x-zchunk', padded(32, '\0ZCK1')],
  ['application/x-ms-compress-szdd', padded(32, 'SZDD', hex('88F02733'), 'A')],
  ['application/x-ms-compress-kwaj', padded(32, 'KWAJ', hex('88F027D1'))],
];

export const hostile: HostileInput[] = [
  {
    name: 'endless skippable frames',
    build: () => Buffer.alloc(1 << 20, skippableFrame(0)),
    mime: 'application/octet-stream',
    limit: 'chainLength',
  },
];
