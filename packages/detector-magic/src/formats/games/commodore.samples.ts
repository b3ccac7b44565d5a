import { be32, hex, layout, padded, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';

const disk = (size: number, headerAt: number, header: string) => layout(size, { [headerAt]: header });

export const samples: Sample[] = [
  ['application/x-commodore-tape', padded(128, 'C64-TAPE-RAW\x01')],
  ['application/x-commodore-tape', padded(128, 'C64S tape image file'), 'T64'],
  ['application/x-commodore-crt', padded(128, 'C64 CARTRIDGE   ')],
  ['application/x-commodore-p00', padded(128, 'C64File')],
  ['application/x-commodore-g64-disk', padded(128, 'GCR-1541')],
  ['application/x-commodore-g71-disk', padded(128, 'GCR-1571')],
  ['application/x-commodore-x64-disk', padded(128, hex('43 15 41 64 01 02'))],
  ['application/x-commodore-d90-disk', padded(128, hex('00 01 00 FF 4C 0A 4C 14 01 00'))],
  ['application/x-commodore-d64-disk', disk(174_848, 0x16500, '\x12\x01A')],
  ['application/x-commodore-d64-disk', disk(175_531, 0x16500, '\x12\x01A'), 'with error codes'],
  ['application/x-commodore-d71-disk', disk(349_696, 0x16500, '\x12\x01A')],
  ['application/x-commodore-d81-disk', disk(819_200, 0x61800, '\x28\x03D')],
  ['application/x-commodore-d80-disk', disk(533_248, 0x44e00, '\x26\0C')],
  ['application/x-commodore-d82-disk', disk(1_066_496, 0x44e00, '\x26\0C')],
  ['application/x-vice-snapshot', padded(128, 'VICE Snapshot File\x1a')],
  ['application/x-amiga-disk-format', padded(128, 'DOS\x01', zeros(4), be32(880))],
  ['application/x-amiga-disk-format', padded(901_120, 'DOS\0', zeros(4), 'boot'), 'a custom boot block'],
  ['application/x-amiga-extended-adf', padded(128, 'UAE-1ADF')],
  ['application/x-amiga-rigid-disk', padded(128, 'RDSK', be32(64))],
];
