import { be16, be32, bytes, hex, layout, le16, le32, padded, randomBytes, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';
import { ftyp } from './media.fixtures.js';

const mxfKey = hex('06 0E 2B 34 02 05 01 01 0D 01 02 01 01 02 04 00');

export const samples: Sample[] = [
  ['video/x-flv', padded(128, 'FLV', 1, 5, be32(9))],
  ['application/vnd.adobe.flash.movie', padded(128, 'FWS', 8, le32(128), 0x78)],
  ['application/vnd.adobe.flash.movie', padded(128, 'CWS', 10, le32(500), hex('78 9C')), 'deflated'],
  ['application/vnd.adobe.flash.movie', padded(128, 'ZWS', 13, le32(500), le32(100), 0x5d), 'LZMA'],
  ['application/mxf', padded(128, mxfKey)],
  ['application/mxf', bytes(randomBytes(500), mxfKey), 'after a run-in'],
  ['application/gxf', padded(128, hex('00 00 00 00 01 BC 00 00 01 70 00 00 00 00 E1 E2'))],
  ['application/vnd.rn-realmedia', padded(128, '.RMF', be32(18))],
  ['video/x-flic', layout(144, { 0: le32(144), 4: le16(0xaf12), 8: le16(320), 12: le16(8), 132: le16(0xf1fa) })],
  ['video/x-mng', padded(128, '\x8aMNG\r\n\x1a\n')],
  ['video/x-jng', padded(128, '\x8bJNG\r\n\x1a\n')],
  ['video/x-nsv', padded(128, 'NSVf')],
  ['video/x-nut', padded(128, 'nut/multimedia container')],
  ['video/x-sgi-movie', padded(128, 'MOVI', be16(2))],
  ['video/x-ms-wtv', padded(128, hex('B7D800203749DA11A64E0007E95EAD8D'))],
  ['video/x-nuv', padded(128, 'MythTVVideo')],
  ['video/vnd.vivo', padded(128, '\0\x70\r\nVersion:Vivo/0.90')],
  ['video/x-red-r3d', padded(128, be32(128), 'RED2')],
  ['video/x-magic-lantern', padded(128, 'MLVI', le32(52), 'v2.0')],
  ['video/x-phantom-cine', layout(84, { 0: 'CI,', 24: 44 })],
  ['video/x-dhav', padded(128, 'DHAV\xfd')],
  ['video/x-smjpeg', padded(128, '\0\nSMJPEG')],
  ['video/vnd.youtube.yt', ftyp('yt4 ')],
  ['application/x-dvd-ifo', padded(128, 'DVDVIDEO-VTS')],
  ['application/x-bluray-navigation', padded(128, 'MPLS0200')],
  ['application/x-pgs', padded(128, 'PG', zeros(8), 0x16, be16(11), zeros(11), 'PG')],
  ['application/x-ebu-stl', bytes('850STL25.0110009'.padEnd(1024), zeros(128))],
  ['application/x-moi', padded(256, 'V6', 0, 0, 1, 0)],
  ['video/x-dhav', layout(1100, { 0: 'DAHUA', 1024: 'DHAV\xfd' }), 'behind a file header'],
];
