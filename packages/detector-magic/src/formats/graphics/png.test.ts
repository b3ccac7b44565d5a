import { createRegistry } from 'filesniff';
import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { header } from './header.fixtures.js';
import { pngFormats } from './png.js';
import { hostile, samples } from './png.samples.js';

testSamples(samples);

test.each([['line ends changed in transfer', header('\x89PNG\n\x1a\n')]])('rejects %s', (_, content) => {
  expect(pngFormats.map(({ mime }) => mime)).not.toContain(mimeOf(content));
});

test.each(hostile)('answers $name', ({ build, mime, limit }) => {
  const type = createRegistry().detectSync(build());
  expect([type.mime, type.limit]).toEqual([mime, limit]);
});
