import { expect, test } from 'vitest';
import { be16, hex, zeros } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { header } from './header.fixtures.js';
import { vectorFormats } from './vector.js';
import { samples } from './vector.samples.js';

testSamples(samples);

test.each([
  ['a picture with no frame', header(zeros(10), hex('1101 01 000A'))],
  ['a CGM with no version', header(be16(0x0025), 4, 'plot')],
])('rejects %s', (_, content) => {
  expect(vectorFormats.map(({ mime }) => mime)).not.toContain(mimeOf(content));
});
