import { be16, be32, hex, padded } from '#test/bytes';
import { testSamples } from '#test/samples';
import { testNearMisses } from '../archives/near-misses.fixtures.js';
import { samples } from './mach-o.samples.js';

testSamples(samples);
testNearMisses([
  ['application/x-mach-o-universal', padded(64, hex('CAFEBABE'), be32(45), be16(0)), 'the oldest Java class'],
  ['application/x-mach-o-universal', padded(64, hex('CAFEBABE')), 'no architecture'],
]);
