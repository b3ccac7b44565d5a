import { le16, padded } from '#test/bytes';
import { testSamples } from '#test/samples';
import { testNearMisses } from '../archives/near-misses.fixtures.js';
import { samples } from './statistics.samples.js';

testSamples(samples);
testNearMisses([
  ['application/x-stata-dta', padded(256, 114, 2, 1, 0, le16(1)), 'only zeros behind the header'],
  ['application/x-matlab-data', 'MATLAB 5.0 MAT-file is the header text.', 'prose'],
  ['application/x-spss-por', `${' '.repeat(40)}ASCII SPSS PORT FILE`, 'no tag'],
]);
