import { padded } from '#test/bytes';
import { testSamples } from '#test/samples';
import { samples } from './containers.samples.js';
import { testNearMisses } from './near-misses.fixtures.js';

testSamples(samples);
testNearMisses([
  ['application/zip', 'PK is short for primary key.', 'prose'],
  ['application/zip', padded(64, 'PK\x07\x08'), 'a data descriptor alone'],
]);
