import { be16, be32, bytes, padded } from '#test/bytes';
import { testSamples } from '#test/samples';
import { testNearMisses } from '../archives/near-misses.fixtures.js';
import { samples } from './openpgp.samples.js';

testSamples(samples);
testNearMisses([
  ['application/pgp-signature', padded(64, 0xa3, 1), 'a compressed packet with no deflate stream'],
  ['application/pgp-encrypted', padded(64, 0x8c, 13, 4, 9, 3, 8), 'a session key and no data'],
  ['application/pgp-keys', bytes(0x98, 12, 4, be32(1e9), 1, be16(32), 1, 0, 0, 0), 'a modulus shorter than stated'],
  ['application/pgp-signature', padded(64, 0x88, 100, 4, 0, 1, 8), 'a packet longer than the file'],
]);
