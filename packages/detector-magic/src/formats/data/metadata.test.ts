import { testSamples } from '#test/samples';
import { testNearMisses } from '../archives/near-misses.fixtures.js';
import { samples } from './metadata.samples.js';

testSamples(samples);
testNearMisses([['application/marc', '0123456789012345678945000123456789012345', 'a long number']]);
