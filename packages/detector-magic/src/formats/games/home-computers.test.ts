import { expect, test } from 'vitest';
import { hex, padded } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './home-computers.samples.js';

testSamples(samples);

test.each([
  ['a cartridge mark with no entry point', padded(64, 'AB')],
  ['a disk of 300 tracks', padded(64, hex('0E0F 0009 0001 0000 012C'))],
])('%s is not taken for one of these', (_, content) => {
  expect(samples.map(([mime]) => mime)).not.toContain(mimeOf(content));
});
