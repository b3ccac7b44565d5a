import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { hostile, samples } from './elf.samples.js';

testSamples(samples);

test.each(hostile)('$name', ({ build, mime }) => {
  expect(mimeOf(build())).toBe(mime);
});
