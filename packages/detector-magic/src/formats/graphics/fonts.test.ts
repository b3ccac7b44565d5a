import { expect, test } from 'vitest';
import { be16, layout, le16, le32 } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { fontFormats } from './fonts.js';
import { samples } from './fonts.samples.js';
import { header } from './header.fixtures.js';

testSamples(samples);

test.each([
  ['metrics whose lengths do not add up', header(...[65, 18, 65, 90, 8, 3, 2, 1].map(be16))],
  ['a console font of no height', header([0x36, 4, 2, 0])],
  ['a Windows font of another size', layout(256, { 0: le16(0x100), 2: le32(9000), 117: le16(30) })],
])('rejects %s', (_, content) => {
  expect(fontFormats.map(({ mime }) => mime)).not.toContain(mimeOf(content));
});
