import { detectSync, types } from 'filesniff';
import { expect, test } from 'vitest';
import { hex, padded } from '#test/bytes';
import { testSamples } from '#test/samples';
import { samples } from './firmware.samples.js';

testSamples(samples);

test('a device tree is binary, though its type is named text', () => {
  const { mime, charset } = detectSync(padded(72, hex('D00DFEED')));
  expect([types.isA(mime, 'text/plain'), charset]).toEqual([false, undefined]);
});
