import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './messages.samples.js';

testSamples(samples);

test.each([
  ['a memo', 'To: All staff\nFrom: The office\nSubject: Lunch\n\nAt noon.\n'],
  ['a sentence that starts with From', 'From here on\nNote: nothing changes.\n'],
])('%s is plain text', (_, content) => {
  expect(mimeOf(content)).toBe('text/plain');
});
