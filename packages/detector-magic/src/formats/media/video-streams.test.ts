import { expect, test } from 'vitest';
import { be32, bytes, hex, padded } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './video-streams.samples.js';

testSamples(samples);

test.each([
  ['lines of 188 characters that start with G', `${'Gone'.padEnd(187)}\n`.repeat(10)],
  ['a run of the sync byte', bytes(Buffer.alloc(4000, 0x47), 0)],
  ['a count of one', padded(64, be32(1), be32(0x67000000))],
  ['a pack header without its marker bits', padded(64, hex('00 00 01 BA'))],
  ['numbers that start like H.263', padded(64, hex('00 00 80 02 08'))],
])('%s is not taken for one of these', (_, content) => {
  expect(samples.map(([mime]) => mime)).not.toContain(mimeOf(content));
});
