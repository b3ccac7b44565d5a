import { bytes, le16, le32, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';
import { header } from './header.fixtures.js';

const info = (size: number, height: number) => bytes(le32(size), le32(4), le32(height), le16(1), le16(24));
const core = bytes(le32(12), le16(4), le16(4), le16(1), le16(1));

export const samples: Sample[] = [
  ['image/bmp', header('BM', le32(256), zeros(4), le32(54), info(40, 4))],
  ['image/bmp', header('BM', zeros(12), info(124, -4)), 'version 5, top down, no sizes'],
  ['image/bmp', header('BM', zeros(12), core), 'OS/2 1.x'],
  ['image/x-dib', header(info(40, 4))],
  ['image/x-os2-graphics', header('BA', le32(40), zeros(8), 'CI', le32(26), zeros(8), core)],
  [
    'image/vnd.microsoft.icon',
    header(le16(0), le16(1), le16(1), [16, 16, 0, 0], le16(1), le16(32), le32(234), le32(22)),
  ],
  ['image/x-win-bitmap', header(le16(0), le16(2), le16(1), [64, 64, 0, 0], le16(60), le16(60), le32(234), le32(22))],
  [
    'image/x-win-bitmap',
    header([0, 0, 2, 0, 1, 0, 1, 4], zeros(6), le32(8), le32(22), le32(40), le32(1), le32(8), [1, 0, 8, 0]),
    'a wrong length',
  ],
];
