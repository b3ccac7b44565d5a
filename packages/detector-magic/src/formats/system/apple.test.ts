import { hex, padded } from '#test/bytes';
import { testSamples } from '#test/samples';
import { testNearMisses } from '../archives/near-misses.fixtures.js';
import { samples } from './apple.samples.js';

testSamples(samples);
testNearMisses([
  ['application/x-webarchive', padded(96, 'bplist00', hex('A101 5F100F'), 'WebMainResource'), 'a string in an array'],
]);
