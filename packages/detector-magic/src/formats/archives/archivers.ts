import { latin1, u8, u16be, u32le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { arKind, isArcHeader, isArjHeader, isCpioHeader, isLhaHeader, isMacBinaryHeader } from './archiver-headers.js';
import { isBetween } from './fields.js';

/** Formats that hold several files, or the several forks of one. */
export const archiverFormats: readonly MagicFormat[] = [
  // 7-Zip's DOC/7zFormat.txt
  {
    mime: 'application/x-7z-compressed',
    description: '7-Zip archive',
    extensions: ['7z'],
    container: true,
    signature: '"7z" BC AF 27 1C',
    // The major version.
    check: ({ head }) => u8(head, 6) === 0,
  },
  // https://www.rarlab.com/technote.htm
  {
    mime: 'application/vnd.rar',
    description: 'RAR archive',
    extensions: ['rar'],
    aliases: ['application/x-rar-compressed', 'application/x-rar'],
    container: true,
    signature: ['"Rar!" 1A 07 00', '"Rar!" 1A 07 01 00', '"RE~^" 07 00'],
  },
  // ar(5)
  {
    mime: 'application/x-archive',
    description: 'Unix ar archive',
    extensions: ['a', 'ar'],
    aliases: ['application/x-unix-archive'],
    alsoNamed: ['lib', 'rlib'],
    container: true,
    signature: ['"!<arch>" 0A', '"!<thin>" 0A'],
    text: true,
    check: arKind,
  },
  // cpio(5): the two ASCII forms, and the binary one in either byte order.
  {
    mime: 'application/x-cpio',
    description: 'Cpio archive',
    extensions: ['cpio'],
    aliases: ['application/x-bcpio', 'application/x-sv4cpio', 'application/x-sv4crc'],
    alsoNamed: ['img', 'bcpio', 'sv4cpio', 'sv4crc'],
    container: true,
    signature: ['"070707"', '"070701"', '"070702"', 'C7 71', '71 C7'],
    check: isCpioHeader,
  },
  // [MS-CAB] Cabinet File Format
  {
    mime: 'application/vnd.ms-cab-compressed',
    description: 'Microsoft cabinet',
    extensions: ['cab'],
    aliases: ['application/x-cab'],
    alsoNamed: ['msu', 'xsn', 'onepkg', 'wsp'],
    container: true,
    signature: '"MSCF" 00 00 00 00',
  },
  // unshield's lib/cabfile.h
  {
    mime: 'application/x-installshield',
    description: 'InstallShield cabinet',
    alsoNamed: ['cab', 'hdr'],
    signature: '"ISc("',
  },
  // Microsoft, "Windows Imaging File Format"
  {
    mime: 'application/x-ms-wim',
    description: 'Windows image',
    extensions: ['wim', 'swm', 'esd'],
    signature: ['"MSWIM" 00 00 00', '"WLPWM" 00 00 00'],
  },
  // Microsoft Tape Format 1.00a: the TAPE block, whose offset to the first event is a whole word.
  {
    mime: 'application/x-ntbackup',
    description: 'Windows NT backup',
    extensions: ['bkf'],
    signature: { bytes: '"TAPE"', and: { offset: 20, bytes: '00 00 00 00 00 00 00 00' } },
    check: ({ head }) => isBetween(u8(head, 10), 1, 28) && u8(head, 8) % 4 === 0,
  },
  // LHa for UNIX, header.doc
  {
    mime: 'application/x-lha',
    description: 'LHA archive',
    extensions: ['lzh', 'lha'],
    aliases: ['application/x-lzh-compressed', 'application/x-lharc', 'application/x-lzh'],
    alsoNamed: ['lzs', 'pma'],
    signature: { offset: 2, bytes: '"-" ?? ?? ?? "-"' },
    check: isLhaHeader,
  },
  // ARJ's TECHNOTE.TXT
  {
    mime: 'application/x-arj',
    description: 'ARJ archive',
    extensions: ['arj'],
    aliases: ['application/x-arj-compressed'],
    signature: '60 EA',
    check: isArjHeader,
  },
  // "Technical information of the archiver ACE"
  {
    mime: 'application/x-ace-compressed',
    description: 'ACE archive',
    extensions: ['ace'],
    aliases: ['application/x-ace'],
    alsoNamed: ['cba'],
    signature: { offset: 7, bytes: '"**ACE**"' },
  },
  // System Enhancement Associates' ARC
  {
    mime: 'application/x-arc',
    description: 'ARC archive',
    alsoNamed: ['arc', 'ark', 'pak'],
    signature: { bytes: '1A 00', mask: 'FF F0' },
    check: isArcHeader,
  },
  { mime: 'application/x-freearc', description: 'FreeArc archive', alsoNamed: ['arc'], signature: '"ArC" 01' },
  // zoo.h: the tag follows 20 bytes of free text.
  {
    mime: 'application/x-zoo',
    description: 'Zoo archive',
    extensions: ['zoo'],
    signature: { offset: 20, bytes: 'DC A7 C4 FD' },
  },
  {
    mime: 'application/x-uc2-compressed',
    description: 'UltraCompressor II archive',
    extensions: ['uc2'],
    signature: '"UC2" 1A',
  },
  { mime: 'application/x-alz', description: 'ALZip archive', extensions: ['alz'], signature: '"ALZ" 01' },
  // ESTsoft, "EGG Format Specification"
  { mime: 'application/x-egg-archive', description: 'EGG archive', alsoNamed: ['egg'], signature: '"EGGA" 00 01' },
  // "The ZPAQ Open Standard Format": a block, with or without the tag that locates it.
  {
    mime: 'application/x-zpaq',
    description: 'ZPAQ archive',
    extensions: ['zpaq'],
    signature: ['"7kSt" A0 31 83 D3 8C B2 28 B0 D3', '"zPQ" 01 01', '"zPQ" 02 01'],
  },
  { mime: 'application/x-qpress', description: 'Qpress archive', extensions: ['qp'], signature: '"qpress10"' },
  // The dar documentation, "Archive structure": a number, a label, then two flag letters.
  {
    mime: 'application/x-dar',
    description: 'Dar archive',
    extensions: ['dar'],
    signature: '00 00 00 7B',
    check: ({ head }) => /^[TNE][TNS]$/.test(latin1(head, 14, 16)),
  },
  // xar's xar.h
  {
    mime: 'application/x-xar',
    description: 'XAR archive',
    extensions: ['xar', 'xip'],
    alsoNamed: ['pkg', 'mpkg', 'safariextz'],
    container: true,
    signature: '"xar!" 00',
    check: ({ head }) => u16be(head, 4) >= 28,
  },
  // https://github.com/electron/asar#format
  {
    mime: 'application/x-asar',
    description: 'Electron archive',
    extensions: ['asar'],
    signature: { bytes: '04 00 00 00', and: { offset: 16, bytes: '"{" 22 "files" 22' } },
    check: ({ head }) => u32le(head, 12) < u32le(head, 4),
  },
  // Eelco Dolstra, "The Purely Functional Software Deployment Model", figure 5.2
  {
    mime: 'application/x-nix-nar',
    description: 'Nix archive',
    alsoNamed: ['nar'],
    signature: '0D 00 00 00 00 00 00 00 "nix-archive-1"',
  },
  {
    mime: 'application/x-apple-archive',
    description: 'Apple archive',
    alsoNamed: ['aar', 'yaa'],
    signature: ['"AA01" ?? ?? "TYP1"', '"YAA1" ?? ?? "TYP1"'],
  },
  // The classic format has a second mark after its length; version 5 opens with a notice.
  {
    mime: 'application/x-stuffit',
    description: 'StuffIt archive',
    extensions: ['sit'],
    aliases: ['application/stuffit', 'application/x-sit'],
    alsoNamed: ['sea'],
    signature: ['"SIT!"', '"StuffIt (c)1997"', '"S" ?? ?? ?? ?? ?? ?? ?? ?? ?? "rLau"'],
  },
  {
    mime: 'application/x-stuffitx',
    description: 'StuffIt X archive',
    extensions: ['sitx'],
    aliases: ['application/x-sitx'],
    signature: ['"StuffIt!"', '"StuffIt?"'],
  },
  // The MacBinary I, II and III standards
  {
    mime: 'application/x-macbinary',
    description: 'MacBinary file',
    extensions: ['macbin'],
    aliases: ['application/macbinary'],
    alsoNamed: ['bin'],
    container: true,
    signature: { bytes: '00 00', mask: 'FF C0' },
    check: isMacBinaryHeader,
  },
  // RFC 1740, appendices A and B. Both kinds of file take the name of the file that they describe.
  {
    mime: 'application/applefile',
    description: 'AppleSingle file',
    alsoNamed: ['as'],
    container: true,
    signature: '00 05 16 00 00 ?? 00 00',
  },
  {
    mime: 'multipart/appledouble',
    description: 'AppleDouble header file',
    container: true,
    signature: '00 05 16 07 00 ?? 00 00',
  },
  // ISO 28500
  {
    mime: 'application/warc',
    description: 'Web archive (WARC)',
    extensions: ['warc'],
    signature: ['"WARC/1."', '"WARC/0."'],
    text: true,
    check: ({ head }) => /^\d{1,2}\r?\n[\w-]+:/.test(latin1(head, 7, 64)),
  },
  // Internet Archive, "Arc File Format"
  {
    mime: 'application/x-internet-archive',
    description: 'Internet Archive ARC file',
    alsoNamed: ['arc'],
    signature: '"filedesc://"',
    text: true,
    check: ({ head }) => /^\S+ \S+ \d{14} /.test(latin1(head, 0, 512)),
  },
  // https://wiki.openzim.org/wiki/ZIM_file_format
  {
    mime: 'application/x-openzim',
    description: 'ZIM archive',
    extensions: ['zim'],
    aliases: ['application/x-zim'],
    signature: '"ZIM" 04',
  },
  // "Parity Volume Set Specification 2.0"
  {
    mime: 'application/x-par2',
    description: 'Parchive recovery file',
    extensions: ['par2'],
    signature: '"PAR2" 00 "PKT"',
  },
  // dumprestore.h: the tape's header record, in either byte order
  {
    mime: 'application/x-tika-unix-dump',
    description: 'Unix dump archive',
    aliases: ['application/x-unix-dump'],
    alsoNamed: ['dump'],
    signature: [
      { bytes: '01 00 00 00', and: { bytes: '6C EA 00 00', offset: 24 } },
      { bytes: '00 00 00 01', and: { bytes: '00 00 EA 6C', offset: 24 } },
    ],
  },
  { mime: 'application/x-dms', description: 'Amiga Disk Masher archive', alsoNamed: ['dms'], signature: '"DMS!"' },
];
