import { types } from 'filesniff';
import { expect, test } from 'vitest';
import { hex, le32, zeros } from '#test/bytes';
import { checkerFor, outcomesOfCuts, PHP } from '../check.fixtures.js';
import { lossless, riffChunk, webp, webpOf } from './media.fixtures.js';

const check = checkerFor(types, 'image/webp');
const canvas = (size) => riffChunk('VP8X', le32(2), le32(size - 1).subarray(0, 3), le32(size - 1).subarray(0, 3));
const frame = (...chunks) => riffChunk('ANMF', zeros(16), ...chunks);

test.each([
  ['a lossless picture', webp(), 'verified'],
  ['a lossy one', webpOf(riffChunk('VP8 ', hex('300000 9d012a 0100 0100 0000'))), 'verified'],
  [
    'an animation with metadata',
    webpOf(canvas(9), frame(lossless()), riffChunk('EXIF', 'odd'), riffChunk('PSAI', 'x')),
    'verified',
  ],
  ['a frame without its start code', webpOf(riffChunk('VP8 ', PHP)), 'damaged'],
  ['a frame in a frame', webpOf(canvas(9), frame(frame(lossless()))), 'damaged'],
  ['a script within the stated length', webpOf(lossless(), PHP), 'damaged'],
  ['a script in a chunk of its own', webpOf(lossless(), riffChunk('JUNK', PHP)), 'foreign-data'],
  ['no picture', webpOf(canvas(9)), 'missing-part'],
  ['a huge canvas', webpOf(canvas(100_000), lossless()), 'too-many-pixels'],
])('%s', async (_, file, outcome) => expect(await check(file)).toBe(outcome));

test('a cut anywhere is seen', async () => expect(await outcomesOfCuts(check, webp(), 12)).toEqual(['truncated']));

test('the size of a lossless picture counts', async () => {
  expect(await check(webpOf(lossless(300, 200)), { maxPixels: 60_000 })).toBe('verified');
  expect(await check(webpOf(lossless(300, 200)), { maxPixels: 59_999 })).toBe('too-many-pixels');
});
