import { le16, padded, zeros } from '#test/bytes';
import { testSamples } from '#test/samples';
import { testNearMisses } from '../archives/near-misses.fixtures.js';
import { samples } from './unix.samples.js';

testSamples(samples);
testNearMisses([
  ['application/x-terminfo', padded(64, le16(0o432), le16(20), zeros(8), 'dumb'), 'names shorter than stated'],
  ['application/vnd.java.hprof', 'JAVA PROFILE 1.0.1, created today\n', 'the text form'],
]);
