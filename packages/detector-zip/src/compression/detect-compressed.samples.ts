import { gzipSync } from 'node:zlib';
import { bytes, hex, layout, zeros } from '#test/bytes';
import type { HostileInput, Sample } from '#test/sample';
import { BOMBS, TEXT } from '../../../containers/src/compression/packed.fixtures.js';

const GZIP = 'application/gzip';
const GZIP_HEADER = hex('1f8b 08 00 00000000 00 03');

export const gzipNamed = (name: string, content: Uint8Array) =>
  bytes(hex('1f8b 08 08 00000000 00 03'), name, 0, gzipSync(content).subarray(10));

export const samples: Sample[] = [
  [GZIP, gzipSync(TEXT)],
  [GZIP, gzipNamed('KOffice text/html\x04\x06', TEXT), 'a name that states a foreign type'],
  ['application/x-kword', gzipNamed('KOffice application/x-kword\x04\x06', TEXT), 'gzipped'],
  ['application/x-alpine-package-keeper-package', gzipSync(layout(1024, { 0: '.SIGN.RSA.key.pub', 257: 'ustar' }))],
];

export const hostile: HostileInput[] = [
  { name: 'a gzip bomb', build: () => gzipSync(zeros(64 << 20)), mime: GZIP },
  { name: 'gzip within gzip within gzip', build: () => gzipSync(gzipSync(gzipSync(gzipSync(TEXT)))), mime: GZIP },
  {
    name: 'endless empty deflate blocks',
    build: () => bytes(GZIP_HEADER, Buffer.alloc(2_000_000, hex('0208208000'))),
    mime: GZIP,
    limit: 'chainLength',
  },
  {
    name: 'endless empty gzip members',
    build: () => Buffer.alloc(2_000_000, gzipSync('')),
    mime: GZIP,
    limit: 'chainLength',
  },
  {
    name: 'an endless gzip name',
    build: () => gzipNamed('a'.repeat(2_000_000), TEXT),
    mime: GZIP,
    limit: 'inflateBytes',
  },
  { name: 'a bzip2 bomb', build: () => BOMBS.bzip2, mime: 'application/x-bzip2' },
  {
    name: 'a zstd bomb with a 2 GB window',
    build: () => bytes(hex('28b52ffd 00 a8'), Buffer.alloc(400_000, hex('020010 41'))),
    mime: 'application/zstd',
  },
];
