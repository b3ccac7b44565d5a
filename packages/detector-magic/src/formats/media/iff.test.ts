import { expect, test } from 'vitest';
import { be32, padded } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './iff.samples.js';

testSamples(samples);

test.each([
  ['prose', 'FORM 1: AIFF files'],
  ['a form that is not a name', padded(64, 'FORM', be32(56))],
])('%s is not taken for one of these', (_, content) => {
  expect(samples.map(([mime]) => mime)).not.toContain(mimeOf(content));
});
