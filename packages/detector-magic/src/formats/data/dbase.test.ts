import { bytes, layout, le16, le32, padded } from '#test/bytes';
import { testSamples } from '#test/samples';
import { testNearMisses } from '../archives/near-misses.fixtures.js';
import { samples } from './dbase.samples.js';

const start = bytes(3, 124, 5, 17, le32(0), le16(65), le16(11));

testSamples(samples);
testNearMisses([
  ['application/x-dbf', padded(66, start), 'no field'],
  ['application/x-dbf', layout(66, { 0: start, 32: 'NAME', 43: '?', 64: '\r' }), 'an unknown type of field'],
  ['application/x-dbf', layout(66, { 0: start, 2: 13, 32: 'NAME', 43: 'C', 64: '\r' }), 'a thirteenth month'],
]);
