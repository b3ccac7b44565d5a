import { expect, test } from 'vitest';
import { hex } from '#test/bytes';
import { detect, mimeOf, testSamples } from '#test/samples';
import { hostile, otherDocType, samples } from './matroska.samples.js';

testSamples(samples);

test.each([
  ['another EBML document', otherDocType],
  ['a header cut short', hex('1A 45 DF A3 9F 42')],
])('%s is not taken for one of these', (_, content) => {
  expect(samples.map(([mime]) => mime)).not.toContain(mimeOf(content));
});

test.each(hostile)('$name', ({ build, mime, limit }) => {
  const type = detect(build());
  expect([type.mime, type.limit]).toEqual([mime, limit]);
});

test.each([
  ['audio/webm', 'a.webm'],
  ['audio/matroska', 'a.mkv'],
])('%s may be named %s', (mime, name) => {
  const content = samples.find((sample) => sample[0] === mime)?.[1] as Uint8Array;
  expect(detect(content, name)).toMatchObject({ mime, mismatches: [] });
});
