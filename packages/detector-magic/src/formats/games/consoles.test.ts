import { expect, test } from 'vitest';
import { layout } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './consoles.samples.js';

testSamples(samples);

test.each([
  ['a PC BIOS, which also ends in a jump', layout(0x2_0000, { [-16]: '\xea\x5b\xe0\0\xf006/23/99' })],
  ['a mention of Sega', layout(512, { 4: 'name', 256: 'SEGA was here' })],
])('%s is not taken for one of these', (_, content) => {
  expect(samples.map(([mime]) => mime)).not.toContain(mimeOf(content));
});
