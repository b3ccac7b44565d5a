import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './scripts.samples.js';

testSamples(samples);

test.each([
  ['an exclamation', '#!!! Read this first\n'],
  ['source with no mark', 'def twice(x):\n    return 2 * x\n'],
  ['a remark', 'Rem is a unit of dose.\n'],
])('%s is plain text', (_, content) => {
  expect(mimeOf(content)).toBe('text/plain');
});
