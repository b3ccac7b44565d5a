import { le32, padded } from '#test/bytes';
import { testSamples } from '#test/samples';
import { testNearMisses } from '../archives/near-misses.fixtures.js';
import { samples } from './sequences.samples.js';

testSamples(samples);

testNearMisses([['application/x-affymetrix-cel', padded(64, ...[64, 4, 5, 5, 9].map(le32)), 'other numbers']]);
