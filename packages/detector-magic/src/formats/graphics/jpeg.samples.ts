import { be32, hex, le32 } from '#test/bytes';
import type { Sample } from '#test/sample';
import { header } from './header.fixtures.js';

export const samples: Sample[] = [
  ['image/jpeg', header(hex('FFD8 FFE0 0010'), 'JFIF')],
  ['image/jpeg', header(hex('FFD8 FFE1 0004 FFF7 FFDB')), 'a JPEG-LS marker inside a segment'],
  ['image/jls', header(hex('FFD8 FFF7 000B'))],
  ['image/jls', header(hex('FFD8 FFE8 0008'), 'SPIFF\0', hex('FFF7 000B')), 'behind a SPIFF header'],
  ['image/jxl', header(hex('FF0A 4F06'))],
  ['image/jxl', header(be32(12), 'JXL \r\n\x87\n', be32(20), 'ftypjxl '), 'in its container'],
  ['image/jxr', header('II\xbc\x01', le32(8))],
  ['image/j2c', header(hex('FF4F FF51 002F 0000'))],
  ['image/jphc', header(hex('FF4F FF51 002F 4000'))],
  ['image/jxsc', header(hex('FF10 FF50 0002'))],
  ['image/x-jbig2', header('\x97JB2\r\n\x1a\n')],
  ['image/x-jbig', header([0, 0, 1, 0], be32(1728), be32(2200), be32(128), [8, 0, 3, 28])],
  ['image/x-jbig', header([0, 0, 1, 0], be32(70), be32(46), be32(0xffff_ffff), [8, 0, 3, 28]), 'one stripe'],
];
