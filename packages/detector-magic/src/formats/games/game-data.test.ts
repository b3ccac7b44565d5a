import { expect, test } from 'vitest';
import { be32, padded } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './game-data.samples.js';

testSamples(samples);

test.each([
  ['an HTTP request with a binary body', padded(128, 'PATCH /file HTTP/1.1\r\n\r\n')],
  ['a git pack', padded(128, 'PACK', be32(2), be32(3))],
  ['a LabVIEW resource file', padded(128, 'RSRC\r\n')],
])('%s is not taken for one of these', (_, content) => {
  expect(samples.map(([mime]) => mime)).not.toContain(mimeOf(content));
});
