import { padded } from '#test/bytes';
import { testSamples } from '#test/samples';
import { testNearMisses } from '../archives/near-misses.fixtures.js';
import { samples } from './science.samples.js';

testSamples(samples);
testNearMisses([
  ['application/fits', `SIMPLE  = True\n${'OTHER = 1\n'.repeat(20)}`, 'assignments'],
  ['application/x-grib', padded(32, 'GRIB', 0, 0, 0, 9), 'an unknown edition'],
  ['application/x-pds', 'PDS_VERSION_ID names the version.', 'prose'],
]);
