import { bytes, hex } from '#test/bytes';
import { testSamples } from '#test/samples';
import { testNearMisses } from '../archives/near-misses.fixtures.js';
import { samples } from './tiles.samples.js';

testSamples(samples);

testNearMisses([
  ['application/vnd.mapbox-vector-tile', bytes(hex('1A 07 0A 05'), 'roads'), 'another message with a name'],
]);
