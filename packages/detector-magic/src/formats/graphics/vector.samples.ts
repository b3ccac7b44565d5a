import { be16, bytes, hex, layout, le16, le32, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';
import { header, sf3 } from './header.fixtures.js';

const frame = bytes(...[256, 0, 0, 100, 100].map(be16));

export const samples: Sample[] = [
  ['image/wmf', header(le32(0x9ac6cdd7))],
  ['image/wmf', header(le16(1), le16(9), le16(0x300)), 'no placeable header'],
  ['image/emf', layout(256, { 0: le32(1), 4: le32(108), 40: ' EMF' })],
  ['image/x-pict', bytes(zeros(512), header(frame, hex('0011 02FF 0C00')))],
  ['image/x-pict', header(frame, hex('1101 01 000A')), 'version 1, from the clipboard'],
  ['image/cgm', header(be16(0x0025), 4, 'plot', 0, be16(0x1022), be16(1))],
  ['image/cgm', header(be16(0x003f), be16(40), 39, 'a'.repeat(39), be16(0x1022), be16(3)), 'a long name'],
  ['image/cgm', "BEGMF 'plot';\nMFVERSION 1;\n", 'clear text'],
  ['image/x.sf3-vector', sf3(9)],
  ['application/vnd.xara', header('XARA\xa3\xa3\r\n')],
  ['image/x-freehand', header('AGD3')],
  ['image/x-svm', header('VCLMTF', le16(1))],
  ['image/x-riscos-draw', header('Draw', le32(201), le32(0), 'Draw        ')],
  ['image/x-gem-metafile', header(...[0xffff, 24, 101, 2].map(le16))],
  ['image/x-lotus-pic', header(hex('01000000 01000800 44000000 000C7F09 06'))],
  ['image/x-tinyvg', header('rV', [1, 0], le16(24), le16(24))],
  ['image/x-hvif', header('ncif', [2, 5])],
  ['application/x-rive', header('RIVE', 7)],
];
