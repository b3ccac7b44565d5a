import { expect, test } from 'vitest';
import { be32, padded } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { retroImageFormats } from './retro.js';
import { samples } from './retro.samples.js';

testSamples(samples);

test.each([['a MacPaint version and zeros', padded(8000, be32(2))]])('rejects %s', (_, content) => {
  expect(retroImageFormats.map(({ mime }) => mime)).not.toContain(mimeOf(content));
});
