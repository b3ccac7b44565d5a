import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { cadFormats } from './cad.js';
import { samples } from './cad.samples.js';
import { header } from './header.fixtures.js';

testSamples(samples);

test.each([
  ['a flight number', 'AC1032 leaves at noon.\n'],
  ["another product's version", header('Version 9.5 of something')],
])('rejects %s', (_, content) => {
  expect(cadFormats.map(({ mime }) => mime)).not.toContain(mimeOf(content));
});
