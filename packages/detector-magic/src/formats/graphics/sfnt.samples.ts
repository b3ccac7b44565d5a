import { be16, be32, bytes, layout, le32, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';
import { header } from './header.fixtures.js';

const font = (version: string, ...tags: string[]) =>
  header(version, be16(tags.length), zeros(6), ...tags.map((tag) => bytes(tag, be32(1), be32(200), be32(8))));

export const samples: Sample[] = [
  ['font/ttf', font('\0\x01\0\0', 'cmap', 'glyf', 'head')],
  ['font/ttf', font('true', 'cmap', 'glyf'), "Apple's version tag"],
  ['font/otf', font('OTTO', 'CFF ', 'cmap')],
  ['font/otf', font('\0\x01\0\0', 'BASE', 'CFF2'), 'PostScript outlines under the TrueType version'],
  ['font/collection', header('ttcf', be32(0x10000), be32(2))],
  ['font/woff', header('wOFFOTTO', be32(256))],
  ['font/woff2', header('wOF2', be32(0x10000), be32(256))],
  ['application/vnd.ms-fontobject', layout(256, { 0: le32(256), 8: le32(0x20001), 34: 'LP' })],
];
