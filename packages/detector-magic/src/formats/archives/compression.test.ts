import { detectSync } from 'filesniff';
import { expect, test } from 'vitest';
import { be32, bytes, hex, le32, le64, padded, zeros } from '#test/bytes';
import { testSamples } from '#test/samples';
import { hostile, samples } from './compression.samples.js';
import { testNearMisses } from './near-misses.fixtures.js';

testSamples(samples);
testNearMisses([
  ['application/gzip', padded(32, hex('1F8B08E0')), 'reserved flags'],
  ['application/x-bzip2', padded(32, 'BZh9 text'), 'no block mark'],
  ['application/x-bzip1', 'BZ09 is a postcode', 'prose'],
  ['application/x-compress', padded(32, hex('1F9D90 FFFF')), 'a first code that is no literal'],
  ['application/x-unix-pack', padded(32, hex('1F1E'), be32(3), 2, 2, 2), 'an overfull tree'],
  ['application/x-lzma', padded(512, 0x5d, le32(1 << 23)), 'no content in a long file'],
  ['application/x-lzma', bytes(0x5d, le32(1 << 23), le64(500), 1, zeros(32)), 'a range coder that starts wrongly'],
  ['application/zstd', padded(64, hex('502A4D18')), 'a skippable frame and no other'],
]);

test.each(hostile)('$name', ({ build, mime, limit }) => {
  expect(detectSync(build())).toMatchObject({ mime, limit });
});
