import { be32, hex, layout, le32, padded, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';

export const samples: Sample[] = [
  ['video/vnd.radgamettools.bink', padded(128, 'BIKi', zeros(16), le32(640), le32(480))],
  ['video/vnd.radgamettools.smacker', padded(128, 'SMK2', le32(320), le32(200))],
  ['video/x-roq', padded(128, hex('84 10 FF FF FF FF 1E 00'))],
  ['video/x-interplay-mve', padded(128, 'Interplay MVE File\x1a')],
  ['video/x-sega-film', padded(128, 'FILM', zeros(12), 'FDSC')],
  ['video/x-thp', padded(128, 'THP\0', be32(0x11000))],
  ['video/x-cri-usm', padded(128, 'CRID', zeros(28), '@UTF')],
  ['video/x-psmf', padded(128, 'PSMF0015')],
  ['audio/x-adx', layout(64, { 0: hex('80 00 00 20 03 12 04'), 30: '(c)CRI' })],
  ['audio/x-hca', padded(128, 'HCA\0', be32(0x2000060), 'fmt')],
  ['audio/x-vag', padded(128, 'VAGp')],
  ['audio/x-brstm', padded(128, 'RSTM\xfe\xff')],
  ['audio/x-bcstm', padded(128, 'CSTM\xff\xfe')],
  ['audio/x-bfstm', padded(128, 'FSTM\xff\xfe')],
  ['audio/x-fsb', padded(128, 'FSB5')],
  ['audio/x-wwise-bank', padded(128, 'BKHD', le32(24))],
  ['audio/x-xact-wave-bank', padded(128, 'WBND', le32(46))],
];
