import { be32, le32, padded } from '#test/bytes';
import { testSamples } from '#test/samples';
import { testNearMisses } from './near-misses.fixtures.js';
import { samples } from './packages.samples.js';

testSamples(samples);
testNearMisses([
  ['application/x-chrome-extension', padded(32, 'Cr24', le32(99)), 'an unknown version'],
  ['application/x-mozilla-archive', padded(32, 'MAR1', be32(1000)), 'an index beyond the end'],
  ['application/x-zsync', 'zsync: command not found\n', 'a shell message'],
  ['application/x-bsdiff', 'BSDIFF40 opens every patch.', 'prose'],
]);
