import { be16, be32, bytes, hex, layout, le16, le32, padded } from '#test/bytes';
import type { Sample } from '#test/sample';

export const samples: Sample[] = [
  ['application/x-coff', layout(128, { 0: bytes(le16(0x8664), le16(1)), 8: le32(100), 20: '.text' })],
  ['application/x-coff', layout(128, { 0: hex('0000FFFF0200 6486'), 12: hex('C7A1BAD1EEBAA94B') }), 'big object'],
  ['application/x-xcoff', layout(128, { 0: bytes(be16(0x1df), be16(1)), 20: '.text' })],
  ['application/x-omf', padded(32, 0x80, le16(5), '\x03a.c\0', 0x88)],
  ['application/x-pef-executable', padded(40, 'Joy!peffpwpc')],
  ['application/x-ms-pdb', padded(64, 'Microsoft C/C++ MSF 7.00\r\n\x1aDS')],
  ['application/x-ms-pdb', padded(64, 'BSJB', le16(1), le16(1), le32(0), le32(12), 'PDB v1.0'), 'portable'],
  ['application/x-ms-resource', padded(32, le32(0), le32(32), le32(0xffff), le32(0xffff))],
  ['application/x-ms-typelib', padded(64, 'MSFT', le32(0x10002))],
  ['application/x-dotnet-resources', padded(64, le32(0xbeefcace), le32(1))],
  ['application/x-gobject-typelib', padded(64, 'GOBJ\nMETADATA\r\n\x1a\x04')],
  ['application/x-precompiled-header', padded(64, 'gpchC014')],
  ['application/x-gcov-notes', padded(32, 'oncg*22B')],
  ['application/x-gcov-data', padded(32, 'adcg*22B')],
  ['application/x-rust-metadata', padded(32, 'rust', be32(9))],
  ['application/x-dyld-cache', padded(64, 'dyld_v1  arm64e')],
];
