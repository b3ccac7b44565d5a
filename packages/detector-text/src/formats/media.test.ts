import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './media.samples.js';

testSamples(samples);

test.each([
  ['a longer word', 'WEBVTTX is not a format\n'],
  ['a log', '[10:15:02] started\n'],
])('%s is plain text', (_, content) => {
  expect(mimeOf(content)).toBe('text/plain');
});
