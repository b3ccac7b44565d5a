import { expect, test } from 'vitest';
import { layout, le16, le32, padded } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './video-containers.samples.js';

testSamples(samples);

test.each([
  ['a Flash mark before data that is not deflated', padded(64, 'CWS', 9, le32(100), 1, 2)],
  ['a FLIC mark without a frame', layout(200, { 0: le32(200), 4: le16(0xaf11) })],
  ['a part number', 'ab-STL25.01 is in stock'],
])('%s is not taken for one of these', (_, content) => {
  expect(samples.map(([mime]) => mime)).not.toContain(mimeOf(content));
});
