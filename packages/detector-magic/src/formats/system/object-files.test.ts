import { bytes, layout, le16, le32, padded } from '#test/bytes';
import { testSamples } from '#test/samples';
import { testNearMisses } from '../archives/near-misses.fixtures.js';
import { samples } from './object-files.samples.js';

testSamples(samples);
testNearMisses([
  ['application/x-coff', padded(128, le16(0x14c), le16(1)), 'no section name'],
  [
    'application/x-coff',
    layout(128, { 0: bytes(le16(0x14c), le16(1)), 8: le32(5000), 20: '.text' }),
    'symbols beyond the end',
  ],
  ['application/x-omf', padded(32, 0x80, le16(9), '\x03a.c\0', 0x88), 'lengths that disagree'],
]);
