import { hex, layout, le16, padded, randomBytes } from '#test/bytes';
import { testSamples } from '#test/samples';
import { samples } from './file-systems.samples.js';
import { testNearMisses } from './near-misses.fixtures.js';

testSamples(samples);
testNearMisses([
  ['application/x-fat-diskimage', padded(512, hex('EB3C90'), 'MSDOS5.0', le16(500)), 'an impossible sector size'],
  ['application/x-ext-image', layout(2048, { 1024: randomBytes(128), 1080: le16(0xef53) }), 'only the magic'],
  ['application/vnd.squashfs', padded(96, 'hsqs'), 'no version'],
]);
