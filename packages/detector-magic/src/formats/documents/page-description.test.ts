import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { pageDescriptionFormats } from './page-description.js';
import { samples } from './page-description.samples.js';

testSamples(samples);

test.each([
  ["a TeX editor's directive", '%!TEX root = main.tex\nThe def of gsave follows.\n'],
  ['a txt2tags setting', '%!target: html\nSome text.\n'],
])('rejects %s', (_, content) => {
  expect(pageDescriptionFormats.map(({ mime }) => mime)).not.toContain(mimeOf(content));
});
