import { expect, test } from 'vitest';
import { hex } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { header } from './header.fixtures.js';
import { jpegFormats } from './jpeg.js';
import { samples } from './jpeg.samples.js';

testSamples(samples);

test.each([
  ['no marker after the start', header(hex('FFD8 FF12'))],
  ['a JPEG XL size beyond level 5', header(hex('FF0A FEFF FFFF FFFF'))],
])('rejects %s', (_, content) => {
  expect(jpegFormats.map(({ mime }) => mime)).not.toContain(mimeOf(content));
});
