import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { bytes, hex, padded } from '#test/bytes';
import { detect, mimeOf, testSamples } from '#test/samples';
import { samples } from './compressed.samples.js';

testSamples(samples);

const SCENE = padded(64, 'BLENDER-v300');

test('a scene is found in a Zstandard frame too', () => {
  expect(mimeOf(bytes(hex('28B52FFD 20 40 010200'), SCENE))).toBe('application/x-blender');
});

test.each(['a.blend', 'a.blend.gz'])('%s is a truthful name for a gzipped scene', (name) => {
  expect(detect(gzipSync(SCENE), name)).toMatchObject({ mime: 'application/x-blender', mismatches: [] });
});
