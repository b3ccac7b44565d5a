import { be32, layout, le16, padded, zeros } from '#test/bytes';
import type { Sample } from '#test/sample';

const mod = (tag: string) => layout(1100, { 0: 'song', 45: 64, 950: 1, 1080: tag });

export const samples: Sample[] = [
  ['audio/x-mod', mod('M.K.')],
  ['audio/x-mod', mod('16CH'), 'sixteen channels'],
  ['audio/x-xm', padded(128, 'Extended Module: ')],
  ['audio/x-xi', padded(128, 'Extended Instrument: ')],
  ['audio/x-it', padded(128, 'IMPM')],
  ['audio/x-iti', padded(128, 'IMPI')],
  ['audio/x-s3m', layout(96, { 28: [0x1a, 0x10], 44: 'SCRM' })],
  ['audio/x-stm', layout(48, { 20: '!Scream!\x1a\x02' })],
  ['audio/x-669', layout(600, { 0: 'if', 110: [1, 1, 0, 0, 0xff], 241: 4, 369: 63 })],
  ['audio/x-med', padded(128, 'MMD1', be32(128), be32(52))],
  ['audio/x-mtm', padded(128, 'MTM\x10')],
  ['audio/x-ult', padded(128, 'MAS_UTrack_V004')],
  ['audio/x-mo3', padded(128, 'MO3\x05')],
  ['audio/x-dsp', padded(128, 'DSm\x1a ')],
  ['audio/x-dsm', padded(128, 'RIFF', zeros(4), 'DSMFSONG')],
  ['audio/x-far', padded(128, 'FAR\xfe')],
  ['audio/x-oktalyzer', padded(128, 'OKTASONGCMOD')],
  ['audio/x-ptm', layout(96, { 28: 0x1a, 44: 'PTMF' })],
  ['audio/x-dbm', padded(128, 'DBM0\x02\x21')],
  ['audio/x-digitrakker', padded(128, 'DMDL\x11IN')],
  ['audio/x-xtracker', padded(128, 'DDMF\x08XTRACKER')],
  ['audio/x-mt2', padded(128, 'MT20', zeros(4), le16(0x250))],
  ['audio/x-psm', padded(128, 'PSM ', zeros(4), 'FILE')],
  ['audio/x-ahx', padded(128, 'THX\x01')],
  ['audio/x-famitracker', padded(128, 'FamiTracker Module')],
  ['audio/x-sunvox', padded(128, 'SVOX')],
];
