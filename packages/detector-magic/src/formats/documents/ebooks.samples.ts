import { be16, be32, hex, layout, le16, le32, utf16le } from '#test/bytes';
import type { Sample } from '#test/sample';
import { header } from '../graphics/header.fixtures.js';

const palm = (kind: string, title = 'Title') => layout(256, { 0: title, 60: kind });
const mobi = (version: number) =>
  layout(20_000, { 0: 'Title', 60: 'BOOKMOBI', 78: be32(16_000), 16016: 'MOBI', 16036: be32(version) });

export const samples: Sample[] = [
  ['application/x-mobipocket-ebook', mobi(6)],
  ['application/x-mobipocket-ebook', palm('BOOKMOBI', 'GIF89a_in_a_day'), 'a title that spells a signature'],
  ['application/vnd.amazon.mobi8-ebook', mobi(8)],
  ['application/x-aportisdoc', palm('TEXtREAd')],
  ['application/prs.plucker', palm('DataPlkr')],
  ['application/x-ereader', palm('PNRdPPrs')],
  ['application/x-isilo', palm('SDocSilX')],
  ['application/x-ztxt', palm('zTXTGPlm')],
  ['application/x-tomeraider', palm('ToRaTRPW')],
  ['image/x-palm-viewer', palm('vIMGView')],
  ['application/x-sony-bbeb', header(utf16le('LRF\0'), le16(999))],
  ['application/x-ms-reader', header('ITOLITLS', le32(1))],
  ['application/x-topaz-ebook', header('TPZ0', 5)],
  ['application/x-kfx-ebook', header('CONT', le16(2), le32(200))],
  ['application/x-rocketbook', header(hex('B00C B00C 0200'), 'NUVO')],
  ['application/x-softbook', header(be16(2), 'BOOKDOUG')],
  ['application/x-psion-tcr', header('!!8-Bit!!', 1)],
  ['application/x-shanda-bambook', header('SNBP000B')],
];
