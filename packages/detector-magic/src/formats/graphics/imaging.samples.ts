import { be16, be32, layout, le32, padded } from '#test/bytes';

import type { Sample } from '#test/sample';

const float = (value: number) => new Uint8Array(Float32Array.of(value).buffer);

export const samples: Sample[] = [
  ['image/x-zeiss-czi', padded(64, 'ZISRAWFILE')],
  ['image/x-leica-lif', padded(64, le32(0x70), le32(45), '*', le32(20), '<\0')],
  ['image/x-nikon-nd2', layout(64, { 0: le32(0x0abeceda), 16: 'ND2 FILE SIGNATURE' })],
  ['image/x-xisf', padded(64, 'XISF0100', le32(48))],
  ['image/x-flir-fpf', padded(64, 'FPF Public Image Format')],
  ['image/x-flir-fff', layout(64, { 0: 'FFF', 20: be32(100) })],
  [
    'image/x-spider',
    layout(1024, { 0: float(1), 4: float(128), 16: float(1), 48: float(2), 84: float(1024), 88: float(512) }),
  ],
  ['image/x-mcidas', layout(512, { 4: be32(4), 32: be32(16), 36: be32(16), 40: be32(1), 132: be32(256) })],
  ['image/x-ifunc-im', padded(512, 'Image type: RGB image\r\nImage size (x*y): 8*8\r\n')],
  ['image/x-lerc', padded(64, 'Lerc2 ', 3)],
  ['image/x-lerc', padded(64, 'CntZImage ', 11), 'version 1'],
  ['image/x-crunch', layout(128, { 0: 'Hx', 2: be16(74), 16: [1, 1] })],
  ['image/x-ftex', padded(64, 'FTEX', 1)],
  ['application/x-itunes-artwork', padded(284, be32(284), 'itch')],
];
