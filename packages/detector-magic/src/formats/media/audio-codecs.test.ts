import { expect, test } from 'vitest';
import { be32, padded } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './audio-codecs.samples.js';

testSamples(samples);

test.each([
  ['a run of one byte', Buffer.alloc(1000, 0xd5)],
  ['an unknown Sun encoding', padded(64, '.snd', be32(24), be32(0), be32(99))],
  ['a list of addresses', padded(64, 'MAC address')],
])('%s is not taken for one of these', (_, content) => {
  expect(samples.map(([mime]) => mime)).not.toContain(mimeOf(content));
});
