import { be32, bytes, hex, layout, padded, randomBytes } from '#test/bytes';
import type { Sample } from '#test/sample';
import { frames } from './media.fixtures.js';

export const samples: Sample[] = [
  ['video/mp2t', frames('47 40 00 10', 188, 10)],
  ['video/mp2t', frames('47 40 00 10', 188, 2), 'two packets'],
  ['video/mp2t', frames('00 00 00 00 47 40 00 10', 192, 10), 'Blu-ray'],
  ['video/mp2t', frames('47 40 00 10', 204, 10), 'with error correction'],
  ['video/mp2t', frames('47 40 00 10', 188, 12).subarray(100), 'from the middle of a packet'],
  ['video/mpeg', padded(128, hex('00 00 01 BA 21')), 'MPEG-1 system'],
  ['video/mpeg', padded(128, hex('00 00 01 BA 44')), 'MPEG-2 program'],
  ['video/mpeg', padded(128, hex('00 00 01 B3 14 00 F0 14')), 'elementary'],
  ['video/mp4v-es', padded(128, hex('00 00 01 B0 01 00 00 01 B5'))],
  ['video/h263', bytes(hex('00 00 80 02 08 04'), randomBytes(64))],
  ['video/h264', padded(128, hex('00 00 00 01 09 F0 00 00 00 01 67 64 00 1F'))],
  ['video/h265', padded(128, hex('00 00 00 01 40 01 0C 01 FF FF'))],
  ['video/av1', padded(128, hex('12 00 0A 05 00 00 00 04 3C 32'))],
  ['video/vc1', padded(128, hex('00 00 01 0F DA 00 3B F2 1B 00 00 01 0E'))],
  ['video/x-dirac', padded(128, 'BBCD'), 'outside Ogg'],
  ['video/x-dnxhd', layout(64, { 0: hex('00 00 02 80 01'), 40: be32(1253) })],
  ['video/dv', layout(160, { 0: hex('1F 07 00 BF'), 80: hex('3F 07 00') })],
  ['video/x-ivf', padded(128, 'DKIF\0\0 \0VP90')],
  ['video/x-yuv4mpeg', bytes('YUV4MPEG2 W2 H2 F25:1\nFRAME\n', 'xxxxxx'), 'pixels that read as text'],
];
