import { be32, hex, le16, padded } from '#test/bytes';
import { testSamples } from '#test/samples';
import { testNearMisses } from '../archives/near-misses.fixtures.js';
import { samples } from './bytecode.samples.js';

testSamples(samples);
testNearMisses([
  ['application/java-vm', padded(32, hex('CAFEBABE'), be32(2), be32(7)), 'a universal binary'],
  ['application/x-python-bytecode', padded(64, le16(3531), '\r\n'), 'no code object'],
  ['application/x-python-bytecode', 'ok\r\nthe cat sat on the mat\r\n', 'a short first line'],
]);
