import { le32, padded } from '#test/bytes';
import { testSamples } from '#test/samples';
import { testNearMisses } from '../archives/near-misses.fixtures.js';
import { samples } from './captures.samples.js';

testSamples(samples);
testNearMisses([['application/x-pcapng', padded(28, '\n\r\r\n', le32(28)), 'no byte-order magic']]);
