import { be16, be32, bytes, hex, layout, le16, le32, le64, padded } from '#test/bytes';
import type { Sample } from '#test/sample';

const arWith = (name: string) => `!<arch>\n${name.padEnd(48)}${'4'.padEnd(10)}\`\n2.0\n`;
const binaryCpio = (word: typeof le16) => layout(64, { 0: word(0o70707), 6: word(0o100644), 20: word(2), 26: 'a' });
const macBinary = (parts: Record<number, string | Uint8Array>) =>
  layout(256, { 1: '\x04Note', 65: 'TEXTttxt', 83: be32(100), ...parts });

export const samples: Sample[] = [
  ['application/x-7z-compressed', padded(32, '7z', hex('BCAF271C0004'))],
  ['application/vnd.rar', padded(32, 'Rar!\x1a\x07\0')],
  ['application/vnd.rar', padded(32, 'Rar!\x1a\x07\x01\0'), 'version 5'],
  ['application/x-archive', arWith('a.txt/')],
  ['application/x-archive', '!<arch>\n', 'empty'],
  ['application/vnd.debian.binary-package', arWith('debian-binary')],
  ['application/x-cpio', bytes('070707', '0'.repeat(53), '000002', '0'.repeat(11), 'a\0'), 'portable'],
  ['application/x-cpio', bytes('070701', '0'.repeat(88), '0000000B', '0'.repeat(8), 'TRAILER!!!\0'), 'new ASCII'],
  ['application/x-cpio', binaryCpio(le16), 'binary'],
  ['application/x-cpio', binaryCpio(be16), 'binary, big-endian'],
  ['application/vnd.ms-cab-compressed', padded(64, 'MSCF')],
  ['application/x-installshield', padded(64, 'ISc(')],
  ['application/x-ms-wim', padded(208, 'MSWIM')],
  ['application/x-ntbackup', padded(1024, 'TAPE', le32(0), le16(140), 14)],
  ['application/x-lha', padded(64, 30, 0, '-lh5-')],
  ['application/x-lha', layout(64, { 0: le16(60), 2: '-lhd-', 20: 2 }), 'a level 2 folder'],
  ['application/x-arj', padded(64, hex('60EA'), le16(40), 30, 11, 1, 0, 0, 0, 2)],
  ['application/x-ace-compressed', layout(64, { 2: 49, 7: '**ACE**' })],
  ['application/x-arc', bytes(layout(29, { 0: '\x1a\x02A.TXT', 15: le32(2) }), 'hi\x1a\0')],
  ['application/x-freearc', padded(32, 'ArC\x01')],
  ['application/x-zoo', layout(64, { 0: 'ZOO 2.10 Archive.\x1a', 20: le32(0xfdc4a7dc) })],
  ['application/x-uc2-compressed', padded(32, 'UC2\x1a')],
  ['application/x-alz', padded(32, 'ALZ\x01\n')],
  ['application/x-egg-archive', padded(32, 'EGGA\0\x01')],
  ['application/x-zpaq', padded(32, 'zPQ\x02\x01')],
  ['application/x-qpress', padded(32, 'qpress10')],
  ['application/x-dar', padded(32, be32(123), '0123456789TT')],
  ['application/x-xar', padded(32, 'xar!', be16(28), be16(1))],
  ['application/x-asar', bytes(le32(4), le32(20), le32(16), le32(12), '{"files":{}}')],
  ['application/x-nix-nar', padded(32, le64(13), 'nix-archive-1')],
  ['application/x-apple-archive', padded(32, 'AA01', le16(26), 'TYP1D')],
  ['application/x-stuffit', padded(32, 'SIT!', be16(1), be32(32), 'rLau')],
  ['application/x-stuffit', padded(32, 'ST65', be16(1), be32(32), 'rLau'), 'an installer'],
  ['application/x-stuffit', padded(128, 'StuffIt (c)1997-2002 Aladdin'), 'version 5'],
  ['application/x-stuffitx', padded(32, 'StuffIt!')],
  ['application/x-macbinary', macBinary({}), 'version I'],
  ['application/x-macbinary', macBinary({ 122: hex('8181 CE7C') }), 'version II'],
  ['application/x-macbinary', macBinary({ 102: 'mBIN' }), 'version III'],
  ['application/applefile', padded(64, be32(0x51600), be32(0x20000))],
  ['multipart/appledouble', padded(64, be32(0x51607), be32(0x20000), 'Mac OS X        ')],
  ['application/warc', 'WARC/1.1\r\nWARC-Type: warcinfo\r\n\r\n'],
  ['application/x-internet-archive', 'filedesc://a.arc 0.0.0.0 20010203040506 text/plain 76\n1 0 Crawler\n'],
  ['application/x-openzim', padded(80, le32(72173914), le16(6))],
  ['application/x-par2', padded(64, 'PAR2\0PKT')],
];
