import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './engineering.samples.js';

testSamples(samples);

test.each([
  ['a record with a wrong checksum', ':020000000102FC\n'],
  ['prose about a summit', 'G20 leaders met today.\n'],
])('%s is plain text', (_, content) => {
  expect(mimeOf(content)).toBe('text/plain');
});
