import { types } from 'filesniff';
import { expect, test } from 'vitest';
import { be32, zeros } from '#test/bytes';
import { checkerFor, flipped, outcomesOfCuts, PHP } from '../check.fixtures.js';
import { PNG_DATA, png, pngChunk, pngHeader, pngOf } from './media.fixtures.js';

const check = checkerFor(types, 'image/png');
const frame = (sequence, size = 1) => pngChunk('fcTL', be32(sequence), be32(size), be32(size), zeros(14));
const animated = (count, ...rest) =>
  pngOf(pngHeader(), pngChunk('acTL', be32(count), be32(0)), frame(0), PNG_DATA, ...rest);
const TEXT = pngChunk('tEXt', 'Comment\0<script> in a comment');

test.each([
  ['a picture', png(), 'verified'],
  ['text and private chunks', pngOf(pngHeader(), TEXT, PNG_DATA, pngChunk('prVt', 'x')), 'verified'],
  ["Apple's variant", pngOf(pngChunk('CgBI', zeros(4)), pngHeader(), pngChunk('IDAT', 'raw')), 'verified'],
  ['an animation', animated(2, frame(1), pngChunk('fdAT', be32(2), 'xx')), 'verified'],
  ['an animation that lacks a frame', animated(2), 'damaged'],
  ['frames out of order', animated(2, frame(5)), 'damaged'],
  ['a frame larger than the picture', animated(2, frame(1, 60_000)), 'damaged'],
  ['a changed byte', flipped(png(), -18), 'damaged'],
  ['no header', pngOf(PNG_DATA), 'damaged'],
  ['a second header', pngOf(pngHeader(), pngHeader(9, 9), PNG_DATA), 'damaged'],
  ['no width', png(0), 'damaged'],
  ['a script as picture data', pngOf(pngHeader(), pngChunk('IDAT', PHP)), 'damaged'],
  ['interrupted picture data', pngOf(pngHeader(), PNG_DATA, TEXT, PNG_DATA), 'damaged'],
  ['an unknown critical chunk', pngOf(pngHeader(), pngChunk('ABCD'), PNG_DATA), 'damaged'],
  ['no picture data', pngOf(pngHeader()), 'missing-part'],
  ['no palette', pngOf(pngHeader(1, 1, 3), PNG_DATA), 'missing-part'],
  ['the pixels of the largest cameras', png(16_320, 12_240), 'verified'],
  ['a pixel bomb', png(20_000, 20_000), 'too-many-pixels'],
])('%s', async (_, file, outcome) => expect(await check(file)).toBe(outcome));

test('a cut anywhere is seen', async () => expect(await outcomesOfCuts(check, png(), 4)).toEqual(['truncated']));

test('maxPixels is the most that passes', async () => {
  expect(await check(png(10, 10), { maxPixels: 100 })).toBe('verified');
  expect(await check(png(10, 10), { maxPixels: 99 })).toBe('too-many-pixels');
});
