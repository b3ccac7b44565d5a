import { u16be, u16le, u32be, u32le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { isExtSuperblock, isFatBootSector } from './disk-headers.js';
import { isBetween, isPowerOfTwo } from './fields.js';

const IMAGE_NAMES = ['img', 'raw', 'bin', 'dd', 'fs'];

/** A volume that may be the start of a fixed VHD, an Apple disk image or a hybrid disc waits for their marks. */
const volume = (format: MagicFormat): MagicFormat => ({ alsoNamed: [...IMAGE_NAMES, 'dmg'], priority: -2, ...format });

/** Images of one file system or volume. */
export const fileSystemFormats: readonly MagicFormat[] = [
  // Microsoft, "FAT32 File System Specification": a short or a near jump, then the parameter block.
  volume({
    mime: 'application/x-fat-diskimage',
    description: 'FAT file system image',
    extensions: ['ima', 'vfd'],
    alsoNamed: [...IMAGE_NAMES, 'dmg', 'dsk', 'flp'],
    signature: ['EB ?? 90', 'E9'],
    check: isFatBootSector,
  }),
  // Microsoft, "exFAT file system specification"
  volume({
    mime: 'application/x-exfat-image',
    description: 'exFAT file system image',
    signature: 'EB 76 90 "EXFAT   "',
  }),
  volume({ mime: 'application/x-ntfs-image', description: 'NTFS file system image', signature: 'EB ?? 90 "NTFS    "' }),
  // libbde, "BitLocker Drive Encryption (BDE) format"
  volume({
    mime: 'application/x-bitlocker-volume',
    description: 'BitLocker encrypted volume',
    signature: 'EB ?? 90 "-FVE-FS-"',
  }),
  // Apple Technical Note TN1150, and Inside Macintosh: Files
  volume({
    mime: 'application/x-hfsplus-image',
    description: 'HFS Plus file system image',
    signature: [
      { offset: 1024, bytes: '"H+" 00 04' },
      { offset: 1024, bytes: '"HX" 00 05' },
    ],
    check: ({ head }) => isPowerOfTwo(u32be(head, 1064)),
  }),
  volume({
    mime: 'application/x-hfs-image',
    description: 'HFS file system image',
    alsoNamed: [...IMAGE_NAMES, 'dmg', 'dsk', 'hfs', 'hfv'],
    signature: { offset: 1024, bytes: '"BD"', and: { offset: 1038, bytes: '00 03' } },
    check: ({ head }) => u32be(head, 1044) > 0 && u32be(head, 1044) % 512 === 0,
  }),
  // "Apple File System Reference", nx_superblock_t
  volume({
    mime: 'application/x-apfs-image',
    description: 'APFS container image',
    signature: { offset: 32, bytes: '"NXSB"' },
    check: ({ head }) => isPowerOfTwo(u32le(head, 36)),
  }),
  // The Linux kernel's Documentation/filesystems, and its headers, for all that follow.
  {
    mime: 'application/x-ext-image',
    description: 'Ext2, ext3 or ext4 file system image',
    extensions: ['ext4', 'ext3', 'ext2'],
    alsoNamed: IMAGE_NAMES,
    signature: { offset: 1080, bytes: '53 EF' },
    check: isExtSuperblock,
  },
  {
    mime: 'application/x-btrfs-image',
    description: 'Btrfs file system image',
    alsoNamed: IMAGE_NAMES,
    signature: { offset: 0x10040, bytes: '"_BHRfS_M"' },
  },
  {
    mime: 'application/x-xfs-image',
    description: 'XFS file system image',
    alsoNamed: IMAGE_NAMES,
    signature: '"XFSB" 00',
    check: ({ head }) => isPowerOfTwo(u32be(head, 4)),
  },
  {
    mime: 'application/x-f2fs-image',
    description: 'F2FS file system image',
    alsoNamed: IMAGE_NAMES,
    signature: { offset: 1024, bytes: '10 20 F5 F2' },
  },
  {
    mime: 'application/x-erofs-image',
    description: 'EROFS file system image',
    alsoNamed: [...IMAGE_NAMES, 'erofs'],
    signature: { offset: 1024, bytes: 'E2 E1 F5 E0' },
    text: false,
  },
  {
    mime: 'application/vnd.squashfs',
    description: 'SquashFS file system image',
    extensions: ['sqsh', 'squashfs', 'sqfs'],
    aliases: ['application/x-squashfs'],
    alsoNamed: [...IMAGE_NAMES, 'sfs'],
    container: true,
    signature: ['"hsqs"', '"sqsh"'],
    check: ({ head }) => isBetween(u16le(head, 28), 1, 4) || isBetween(u16be(head, 28), 1, 4),
  },
  {
    mime: 'application/x-cramfs-image',
    description: 'Cramfs file system image',
    alsoNamed: [...IMAGE_NAMES, 'cramfs'],
    signature: ['45 3D CD 28', '28 CD 3D 45'],
  },
  {
    mime: 'application/x-romfs-image',
    description: 'Romfs file system image',
    alsoNamed: [...IMAGE_NAMES, 'romfs'],
    signature: '"-rom1fs-"',
  },
  // The first node is a clean marker, a directory entry or an inode.
  {
    mime: 'application/x-jffs2-image',
    description: 'JFFS2 file system image',
    extensions: ['jffs2'],
    alsoNamed: IMAGE_NAMES,
    signature: ['85 19 03 20', '85 19 01 E0', '85 19 02 E0', '19 85 20 03', '19 85 E0 01', '19 85 E0 02'],
  },
  {
    mime: 'application/x-ubi-image',
    description: 'UBI flash image',
    extensions: ['ubi'],
    alsoNamed: IMAGE_NAMES,
    signature: '"UBI#" 01 00 00 00',
  },
  {
    mime: 'application/x-ubifs-image',
    description: 'UBIFS file system image',
    extensions: ['ubifs'],
    alsoNamed: IMAGE_NAMES,
    signature: '31 18 10 06',
  },
  {
    mime: 'application/x-linux-swap',
    description: 'Linux swap area',
    alsoNamed: [...IMAGE_NAMES, 'swap'],
    signature: [
      { offset: 4086, bytes: '"SWAPSPACE2"' },
      { offset: 4086, bytes: '"SWAP-SPACE"' },
    ],
  },
  // LVM2's lib/label/label.h
  {
    mime: 'application/x-lvm-volume',
    description: 'LVM physical volume',
    alsoNamed: IMAGE_NAMES,
    signature: { offset: 512, bytes: '"LABELONE"', and: { offset: 536, bytes: '"LVM2 001"' } },
  },
  // "LUKS On-Disk Format Specification"
  {
    mime: 'application/x-luks',
    description: 'LUKS encrypted volume',
    extensions: ['luks'],
    alsoNamed: IMAGE_NAMES,
    signature: '"LUKS" BA BE 00',
  },
];
