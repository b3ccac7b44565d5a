import { expect, test } from 'vitest';
import { padded } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './music.samples.js';

testSamples(samples);

test.each([
  ['a note about SAP', 'SAP\r\nis down again\r\n'],
  ['an unknown console', padded(64, 'PSF', 0x7f)],
])('%s is not taken for one of these', (_, content) => {
  expect(samples.map(([mime]) => mime)).not.toContain(mimeOf(content));
});
