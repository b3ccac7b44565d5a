import { expect, test } from 'vitest';
import { be16, zeros } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { editorFormats } from './editors.js';
import { samples } from './editors.samples.js';
import { header } from './header.fixtures.js';

testSamples(samples);

test.each([
  ['too many channels', header('8BPS', be16(1), zeros(6), be16(900))],
  ['prose', 'KiSS sets are paper dolls.\n'],
])('rejects %s', (_, content) => {
  expect(editorFormats.map(({ mime }) => mime)).not.toContain(mimeOf(content));
});
