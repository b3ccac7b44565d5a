import { expect, test } from 'vitest';
import { layout, padded } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './nintendo.samples.js';

testSamples(samples);

test.each([
  ['a card header with no card size', layout(512, { 256: 'HEAD' })],
  ['a compressed disc of no known console', padded(128, 'RVZ', 1)],
  ['an erased chip', Buffer.alloc(0x1_0000, 0xff)],
])('%s is not taken for one of these', (_, content) => {
  expect(samples.map(([mime]) => mime)).not.toContain(mimeOf(content));
});
