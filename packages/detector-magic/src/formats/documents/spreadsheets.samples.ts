import { le16, le32, padded } from '#test/bytes';
import type { Sample } from '#test/sample';
import { header } from '../graphics/header.fixtures.js';

export const samples: Sample[] = [
  ['application/vnd.ms-excel.sheet.2', header(...[0x009, 4, 2, 0x10].map(le16))],
  ['application/vnd.ms-excel.sheet.3', header(...[0x209, 6, 0, 0x10].map(le16))],
  ['application/vnd.ms-excel.sheet.4', header(...[0x409, 6, 0, 0x40].map(le16))],
  ['application/vnd.ms-excel.workspace.3', header(...[0x209, 6, 0, 0x100].map(le16))],
  ['application/vnd.ms-excel.workspace.4', header(...[0x409, 6, 0, 0x100].map(le16))],
  ['application/vnd.lotus-1-2-3', header(...[0, 2, 0x406, 6, 8].map(le16))],
  ['application/vnd.lotus-1-2-3', header(...[0, 26, 0x1005, 4].map(le16)), 'release 9'],
  ['application/x-quattropro', header(...[0, 2, 0x1001].map(le16))],
  ['application/vnd.ms-works', header(...[0xff, 2, 0x404, 0x5405].map(le16))],
  ['application/x-multiplan', header(le16(0xec0c))],
  ['application/x-psion-sheet', header(le32(0x10000037), le32(0x1000006d), le32(0x10000088))],
  ['application/vnd.ms-excel', padded(64, 9, 8, 8, 0, 0, 0, 0x10), 'a bare stream'],
];
