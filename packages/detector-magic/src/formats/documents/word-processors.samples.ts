import { be16, bytes, hex, layout, le16, le32, utf16le } from '#test/bytes';
import type { Sample } from '#test/sample';
import { header } from '../graphics/header.fixtures.js';

export const samples: Sample[] = [
  ['application/rtf', '{\\rtf1\\ansi Hello}'],
  ['application/rtf', '\ufeff{\\rtf1\\ansi Hello}', 'after a byte-order mark'],
  ['application/x-pocket-word', header('{\\pwi\x15')],
  ['application/vnd.wordperfect', header('\xffWPC', le32(16), [1, 10, 0, 1])],
  ['application/x-wpg', header('\xffWPC', le32(16), [1, 22, 1, 0])],
  ['application/msword2', header(le16(0xa5db), le16(45))],
  ['application/msword5', header(be16(0xfe37), be16(0x23))],
  ['application/x-mswrite', layout(256, { 0: hex('31BE 0000 00AB'), 96: le16(2) })],
  ['application/x-msword-dos', header(hex('31BE 0000 00AB'))],
  ['application/vnd.lotus-wordpro', header('WordPro')],
  ['application/x-hwp', header('HWP Document File V3.00 \x1a\x01\x02\x03\x04\x05')],
  ['application/x-t602', '@CT 0\r\n@LM 1\r\nText\r\n'],
  ['application/x-wordstar', layout(256, { 0: hex('1D7D 0000 70'), 125: hex('7D00 1D') })],
  ['application/clarisworks', header(hex('0607 E100'), 'BOBO')],
  ['application/x-writenow', header('WriteNow', be16(2))],
  ['application/x-psion-word', header(le32(0x10000037), le32(0x1000006d), le32(0x1000007f))],
  ['application/x-ms-owner', layout(162, { 0: '\x04user', 54: le16(4), 56: utf16le('user') })],
  ['application/x-ms-owner', bytes('\x04user'.padEnd(55), le16(4), utf16le('user'.padEnd(54))), 'from Excel'],
];
