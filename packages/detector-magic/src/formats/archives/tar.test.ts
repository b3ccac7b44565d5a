import { zeros } from '#test/bytes';
import { testSamples } from '#test/samples';
import { testNearMisses } from './near-misses.fixtures.js';
import { samples, tarOf } from './tar.samples.js';

testSamples(samples);
testNearMisses([
  ['application/x-tar', tarOf('a.txt', { checksum: () => 'no sum\0 ' }), 'no checksum'],
  ['application/x-tar', zeros(1024), 'only zeros'],
  ['application/ovf', tarOf('machine.ovf.txt'), 'another first member'],
]);
