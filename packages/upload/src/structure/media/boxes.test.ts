import { types } from 'filesniff';
import { expect, test } from 'vitest';
import { be32, be64, bytes, randomBytes, zeros } from '#test/bytes';
import { checkerFor, outcomesOfCuts, PHP, PLAIN_SCRIPT } from '../check.fixtures.js';
import { box, heif, heifStart, MP4_TYPE, movie, mp4 } from './media.fixtures.js';

const check = checkerFor(types, 'video/mp4');
const MEDIA = Buffer.alloc(64, 0x85);
const FRAGMENT = bytes(box('moof', box('mfhd', zeros(8))), box('mdat', MEDIA));
const START = bytes(MP4_TYPE, movie());
const openEnded = (...parts) => bytes(be32(0), 'mdat', ...parts);
const nested = (depth) => (depth === 0 ? '' : box('trak', nested(depth - 1)));

test.each([
  ['a video', mp4(), 'verified'],
  [
    'QuickTime with no type box',
    bytes(box('wide'), box('mdat', MEDIA), box('moov', box('mvhd'), zeros(4))),
    'verified',
  ],
  ['a box with a long size', bytes(START, be32(1), 'mdat', be64(80), MEDIA), 'verified'],
  ['media that runs to the end', bytes(START, openEnded(MEDIA)), 'verified'],
  ['the same, cut short', bytes(START, openEnded(MEDIA.subarray(9))), 'truncated'],
  ['the same, with a script', bytes(START, openEnded(MEDIA, PHP)), 'foreign-data'],
  ['fragments', bytes(START, FRAGMENT, FRAGMENT, box('mfra', zeros(16))), 'verified'],
  ['a fragment without its media', bytes(START, FRAGMENT, box('moof')), 'truncated'],
  ['a segment', bytes(box('styp', 'msdh', zeros(4)), FRAGMENT), 'verified'],
  ["a maker's box, and padding", bytes(mp4(), box('sefd', randomBytes(99)), zeros(99)), 'verified'],
  ['chunks beyond the end', bytes(MP4_TYPE, movie({ offset: 9999 }), box('mdat', MEDIA)), 'truncated'],
  ['no movie', bytes(MP4_TYPE, box('mdat', MEDIA)), 'missing-part'],
  ['a child larger than its parent', bytes(MP4_TYPE, box('moov', be32(99), 'trak'), box('mdat', zeros(99))), 'damaged'],
  ['a script after it', bytes(mp4(), PLAIN_SCRIPT), 'foreign-data'],
  ['a script in a free box', bytes(mp4(), box('free', PHP)), 'foreign-data'],
  ['a script in a free box without end', bytes(mp4(), be32(0), 'free', PLAIN_SCRIPT), 'foreign-data'],
  ['a script in a movie without end', bytes(MP4_TYPE, be32(0), 'moov', box('udta', PHP)), 'foreign-data'],
  ['a script in further media', bytes(mp4(), box('mdat', PHP)), 'foreign-data'],
  ['huge frames', bytes(MP4_TYPE, movie({ size: 60_000 })), 'too-many-pixels'],
  ['endless nesting', bytes(MP4_TYPE, box('moov', nested(40))), 'limit-reached'],
  ['HEIF', heif(), 'verified'],
  ['HEIF with a video', bytes(heif(), box('mpvd', mp4())), 'verified'],
  ['HEIF whose media runs to the end', bytes(heifStart(), openEnded(MEDIA.subarray(32))), 'verified'],
  ['the same, with a script', bytes(heifStart(), openEnded(MEDIA.subarray(32), PLAIN_SCRIPT)), 'foreign-data'],
  ['HEIF with an item beyond the end', heif({ length: 33 }), 'truncated'],
  ['a HEIF pixel bomb', heif({ size: 100_000 }), 'too-many-pixels'],
])('%s', async (_, file, outcome) => expect(await check(file)).toBe(outcome));

test.each([mp4(), heif()])('a cut anywhere is refused', async (file) => {
  expect(await outcomesOfCuts(check, file, 8)).toEqual(['missing-part', 'truncated']);
});
