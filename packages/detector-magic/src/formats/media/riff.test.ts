import { expect, test } from 'vitest';
import { le32, padded } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './riff.samples.js';

testSamples(samples);

test.each([
  ['prose', 'RIFF is a WAVE container'],
  ['a form that is not a name', padded(64, 'RIFF', le32(56))],
])('%s is not taken for one of these', (_, content) => {
  expect(samples.map(([mime]) => mime)).not.toContain(mimeOf(content));
});
