import { be32, layout, le16, le32, padded } from '#test/bytes';
import type { Sample } from '#test/sample';
import { header } from './header.fixtures.js';

export const samples: Sample[] = [
  ['image/x-canon-crw', header('II', le32(26), 'HEAPCCDR')],
  ['image/x-fuji-raf', header('FUJIFILMCCD-RAW 0201')],
  ['image/x-olympus-orf', header('IIRO', le32(8))],
  ['image/x-olympus-orf', header('MMOR', be32(8)), 'big-endian'],
  ['image/x-panasonic-rw2', header('IIU\0', le32(24))],
  ['image/x-panasonic-rw', header('IIU\0', le32(8))],
  ['image/x-minolta-mrw', header('\0MRM', be32(100), '\0PRD')],
  ['image/x-sigma-x3f', header('FOVb', le16(2), le16(2))],
  ['image/x-arri-ari', header('ARRI', be32(0x12345678))],
  ['image/x-rollei-rdc', header('DSC-Image\r\n')],
  ['image/x-nokia-raw', header('NOKIARAW')],
  ['image/x-lytro-lfp', header('\x89LFP\r\n\x1a\n')],
  ['image/x-kyocera-raw', layout(156, { 25: 'ARECOYK' })],
  ['image/x-sony-pmp', layout(256, { 11: 124, 124: [0xff, 0xd8, 0xff, 0xdb] })],
  ['image/x-light-lri', padded(32, 'LELR ')],
  ['image/x-rawzor', padded(32, 'rawzor')],
  ['application/x-canon-vrd', padded(32, 'CANON OPTIONAL DATA')],
  ['application/x-canon-dr4', padded(32, 'IIII', 4, 0, 4)],
  ['image/x-exv', padded(32, 0xff, 1, 'Exiv2')],
];
