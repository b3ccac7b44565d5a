import { types } from 'filesniff';
import { expect, test } from 'vitest';
import { bytes, randomBytes } from '#test/bytes';
import { checkerFor } from './check.fixtures.js';
import { WINDOW_BYTES } from './input.js';
import {
  jpeg,
  jpegFrame,
  jpegOf,
  jpegScan,
  mp4,
  PNG_DATA,
  pngChunk,
  pngHeader,
  pngOf,
  samsungTrailer,
} from './media/media.fixtures.js';
import { pdf, stream } from './pdf/pdf.fixtures.js';
import { soundZip } from './zip/zip.fixtures.js';

const NOISE = randomBytes(WINDOW_BYTES).map((byte) => byte & 0xfe);
const noise = (length) => NOISE.subarray(0, length);
const stored = (length) => ({ name: 'b', content: noise(length), method: 0 });

test.each([
  ['image/png', (length) => pngOf(pngHeader(), pngChunk('prVt', noise(length)), PNG_DATA), 'verified'],
  ['image/jpeg', (length) => bytes(jpegOf(jpegFrame(), jpegScan(noise(length))), jpeg(), mp4()), 'verified'],
  [
    'image/jpeg',
    (length) => bytes(jpeg(), samsungTrailer({ Note: bytes(noise(length), '<?php echo 1;') })),
    'foreign-data',
  ],
  ['video/mp4', (length) => mp4(noise(length)), 'verified'],
  ['application/pdf', (length) => pdf([stream(noise(length)), '(a string)']), 'verified'],
  ['application/zip', (length) => soundZip([stored(length), {}], { descriptor: 'signed' }), 'verified'],
])('it does not matter where in %s a window ends', async (mime, build, outcome) => {
  const check = checkerFor(types, mime);
  for (let back = 0; back < 330; back += 5) expect(await check(build(WINDOW_BYTES - back))).toBe(outcome);
});
