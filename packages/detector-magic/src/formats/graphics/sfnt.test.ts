import { expect, test } from 'vitest';
import { be16, be32, layout } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { header } from './header.fixtures.js';
import { sfntFormats } from './sfnt.js';
import { samples } from './sfnt.samples.js';

testSamples(samples);

test.each([
  ['no table directory', header(be32(0x10000), be16(3))],
  ['LP at 34 by chance', layout(256, { 34: 'LP' })],
  ['prose', 'OTTO was here, and it is true.\n'],
])('rejects %s', (_, content) => {
  expect(sfntFormats.map(({ mime }) => mime)).not.toContain(mimeOf(content));
});
