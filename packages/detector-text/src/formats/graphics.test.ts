import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './graphics.samples.js';

testSamples(samples);

test.each([
  ['prose that starts with solid', 'solid work, everyone\n'],
  ['two constants', '#define box_width 8\n#define box_height 1\n'],
])('%s is plain text', (_, content) => {
  expect(mimeOf(content)).toBe('text/plain');
});
