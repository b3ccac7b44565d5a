import { expect, test } from 'vitest';
import { bytes, layout } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { header } from './header.fixtures.js';
import { rasterFormats } from './raster.js';
import { samples } from './raster.samples.js';

testSamples(samples);

test.each([
  ['prose', 'GIF89a added transparency.\n'],
  ['a PCX header with no planes', header([10, 5, 1, 8])],
  ['a wireless bitmap of the wrong size', bytes([0, 0, 16, 16], Buffer.alloc(33, 0xaa))],
  ['CT at 80 by chance', layout(2100, { 80: 'CT' })],
])('rejects %s', (_, content) => {
  expect(rasterFormats.map(({ mime }) => mime)).not.toContain(mimeOf(content));
});
