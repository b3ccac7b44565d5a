import { expect, test } from 'vitest';
import { le32, zeros } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { header } from './header.fixtures.js';
import { windowsBitmapFormats } from './windows-bitmaps.js';
import { samples } from './windows-bitmaps.samples.js';

testSamples(samples);

test.each([
  ['prose', 'BMW makes cars and motorcycles in Munich.\n'],
  ['no info header', header('BM', le32(256), zeros(8), le32(41))],
  ['an icon with no images', header([0, 0, 1, 0, 0, 0])],
  ['an icon inside its own directory', header([0, 0, 1, 0, 2, 0, 16, 16], zeros(6), le32(100), le32(22))],
])('rejects %s', (_, content) => {
  expect(windowsBitmapFormats.map(({ mime }) => mime)).not.toContain(mimeOf(content));
});
