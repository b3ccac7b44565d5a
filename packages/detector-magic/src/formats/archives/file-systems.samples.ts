import { be16, be32, bytes, hex, layout, le16, le32, padded, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';

const bootSector = (name: string, parameters: Uint8Array = zeros(0), jump = 0x3c) =>
  layout(512, { 0: bytes(0xeb, jump, 0x90, name, parameters), 510: hex('55AA') });

export const samples: Sample[] = [
  ['application/x-fat-diskimage', bootSector('MSDOS5.0', bytes(le16(512), 1, le16(1), 2, le16(224), le16(2880), 0xf0))],
  ['application/x-exfat-image', bootSector('EXFAT   ', zeros(0), 0x76)],
  ['application/x-ntfs-image', bootSector('NTFS    ', bytes(le16(512), 8))],
  ['application/x-bitlocker-volume', bootSector('-FVE-FS-')],
  ['application/x-hfsplus-image', layout(2048, { 1024: 'H+\0\x04', 1064: be32(4096) })],
  ['application/x-hfs-image', layout(2048, { 1024: 'BD', 1038: be16(3), 1044: be32(512) })],
  ['application/x-apfs-image', layout(4096, { 32: bytes('NXSB', le32(4096)) })],
  ['application/x-ext-image', layout(2048, { 1024: le32(128), 1080: bytes(le16(0xef53), le16(1), le16(1)), 1100: 1 })],
  ['application/x-btrfs-image', layout(69_632, { 65600: '_BHRfS_M' })],
  ['application/x-xfs-image', padded(512, 'XFSB', be32(4096))],
  ['application/x-f2fs-image', layout(2048, { 1024: le32(0xf2f52010) })],
  ['application/x-erofs-image', layout(2048, { 1024: le32(0xe0f5e1e2) })],
  ['application/vnd.squashfs', layout(96, { 0: 'hsqs', 28: le16(4) })],
  ['application/vnd.squashfs', layout(96, { 0: 'sqsh', 28: be16(3) }), 'big-endian'],
  ['application/x-cramfs-image', padded(76, le32(0x28cd3d45), zeros(12), 'Compressed ROMFS')],
  ['application/x-romfs-image', padded(64, '-rom1fs-', be32(64))],
  ['application/x-jffs2-image', padded(64, le16(0x1985), le16(0x2003), le32(12))],
  ['application/x-ubi-image', padded(64, 'UBI#\x01')],
  ['application/x-ubifs-image', padded(64, le32(0x06101831))],
  ['application/x-linux-swap', layout(8192, { 4086: 'SWAPSPACE2' })],
  ['application/x-lvm-volume', layout(1024, { 512: 'LABELONE', 536: 'LVM2 001' })],
  ['application/x-luks', padded(512, 'LUKS\xba\xbe', be16(2))],
];
