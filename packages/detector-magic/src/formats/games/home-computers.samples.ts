import { be32, hex, layout, le16, padded, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';

export const samples: Sample[] = [
  ['application/x-atari-floppy-disk-image', padded(128, hex('96 02 80 16 80 00'))],
  ['application/x-atari-cartridge', padded(128, 'CART', be32(1))],
  ['application/x-atari-tape', padded(128, 'FUJI')],
  ['application/vnd.msa-disk-image', padded(128, hex('0E0F 0009 0001 0000 004F'))],
  ['application/x-atari-stx', padded(128, 'RSY\0', le16(3))],
  ['application/x-thomson-sap-image', padded(128, "\x01SYSTEME D'ARCHIVAGE PUKALL S.A.P.")],
  ['application/x-thomson-cartridge-memo7', layout(64, { 0: ' AAA\x04', 26: (0x55 + 32 + 3 * 65 + 4) % 256 })],
  ['application/x-msx-rom', padded(128, 'AB', le16(0x4010))],
  ['application/x-msx-tape', padded(128, hex('1F A6 DE BA CC 13 7D 74'))],
  ['application/x-amstrad-snapshot', padded(128, 'MV - SNA')],
  ['application/x-amstrad-cartridge', padded(128, 'RIFF', zeros(4), 'AMS!cb00')],
  ['application/x-acorn-uef', padded(128, 'UEF File!')],
  ['application/x-apple2-woz', padded(128, 'WOZ2\xff\n\r\n')],
  ['application/x-apple2-2img', padded(128, '2IMG')],
  ['application/x-oric-disk', padded(128, 'MFM_DISK')],
  ['application/x-hfe-floppy-image', padded(128, 'HXCPICFE')],
  ['application/x-ipf-disk', padded(128, 'CAPS', be32(12))],
];
