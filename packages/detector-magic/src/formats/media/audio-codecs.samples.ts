import { be16, be32, bytes, hex, le16, le32, padded, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';
import { frames } from './media.fixtures.js';

const wavpack = (bitstream: number) =>
  bytes(padded(32, 'wvpk', le32(36), le16(0x410)), [2, 1, 0, 0], [0x80 + bitstream, 2, 0, 0], zeros(4));

export const samples: Sample[] = [
  ['audio/flac', padded(128, 'fLaC')],
  ['audio/x-ape', padded(128, 'MAC ', le16(3990))],
  ['audio/wavpack', wavpack(0x0a)],
  ['audio/x-wavpack-correction', wavpack(0x0b)],
  ['audio/x-musepack', padded(128, 'MPCKSH')],
  ['audio/x-musepack', padded(128, 'MP+', 0x17), 'version 7.1'],
  ['audio/x-tta', padded(128, 'TTA1')],
  ['audio/x-tak', padded(128, 'tBaK')],
  ['audio/x-optimfrog', padded(128, 'OFR ', 15)],
  ['application/x-shorten', padded(128, 'ajkg', 2)],
  ['audio/x-dsf', padded(128, 'DSD ', 28)],
  ['audio/amr', padded(128, '#!AMR\n')],
  ['audio/amr-wb', padded(128, '#!AMR-WB\n')],
  ['audio/evrc', padded(128, '#!EVRC\n')],
  ['audio/smv', padded(128, '#!SMV\n')],
  ['audio/ilbc', padded(128, '#!iLBC30\n')],
  ['audio/silk', padded(128, '\x02#!SILK_V3')],
  ['audio/x-gsm', frames('D8 20 A2 E1 5A 50', 33, 20)],
  ['audio/x-speex', padded(128, 'Speex   1.2')],
  ['audio/x-codec2', padded(128, hex('C0 DE C2 01 00 08'))],
  ['audio/x-qoa', padded(128, 'qoaf', be32(100), 2)],
  ['audio/x-caf', padded(128, 'caff', be16(1))],
  ['audio/basic', padded(128, '.snd', be32(24), be32(0), be32(1))],
  ['audio/x-adpcm', padded(128, '.snd', be32(24), be32(0), be32(23))],
  ['audio/x-dec-basic', padded(128, '.sd\0', le32(24), le32(0), le32(3))],
  ['audio/x-dec-adpcm', padded(128, '.sd\0', le32(24), le32(0), le32(23))],
  ['audio/x-voc', padded(128, 'Creative Voice File\x1a')],
  ['audio/x-nist', padded(128, 'NIST_1A\n   1024\n')],
  ['audio/x-ircam', padded(128, hex('64 A3 01 00 00 44 2C 47'), le32(2))],
  ['audio/x-sox', padded(128, '.SoX')],
  ['audio/x-avr', padded(128, '2BIT', zeros(10), be16(16))],
  ['audio/x-paris', padded(128, ' paf')],
  ['audio/x-wve', padded(128, 'ALawSoundFile**')],
  ['audio/x-pn-realaudio', padded(128, '.ra\xfd', be16(4))],
  ['audio/x-pn-audibleaudio', bytes(be32(8), hex('57 90 75 36'))],
  ['audio/x-twinvq', padded(128, 'TWIN97012000')],
  ['audio/x-oma', padded(128, 'ea3\x03')],
  ['audio/x-dss', padded(128, '\x02dss')],
  ['audio/x.sf3', padded(128, '\x81SF3\0\xe0\xd0\r\n\n\x02')],
  ['audio/x-iriver-pla', bytes(be32(1), 'iriver UMS PLA')],
];
