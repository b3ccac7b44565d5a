import { expect, test } from 'vitest';
import { be16, bytes, layout, le16, padded, zeros } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './spectrum.samples.js';

testSamples(samples);

test.each([
  ['a tape header with wrong parity', bytes(le16(19), 0, 3, 'AABBCCDDEE', zeros(6), 4)],
  ['a snapshot header without pages', layout(500, { 8: 1, 30: 23 })],
  ['a directory entry that miscounts its sectors', padded(512, 1, 'program   ', be16(4), 4, 1, 0b111)],
])('%s is not taken for one of these', (_, content) => {
  expect(samples.map(([mime]) => mime)).not.toContain(mimeOf(content));
});
