import { expect, test } from 'vitest';
import { layout } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { wordProcessorFormats } from './word-processors.js';
import { samples } from './word-processors.samples.js';

testSamples(samples);

test.each([
  ['prose', 'An RTF file opens with {\\rtf1 and so on.\n'],
  ['an owner file with one name', layout(162, { 0: '\x04user' })],
])('rejects %s', (_, content) => {
  expect(wordProcessorFormats.map(({ mime }) => mime)).not.toContain(mimeOf(content));
});
