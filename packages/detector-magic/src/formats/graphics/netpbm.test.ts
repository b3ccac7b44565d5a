import { createRegistry } from 'filesniff';
import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { netpbmFormats } from './netpbm.js';
import { hostile, samples } from './netpbm.samples.js';

testSamples(samples);

test.each([
  ['prose', 'P1 tickets come first.\n'],
  ['rows of a table', 'P1 10 20\nP2 30 40\n'],
  ['more rows', 'P5 10 20 30 good\nP6 30 40 50 bad\n'],
  ['a bitmap with other digits', 'P1 2 2 3 4 5 6\n'],
  ['a side of zero', 'P2 0 1 255 0\n'],
])('rejects %s', (_, content) => {
  expect(netpbmFormats.map(({ mime }) => mime)).not.toContain(mimeOf(content));
});

test.each(hostile)('answers $name', ({ build, mime, limit }) => {
  const type = createRegistry().detectSync(build());
  expect([type.mime, type.limit]).toEqual([mime, limit]);
});
