import { expect, test } from 'vitest';
import { layout, padded } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './trackers.samples.js';

testSamples(samples);

test.each([
  ['a script with a zero in it', padded(600, 'if true; then')],
  ['a tag without a song', layout(1100, { 1080: 'M.K.' })],
  ['letters before CH', layout(1100, { 950: 1, 1080: 'a-CH' })],
])('%s is not taken for one of these', (_, content) => {
  expect(samples.map(([mime]) => mime)).not.toContain(mimeOf(content));
});
