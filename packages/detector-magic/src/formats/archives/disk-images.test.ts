import { hex, layout, le32, padded, randomBytes } from '#test/bytes';
import { testSamples } from '#test/samples';
import { samples } from './disk-images.samples.js';
import { testNearMisses } from './near-misses.fixtures.js';

testSamples(samples);
testNearMisses([
  ['application/x-mbr-disk-image', layout(1024, { 510: hex('55AA') }), 'no partition'],
  [
    'application/x-mbr-disk-image',
    layout(1024, { 446: randomBytes(64), 510: hex('55AA') }),
    'code in place of the table',
  ],
  ['application/x-compressed-iso', padded(32, 'CISO', le32(1 << 21)), 'a GameCube header'],
  ['application/vnd.efi.iso', `${' '.repeat(32_769)}CD001`, 'text'],
  ['application/x-qed-disk', padded(32, 'QED\0', le32(1000)), 'an impossible cluster size'],
]);
