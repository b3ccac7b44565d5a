import { expect, test } from 'vitest';
import { bytes, zeros } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { hostile, samples } from './certificates.samples.js';
import { integer, oid, sequence, tagged } from './der.fixtures.js';

testSamples(samples);

test.each([
  ['two integers', sequence(integer(1, zeros(32)), integer(1, zeros(32)))],
  ['an unknown content type', sequence(oid('1.2.3.4'), tagged(0xa0, integer(1)))],
  ['a curve with bytes behind it', bytes(oid('1.3.132.0.34'), zeros(8))],
  ...hostile.map(({ name, build }) => [name, build()] as const),
])('%s has no type', (_, content) => {
  expect(mimeOf(content)).toBe('application/octet-stream');
});
