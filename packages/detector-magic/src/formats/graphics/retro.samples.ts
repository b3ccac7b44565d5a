import { be16, be32, bytes, le16, le32, padded, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';
import { header } from './header.fixtures.js';

export const samples: Sample[] = [
  ['image/x-macpaint', bytes(padded(512, be32(2)), Buffer.alloc(1440, bytes([0xb9, 0])))],
  ['image/x-macpaint', bytes(zeros(512), Buffer.alloc(1440, bytes([0xb9, 0]))), 'with the default patterns'],
  ['image/x-mspaint', header('LinS', le16(640), le16(350))],
  ['image/x-gem', header(...[1, 8, 1, 2, 372, 372, 640, 400].map(be16))],
  ['image/x-pcpaint', header(...[0x1234, 320, 200, 0, 0].map(le16), [2, 0xff])],
  ['image/x-amiga-icon', header(be16(0xe310), be16(1))],
  ['image/x-maki-chan', header('MAKI02  PC98')],
  ['image/x-epoc-mbm', header(le32(0x10000037), le32(0x10000042))],
  ['image/x-epoc-sketch', header(le32(0x10000037), le32(0x1000006d), le32(0x1000007d))],
  ['image/x-jg', header('JG\x04\x0e')],
  ['image/x-xbin', header('XBIN\x1a', le16(80), le16(25))],
  ['image/x-lss16', header(le32(0x1413f33d))],
  ['image/x-award-bioslogo', header('AWBM', le16(136), le16(84))],
  ['image/x-structured-fax', header('Sfff', 1)],
  ['image/x-paperport', header('ViGFk\x1a')],
];
