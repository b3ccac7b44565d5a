import { be16, be32, le16, le32, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';
import { header } from './header.fixtures.js';

export const samples: Sample[] = [
  ['image/x-exr', header(le32(20000630), le32(2), 'channels\0chlist\0')],
  ['image/aces', header(le32(20000630), le32(2), 'acesImageContainerFlag\0int\0')],
  ['image/vnd.ms-dds', header('DDS ', le32(124))],
  ['image/ktx', header('\xabKTX 11\xbb\r\n\x1a\n')],
  ['image/ktx2', header('\xabKTX 20\xbb\r\n\x1a\n')],
  ['image/astc', header(le32(0x5ca1ab13), [4, 4, 1])],
  ['image/x-basis', header('sB', le16(0x13), le16(77))],
  ['image/x-pvr', header(le32(0x03525650))],
  ['image/x-pkm', header('PKM 10', be16(0))],
  ['image/vnd.valve.source.texture', header('VTF\0', le32(7), le32(2))],
  ['image/x-blp', header('BLP2', le32(1))],
  ['image/x-tim', header(le32(16), le32(8), le32(44), zeros(4), le16(16), le16(1))],
  ['image/x-tim2', header('TIM2', 4)],
  ['image/x-gim', header('MIG.00.1PSP')],
  ['image/x-gxt', header('GXT\0', le32(0x10000003))],
  ['image/x-tpl', header(be32(0x0020af30), be32(1))],
  ['image/x-sega-pvr', header('GBIX', le32(8), zeros(8), 'PVRT')],
  ['image/x-ptex', header('Ptex', le32(1))],
];
