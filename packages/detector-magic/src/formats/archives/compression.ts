import { u8, u16be } from '@filesniff/core';
import { isCodeNear, isTextFrom } from '../../foreign-bytes.js';
import type { MagicFormat } from '../../format.js';
import { unlessAppleDiskImage } from './apple-disk-image.js';
import {
  hasFullHuffmanTree,
  hasSoundLzwCodes,
  hasSoundXzHeaders,
  isLzmaHeader,
  typeBehindSkippableFrames,
} from './compression-headers.js';
import { isBetween, isDigit } from './fields.js';
import { isZlibStream } from './zlib-stream.js';

const GZIP_HEADER_BYTES = 10;

/** Formats that compress one stream of bytes. */
export const compressionFormats: readonly MagicFormat[] = [
  // RFC 1952
  {
    mime: 'application/gzip',
    description: 'Gzip compressed data',
    extensions: ['gz', 'tgz', 'gzip'],
    aliases: [
      'application/x-gzip',
      'application/x-gunzip',
      'application/gzipped',
      'application/gzip-compressed',
      'application/x-gzip-compressed',
      'gzip/document',
    ],
    alsoNamed: ['z', 'dz', 'bgz'],
    container: true,
    signature: { bytes: '1F 8B 08 00', mask: 'FF FF FF E0' },
    // With no flags, the first block follows at once.
    check: ({ head }) =>
      head[3] !== 0 || !(isCodeNear(head, GZIP_HEADER_BYTES, 1) || isTextFrom(head, GZIP_HEADER_BYTES - 1)),
  },
  // RFC 1950
  {
    mime: 'application/zlib',
    description: 'Zlib compressed data',
    extensions: ['zz', 'zlib'],
    aliases: ['application/x-deflate', 'application/x-zlib'],
    alsoNamed: ['z'],
    container: true,
    signature: { bytes: '08 00', mask: '8F 20' },
    check: (input) => isZlibStream(input) && unlessAppleDiskImage(),
  },
  // bzip2's compress.c: the block size, then the mark of a block or of the end.
  {
    mime: 'application/x-bzip2',
    description: 'Bzip2 compressed data',
    extensions: ['bz2', 'tbz2', 'tbz', 'tb2', 'boz'],
    aliases: ['application/x-bzip', 'application/bzip2', 'application/x-bz2'],
    alsoNamed: ['bz'],
    container: true,
    signature: ['"BZh" ?? "1AY&SY"', '"BZh" ?? 17 72 45 38 50 90'],
    check: ({ head }) => isDigit(u8(head, 3)) && unlessAppleDiskImage(),
  },
  {
    mime: 'application/x-bzip1',
    description: 'Bzip compressed data',
    extensions: ['bz'],
    alsoNamed: ['tbz'],
    container: true,
    signature: '"BZ0"',
    text: true,
    check: ({ head }) => isDigit(u8(head, 3)) && u16be(head, 4) === 0x7fff,
  },
  // bzip3's doc/bzip3_format.md
  {
    mime: 'application/vnd.bzip3',
    description: 'Bzip3 compressed data',
    extensions: ['bz3', 'tbz3'],
    aliases: ['application/x-bzip3'],
    container: true,
    signature: '"BZ3v1"',
  },
  // https://tukaani.org/xz/xz-file-format.txt
  {
    mime: 'application/x-xz',
    description: 'XZ compressed data',
    extensions: ['xz', 'txz'],
    container: true,
    signature: 'FD "7zXZ" 00',
    check: (input) => hasSoundXzHeaders(input) && unlessAppleDiskImage(),
  },
  // LZMA SDK, lzma-specification.txt
  {
    mime: 'application/x-lzma',
    description: 'LZMA compressed data',
    extensions: ['lzma', 'tlz'],
    container: true,
    signature: ['5D 00', { offset: 5, bytes: 'FF FF FF FF FF FF FF FF 00' }],
    check: isLzmaHeader,
  },
  // The lzip manual, "File format"
  {
    mime: 'application/x-lzip',
    description: 'Lzip compressed data',
    extensions: ['lz'],
    aliases: ['application/lzip'],
    alsoNamed: ['tlz'],
    container: true,
    signature: ['"LZIP" 01', '"LZIP" 00'],
  },
  // RFC 8878; the magic numbers below 28 are those of the versions before 1.0.
  {
    mime: 'application/zstd',
    description: 'Zstandard compressed data',
    extensions: ['zst', 'tzst', 'zstd'],
    aliases: ['application/x-zstd'],
    container: true,
    signature: [
      '28 B5 2F FD',
      { bytes: '20 B5 2F FD', mask: 'F8 FF FF FF' },
      { bytes: '50 2A 4D 18', mask: 'F0 FF FF FF' },
    ],
    check: (input) => input.head[1] === 0xb5 || typeBehindSkippableFrames(input),
  },
  // RFC 8878, section 5
  { mime: 'application/x-zstd-dictionary', description: 'Zstandard dictionary', signature: '37 A4 30 EC' },
  // https://github.com/lz4/lz4/blob/dev/doc/lz4_Frame_format.md
  {
    mime: 'application/x-lz4',
    description: 'LZ4 compressed data',
    extensions: ['lz4'],
    container: true,
    signature: ['04 22 4D 18', '02 21 4C 18'],
  },
  {
    mime: 'application/x-mozlz4',
    description: 'Mozilla LZ4 compressed data',
    extensions: ['mozlz4', 'jsonlz4', 'baklz4'],
    alsoNamed: ['lz4'],
    signature: '"mozLz40" 00',
  },
  // compress(1): a flag byte with two reserved bits, then LZW codes.
  {
    mime: 'application/x-compress',
    description: 'Unix compress data',
    extensions: ['z', 'taz'],
    container: true,
    signature: { bytes: '1F 9D 00', mask: 'FF FF 60' },
    check: hasSoundLzwCodes,
  },
  // pack(1) of System V
  {
    mime: 'application/x-unix-pack',
    description: 'Unix pack data',
    alsoNamed: ['z'],
    signature: '1F 1E',
    check: hasFullHuffmanTree,
  },
  // lzop's src/conf.h
  {
    mime: 'application/x-lzop',
    description: 'Lzop compressed data',
    extensions: ['lzo', 'tzo'],
    container: true,
    signature: '89 "LZO" 00 0D 0A 1A 0A',
  },
  // lrzip's doc/magic.header.txt
  {
    mime: 'application/x-lrzip',
    description: 'Lrzip compressed data',
    extensions: ['lrz', 'tlrz'],
    container: true,
    signature: '"LRZI" 00',
  },
  {
    mime: 'application/x-rzip',
    description: 'Rzip compressed data',
    extensions: ['rz', 'trz'],
    container: true,
    signature: '"RZIP"',
    check: ({ head }) => isBetween(u8(head, 4), 1, 2),
  },
  // https://github.com/google/snappy/blob/main/framing_format.txt
  {
    mime: 'application/x-snappy-framed',
    description: 'Snappy compressed data',
    extensions: ['sz'],
    alsoNamed: ['snappy'],
    container: true,
    signature: 'FF 06 00 00 "sNaPpY"',
  },
  // Apple's lzfse_internal.h: the four kinds of block.
  {
    mime: 'application/x-lzfse',
    description: 'LZFSE compressed data',
    extensions: ['lzfse'],
    container: true,
    signature: ['"bvx2"', '"bvx1"', '"bvxn"', '"bvx-"'],
    check: unlessAppleDiskImage,
  },
  // RFC 9841, section 8, and the framing that was proposed before it. A bare RFC 7932 stream has no mark.
  {
    mime: 'application/x-brotli',
    description: 'Brotli compressed data',
    extensions: ['br'],
    aliases: ['application/brotli'],
    content: 'sometimes',
    container: true,
    signature: ['91 0A "BR"', 'CE B2 CF 81'],
    text: false,
  },
  // zchunk's zchunk_format.txt
  {
    mime: 'application/x-zchunk',
    description: 'Zchunk compressed data',
    extensions: ['zck'],
    container: true,
    signature: '00 "ZCK1"',
  },
  // The two formats of Microsoft's COMPRESS.EXE, as libmspack documents them.
  {
    mime: 'application/x-ms-compress-szdd',
    description: 'Microsoft SZDD compressed file',
    container: true,
    signature: ['"SZDD" 88 F0 27 33', '"SZ " 88 F0 27 33 D1'],
  },
  {
    mime: 'application/x-ms-compress-kwaj',
    description: 'Microsoft KWAJ compressed file',
    container: true,
    signature: '"KWAJ" 88 F0 27 D1',
  },
];
