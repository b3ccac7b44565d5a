import { expect, test } from 'vitest';
import { layout, le32 } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { stlFormats } from './stl.js';
import { samples } from './stl.samples.js';

testSamples(samples);

test.each([['a count and no facets', layout(300, { 0: 'title', 80: le32(3) })]])('rejects %s', (_, content) => {
  expect(stlFormats.map(({ mime }) => mime)).not.toContain(mimeOf(content));
});
