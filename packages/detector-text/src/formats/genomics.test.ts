import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './genomics.samples.js';

testSamples(samples);

test.each([
  ['a quoted mail', '>Will you come?\nUnfortunately.\n'],
  ['a note to someone', '@ann\nthanks\n+1 from me\nsee you\n'],
])('%s is plain text', (_, content) => {
  expect(mimeOf(content)).toBe('text/plain');
});
