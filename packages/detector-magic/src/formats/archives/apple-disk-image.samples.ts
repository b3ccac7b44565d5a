import { deflateSync } from 'node:zlib';
import { be32, bytes, layout, padded, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';

const image = (start: Uint8Array) => bytes(padded(20_000, start), padded(512, 'koly', be32(4), be32(512)));

export const samples: Sample[] = [
  ['application/x-apple-diskimage', image(zeros(0))],
  ['application/x-apple-diskimage', image(deflateSync(zeros(512))), 'starts as zlib'],
  ['application/x-apple-diskimage', image(bytes('BZh11AY&SY')), 'starts as bzip2'],
  ['application/x-apple-diskimage', image(bytes('\xfd7zXZ\0')), 'starts as xz'],
  ['application/x-apple-diskimage', image(bytes('bvxn')), 'starts as LZFSE'],
  [
    'application/x-apple-diskimage',
    image(layout(1024, { 512: 'EFI PART\0\0\x01\0' })),
    'starts with a partition table',
  ],
  ['application/x-apple-diskimage', padded(512, 'encrcdsa', be32(2)), 'encrypted'],
];
