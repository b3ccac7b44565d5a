import { be32, be64, bytes, hex, layout, le16, le32, le64, padded } from '#test/bytes';
import type { Sample } from '#test/sample';

const partitionTable = { 446: bytes(0x80, 0, 0, 0, 0x83, 0, 0, 0, le32(2048), le32(4096)), 510: hex('55AA') };
const guidTable = { ...partitionTable, 512: 'EFI PART\0\0\x01\0' };
const volume = { 32768: '\x01CD001\x01' };
const vhdFooter = bytes('conectix', be32(2));

export const samples: Sample[] = [
  ['application/vnd.efi.iso', layout(36_864, volume)],
  ['application/vnd.efi.iso', layout(36_864, { ...guidTable, ...volume }), 'bootable from a disk too'],
  ['application/x-udf-image', layout(36_864, { 32768: '\0BEA01\x01' })],
  ['application/x-raw-cd-image', padded(2352, 0, hex('FF'.repeat(10)), 0, 0, 2, 0, 1)],
  ['application/x-nrg', layout(36_864, { ...volume, [-12]: bytes('NER5', be64(36_000)) })],
  ['application/x-nrg', layout(1024, { [-8]: bytes('NERO', be32(900)) }), 'version 1'],
  ['application/x-compressed-iso', padded(32, 'CISO', le32(24), le64(4096), le32(2048))],
  ['application/x-isz', padded(64, 'IsZ!', 64, 1)],
  ['application/x-daa', padded(76, 'DAA')],
  ['application/x-alcohol-mds', padded(88, 'MEDIA DESCRIPTOR\x01')],
  ['application/x-vhd-disk', padded(1024, vhdFooter), 'dynamic'],
  ['application/x-vhd-disk', layout(20_480, { ...partitionTable, [-512]: vhdFooter }), 'fixed'],
  ['application/x-vhdx-disk', padded(512, 'vhdxfile')],
  ['application/x-vmdk-disk', padded(512, 'KDMV', le32(1))],
  ['application/x-vmdk-disk', '# Disk DescriptorFile\nversion=1\n', 'descriptor'],
  ['application/x-vdi-disk', layout(512, { 0: '<<< Disk Image >>>\n', 64: le32(0xbeda107f) })],
  ['application/x-qemu-disk', padded(512, 'QFI\xfb', be32(3))],
  ['application/x-qed-disk', padded(512, 'QED\0', le32(65536))],
  ['application/x-parallels-disk', padded(64, 'WithouFreSpacExt', le32(2))],
  ['application/x-apple-sparse-image', padded(64, 'sprs', be32(3))],
  ['application/x-android-sparse-image', padded(28, le32(0xed26ff3a), le16(1))],
  ['application/x-ewf', padded(64, 'EVF\t\r\n\xff\0\x01')],
  ['application/vnd.efi.img', layout(1024, guidTable)],
  ['application/vnd.efi.img', layout(8192, { ...partitionTable, 4096: guidTable[512] }), 'sectors of 4096 bytes'],
  ['application/x-mbr-disk-image', layout(1024, partitionTable)],
  ['application/x-apple-partition-map', layout(1024, { 0: 'ER\x02\0', 512: bytes('PM\0\0', be32(2)) })],
];
