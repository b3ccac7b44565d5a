import { u8, u32be, u32le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { appleDiskImage } from './apple-disk-image.js';
import { hasPartitionTable, opticalDiscKind } from './disk-headers.js';
import { isBetween, isPowerOfTwo } from './fields.js';

const RAW_IMAGE_NAMES = ['img', 'raw', 'bin', 'dd', 'iso', 'dmg', 'hdd', 'vmdk'];

/** Images of whole discs and disks. A partition table waits, as it may be the start of any of the others. */
export const diskImageFormats: readonly MagicFormat[] = [
  appleDiskImage,
  // ECMA-119
  {
    mime: 'application/vnd.efi.iso',
    description: 'ISO 9660 disc image',
    extensions: ['iso', 'iso9660'],
    aliases: ['application/x-iso9660-image', 'application/x-cd-image'],
    alsoNamed: ['img', 'bin', 'cdr', 'toast', 'udf', 'dmg'],
    container: true,
    check: opticalDiscKind,
  },
  // ECMA-167, part 2
  { mime: 'application/x-udf-image', description: 'UDF disc image', extensions: ['udf'], alsoNamed: ['iso', 'img'] },
  // ECMA-130, clause 14: the sync field, an address and the mode.
  {
    mime: 'application/x-raw-cd-image',
    description: 'Raw CD image',
    alsoNamed: ['bin', 'img', 'iso', 'mdf'],
    container: true,
    signature: '00 FF FF FF FF FF FF FF FF FF FF 00',
    check: ({ head }) => isBetween(u8(head, 15), 1, 2),
    priority: -1,
  },
  // Nero's footer points at its list of chunks. The sectors before it may be an ISO 9660 volume.
  {
    mime: 'application/x-nrg',
    description: 'Nero disc image',
    extensions: ['nrg'],
    signature: [
      { offset: -12, bytes: '"NER5" 00 00 00' },
      { offset: -8, bytes: '"NERO"' },
    ],
  },
  // maxcso's README_CSO.md. GameCube tools use the same mark with a block size behind it.
  {
    mime: 'application/x-compressed-iso',
    description: 'Compressed ISO image',
    extensions: ['cso', 'zso'],
    alsoNamed: ['ciso'],
    signature: ['"CISO"', '"ZISO"'],
    check: ({ head }) => u32le(head, 4) <= 24,
  },
  // EZB Systems, "ISZ File Format Specification"
  { mime: 'application/x-isz', description: 'Zipped ISO image', extensions: ['isz'], signature: '"IsZ!"' },
  {
    mime: 'application/x-daa',
    description: 'PowerISO disc image',
    extensions: ['daa'],
    signature: '"DAA" 00 00 00 00 00 00 00 00 00 00 00 00 00',
  },
  {
    mime: 'application/x-alcohol-mds',
    description: 'Alcohol disc descriptor',
    alsoNamed: ['mds'],
    signature: '"MEDIA DESCRIPTOR"',
  },
  // Microsoft, "Virtual Hard Disk Image Format Specification": a fixed disk has only the footer.
  {
    mime: 'application/x-vhd-disk',
    description: 'Virtual PC disk image',
    extensions: ['vhd', 'vpc'],
    aliases: ['application/x-vhd', 'application/x-virtualbox-vhd'],
    signature: ['"conectix" 00 00 00', { offset: -512, range: 1, bytes: '"conectix" 00 00 00' }],
  },
  // [MS-VHDX]
  {
    mime: 'application/x-vhdx-disk',
    description: 'Hyper-V disk image',
    extensions: ['vhdx', 'avhdx'],
    aliases: ['application/x-virtualbox-vhdx', 'application/x-vhdx'],
    signature: '"vhdxfile"',
  },
  // VMware, "Virtual Disk Format 5.0": two kinds of sparse extent, and the descriptor.
  {
    mime: 'application/x-vmdk-disk',
    description: 'VMware disk image',
    extensions: ['vmdk'],
    aliases: ['application/x-virtualbox-vmdk', 'application/x-vmdk'],
    signature: ['"KDMV" ?? 00 00 00', '"COWD" 01 00 00 00', '"# Disk DescriptorFile"'],
    text: true,
  },
  // VirtualBox's VDICore.h
  {
    mime: 'application/x-vdi-disk',
    description: 'VirtualBox disk image',
    extensions: ['vdi'],
    aliases: ['application/x-virtualbox-vdi'],
    signature: { offset: 64, bytes: '7F 10 DA BE' },
  },
  // QEMU's docs/interop: qcow2, qed_spec and parallels
  {
    mime: 'application/x-qemu-disk',
    description: 'QEMU copy-on-write disk image',
    extensions: ['qcow2', 'qcow'],
    alsoNamed: ['img'],
    signature: '"QFI" FB 00 00 00',
  },
  {
    mime: 'application/x-qed-disk',
    description: 'QEMU enhanced disk image',
    extensions: ['qed'],
    alsoNamed: ['img'],
    signature: '"QED" 00',
    check: ({ head }) => isPowerOfTwo(u32le(head, 4)),
  },
  {
    mime: 'application/x-parallels-disk',
    description: 'Parallels disk image',
    alsoNamed: ['hds', 'hdd'],
    signature: ['"WithoutFreeSpace" 02 00', '"WithouFreSpacExt" 02 00'],
  },
  {
    mime: 'application/x-apple-sparse-image',
    description: 'Apple sparse disk image',
    extensions: ['sparseimage'],
    signature: '"sprs" 00 00 00 03',
  },
  // Android's libsparse/sparse_format.h
  {
    mime: 'application/x-android-sparse-image',
    description: 'Android sparse image',
    alsoNamed: ['img', 'simg'],
    signature: '3A FF 26 ED 01 00',
  },
  // libewf, "Expert Witness Compression Format"
  {
    mime: 'application/x-ewf',
    description: 'EnCase evidence file',
    extensions: ['e01', 'ex01', 'l01', 'lx01'],
    signature: ['"EVF" 09 0D 0A FF 00', '"LVF" 09 0D 0A FF 00', '"EVF2" 0D 0A 81 00', '"LEF2" 0D 0A 81 00'],
  },
  // UEFI Specification, 5.3: the header is in the second sector, of 512 or 4096 bytes.
  {
    mime: 'application/vnd.efi.img',
    description: 'Disk image with a GUID partition table',
    aliases: ['application/x-raw-disk-image'],
    alsoNamed: RAW_IMAGE_NAMES,
    content: 'sometimes',
    container: true,
    signature: [
      { offset: 512, bytes: '"EFI PART" 00 00 01 00' },
      { offset: 510, bytes: '55 AA', and: { offset: 4096, bytes: '"EFI PART" 00 00 01 00' } },
    ],
    priority: -1,
  },
  // UEFI Specification, 5.2.1
  {
    mime: 'application/x-mbr-disk-image',
    description: 'Disk image with a master boot record',
    alsoNamed: RAW_IMAGE_NAMES,
    container: true,
    signature: { offset: 510, bytes: '55 AA' },
    check: hasPartitionTable,
    priority: -3,
  },
  // Inside Macintosh: Devices, "The Partition Map"
  {
    mime: 'application/x-apple-partition-map',
    description: 'Disk image with an Apple partition map',
    alsoNamed: [...RAW_IMAGE_NAMES, 'cdr', 'toast'],
    container: true,
    signature: { bytes: '"ER"', and: { offset: 512, bytes: '"PM" 00 00' } },
    check: ({ head }) => u32be(head, 516) > 0,
    priority: -2,
  },
];
