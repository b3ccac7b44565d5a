import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { publishingFormats } from './publishing.js';
import { samples } from './publishing.samples.js';

testSamples(samples);

test.each([['prose', 'ITSF opens a compiled help file.\n']])('rejects %s', (_, content) => {
  expect(publishingFormats.map(({ mime }) => mime)).not.toContain(mimeOf(content));
});
