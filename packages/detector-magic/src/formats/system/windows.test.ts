import { le16, padded } from '#test/bytes';
import { testSamples } from '#test/samples';
import { testNearMisses } from '../archives/near-misses.fixtures.js';
import { samples } from './windows.samples.js';

testSamples(samples);
testNearMisses([
  ['application/x-ms-nls', padded(540, ...[13, 10, 65, 66, 67].map(le16)), 'UTF-16 text after a line break'],
  ['application/x-ft-windows-registry-hive', padded(512, 'regf'), 'no version'],
]);
