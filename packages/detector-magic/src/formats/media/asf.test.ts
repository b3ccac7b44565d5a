import { expect, test } from 'vitest';
import { hex, padded } from '#test/bytes';
import { detect, mimeOf, testSamples } from '#test/samples';
import { hostile, samples } from './asf.samples.js';

testSamples(samples);

test.each([['half a GUID', padded(64, hex('30 26 B2 75'))]])('%s is not taken for one of these', (_, content) => {
  expect(samples.map(([mime]) => mime)).not.toContain(mimeOf(content));
});

test.each(hostile)('$name', ({ build, mime, limit }) => {
  const type = detect(build());
  expect([type.mime, type.limit]).toEqual([mime, limit]);
});
