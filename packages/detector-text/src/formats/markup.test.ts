import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './markup.samples.js';

testSamples(samples);

test.each([
  ['prose about tags', 'Start the page with <html> and end it with </html>.\n'],
  ['a heart', '<3 you all\n'],
  ['an address', '<ann@example.com> wrote this\n'],
])('%s is plain text', (_, content) => {
  expect(mimeOf(content)).toBe('text/plain');
});
