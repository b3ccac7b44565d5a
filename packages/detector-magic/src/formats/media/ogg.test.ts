import { expect, test } from 'vitest';
import { bytes, padded, zeros } from '#test/bytes';
import { detect, mimeOf, testSamples } from '#test/samples';
import { samples } from './ogg.samples.js';

testSamples(samples);

test.each([['an unknown version', padded(64, 'OggS', 1)]])('%s is not taken for one of these', (_, content) => {
  expect(samples.map(([mime]) => mime)).not.toContain(mimeOf(content));
});

test('the codec gives the extension, and .ogg is a truthful name', () => {
  const opus = bytes('OggS', 0, 2, zeros(20), 1, 19, padded(19, 'OpusHead'));
  expect(detect(opus, 'a.ogg')).toMatchObject({ mime: 'audio/ogg', extension: 'opus', mismatches: [] });
});
