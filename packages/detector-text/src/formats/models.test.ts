import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './models.samples.js';

testSamples(samples);

test.each([
  ['a note on FBX', '; FBX files go here\nnothing else\n'],
  ['a block of settings', 'Material {\n  colour red\n}\n'],
])('%s is plain text', (_, content) => {
  expect(mimeOf(content)).toBe('text/plain');
});
