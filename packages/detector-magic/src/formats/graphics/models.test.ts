import { expect, test } from 'vitest';
import { le16, le32 } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { header } from './header.fixtures.js';
import { modelFormats } from './models.js';
import { samples } from './models.samples.js';

testSamples(samples);

test.each([
  ['a list of words', 'ply\nplywood\n'],
  ['a child longer than its parent', header('MM', le32(256), le16(0x3d3d), le32(900))],
])('rejects %s', (_, content) => {
  expect(modelFormats.map(({ mime }) => mime)).not.toContain(mimeOf(content));
});
