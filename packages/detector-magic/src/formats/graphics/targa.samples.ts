import { bytes, le16, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';
import { header } from './header.fixtures.js';

export const samples: Sample[] = [
  ['image/x-tga', header([0, 0, 2], zeros(9), le16(8), le16(8), [24, 0x20])],
  [
    'image/x-tga',
    header([3, 1, 9], le16(0), le16(16), 24, zeros(4), le16(8), le16(8), [8, 0], 'abc'),
    'colour-mapped, run lengths',
  ],
  ['image/x-tga', header([0, 0, 11], zeros(9), le16(8), le16(8), [8, 0]), 'grey'],
  [
    'image/x-tga',
    bytes(header([0, 0, 10], zeros(9), le16(30_000), le16(1), [32, 0x88]), 'TRUEVISION-XFILE.\0'),
    'an odd header, with a footer',
  ],
];
