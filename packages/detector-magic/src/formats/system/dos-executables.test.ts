import { bytes, randomBytes } from '#test/bytes';
import { testSamples } from '#test/samples';
import { testNearMisses } from '../archives/near-misses.fixtures.js';
import { samples } from './dos-executables.samples.js';

testSamples(samples);
testNearMisses([
  ['application/x-dosexec', 'MZ,Mozambique\nNA,Namibia\nNC,New Caledonia\n', 'a table'],
  ['application/x-dosexec', bytes('MZ', randomBytes(512)), 'random bytes'],
]);
