import { expect, test } from 'vitest';
import { hex, padded } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './game-media.samples.js';

testSamples(samples);

test.each([
  ['a word that starts like Bink', padded(64, 'BIKE')],
  ['an ADX mark without the copyright', padded(64, hex('80 00 00 20'))],
])('%s is not taken for one of these', (_, content) => {
  expect(samples.map(([mime]) => mime)).not.toContain(mimeOf(content));
});
