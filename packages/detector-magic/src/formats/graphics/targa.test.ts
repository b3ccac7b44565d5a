import { expect, test } from 'vitest';
import { le16, zeros } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { header } from './header.fixtures.js';
import { targaFormats } from './targa.js';
import { samples } from './targa.samples.js';

testSamples(samples);

test.each([
  ['no width', header([0, 0, 2], zeros(11), le16(8), [24, 0])],
  ['an impossible depth', header([0, 0, 2], zeros(9), le16(8), le16(8), [23, 0])],
])('rejects %s', (_, content) => {
  expect(targaFormats.map(({ mime }) => mime)).not.toContain(mimeOf(content));
});
