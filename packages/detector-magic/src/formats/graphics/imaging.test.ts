import { hex, padded } from '#test/bytes';
import { testSamples } from '#test/samples';
import { testNearMisses } from '../archives/near-misses.fixtures.js';
import { samples } from './imaging.samples.js';

testSamples(samples);

testNearMisses([
  ['image/x-ifunc-im', 'Image type: a portrait\n', 'prose'],
  ['image/x-spider', padded(1024, hex('0000803F')), 'other floats'],
]);
