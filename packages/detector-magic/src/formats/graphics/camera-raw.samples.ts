import { be32, le16, le32 } from '#test/bytes';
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
];
