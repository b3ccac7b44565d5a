import { be32, padded } from '#test/bytes';
import { testSamples } from '#test/samples';
import { testNearMisses } from '../archives/near-misses.fixtures.js';
import { samples } from './secrets.samples.js';

testSamples(samples);
testNearMisses([
  ['application/x-kerberos-keytab', padded(70, 5, 2, be32(64)), 'no principal'],
  ['application/vnd.age', 'age-encryption.org/v1\nis the specification.\n', 'prose'],
]);
