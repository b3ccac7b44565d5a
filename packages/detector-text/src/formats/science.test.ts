import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './science.samples.js';

testSamples(samples);

test.each([
  ['a quotation', '> Hello\nThanks for writing\n'],
  ['a heading', 'HEADER AND FOOTER\nSet them in the menu.\n'],
])('%s is plain text', (_, content) => {
  expect(mimeOf(content)).toBe('text/plain');
});
