import { be16, bytes, layout, le16, le32, padded, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';

const z80 = bytes(layout(55, { 8: le16(0xff00), 29: 1, 30: le16(23) }), le16(0xffff), 8, zeros(0x4000));

export const samples: Sample[] = [
  ['application/x-spectrum-tap', bytes(le16(19), 0, 3, 'AABBCCDDEE', zeros(6), 3)],
  ['application/x-spectrum-tzx', padded(128, 'ZXTape!\x1a\x01\x14')],
  ['application/x-spectrum-pzx', padded(128, 'PZXT', le32(2), 1)],
  ['application/x-spectrum-csw', padded(128, 'Compressed Square Wave\x1a')],
  ['application/x-spectrum-z80', z80],
  ['application/x-spectrum-slt', bytes(z80, '\0\0\0SLT')],
  ['application/x-spectrum-sna', layout(49_179, { 0: 0x3f, 23: le16(0xff48), 25: [1, 7] })],
  ['application/x-spectrum-szx', padded(128, 'ZXST\x01\x04')],
  ['application/x-spectrum-rzx', padded(128, 'RZX!\0\x0d')],
  ['application/x-spectrum-hdf', padded(128, 'RS-IDE\x1a\x11')],
  ['application/x-spectrum-mdr', padded(128, '\x01\x01\0\0', 'A'.repeat(10), 652 % 255)],
  ['application/x-spectrum-dsk', padded(128, 'EXTENDED CPC DSK File\r\nDisk-Info\r\n')],
  ['application/x-spectrum-mgt', padded(512, 1, 'program   ', be16(3), 4, 1, 0b111)],
  ['application/x-spectrum-d80', layout(512, { 204: 'SDOS' })],
  ['application/x-spectrum-scl', padded(128, 'SINCLAIR\x01')],
  ['application/x-spectrum-trd', layout(4096, { 2275: [0x16, 0, 0xf0, 9, 0x10, 0, 0], 2282: ' '.repeat(9) })],
];
