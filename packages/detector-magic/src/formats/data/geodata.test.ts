import { be32, padded } from '#test/bytes';
import { testSamples } from '#test/samples';
import { testNearMisses } from '../archives/near-misses.fixtures.js';
import { samples } from './geodata.samples.js';

testSamples(samples);
testNearMisses([['application/x-shapefile', padded(100, be32(9994)), 'no version']]);
