import { be32, hex, layout, le32, padded } from '#test/bytes';
import type { Sample } from '#test/sample';

export const samples: Sample[] = [
  ['application/x-linux-kernel', layout(1024, { 0: 'MZ', 60: le32(128), 128: 'PE', 510: '\x55\xaa\xeb\x66HdrS' })],
  ['application/x-linux-kernel', layout(64, { 56: 'ARMd' }), 'arm64'],
  ['text/x-devicetree-binary', padded(72, hex('D00DFEED'), be32(72))],
  ['application/x-uboot-image', padded(64, hex('27051956'))],
  ['application/x-android-boot-image', padded(64, 'ANDROID!')],
  ['application/x-android-vbmeta', padded(256, 'AVB0', be32(1))],
  ['application/x-uefi-firmware-volume', layout(72, { 40: '_FVH', 55: 2 })],
  ['application/x-uf2', padded(512, le32(0x0a324655), le32(0x9e5d5157))],
  ['application/x-dfuse', padded(32, 'DfuSe\x01')],
  ['application/x-ipod-firmware', layout(512, { 0: '{{~~  /-----\\', 256: ']ih[' })],
];
