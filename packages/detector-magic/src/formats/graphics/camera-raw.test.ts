import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { cameraRawFormats } from './camera-raw.js';
import { samples } from './camera-raw.samples.js';

testSamples(samples);

test.each([['prose', 'FUJIFILMCCD-RAW is how such files begin.\n']])('rejects %s', (_, content) => {
  expect(cameraRawFormats.map(({ mime }) => mime)).not.toContain(mimeOf(content));
});
