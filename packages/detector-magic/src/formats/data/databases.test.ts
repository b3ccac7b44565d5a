import { hex, layout, le32, padded } from '#test/bytes';
import { testSamples } from '#test/samples';
import { testNearMisses } from '../archives/near-misses.fixtures.js';
import { samples } from './databases.samples.js';

testSamples(samples);
testNearMisses([
  ['application/x-berkeley-db', layout(512, { 12: le32(0x53162) }), 'no version'],
  ['application/x-mysql-table-definition', padded(64, hex('FE01')), 'no version'],
]);
