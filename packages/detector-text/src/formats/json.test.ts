import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './json.samples.js';

testSamples(samples);

test.each([
  ['a footnote', '[1] See the appendix.\n'],
  ['a template', '{{ title }}\n'],
  ['a word in braces', '{name}'],
  ['a lone bracket', '['],
  ['a number', '42\n'],
  ['brackets that do not pair', '{"a": [1, 2}]'],
])('%s is plain text', (_, content) => {
  expect(mimeOf(content)).toBe('text/plain');
});
