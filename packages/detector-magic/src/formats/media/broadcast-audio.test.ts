import { expect, test } from 'vitest';
import { be32, bytes, hex, padded, randomBytes, utf16le } from '#test/bytes';
import { detect, mimeOf, testSamples } from '#test/samples';
import { hostile, samples } from './broadcast-audio.samples.js';
import { frames, id3, mp3Frames, repeated } from './media.fixtures.js';

testSamples(samples);

test.each([
  ['UTF-16 text', utf16le('\ufeffDear reader, this is text. '.repeat(50))],
  ['a short line of UTF-16', utf16le('\ufeffDear reader, this is text.')],
  ['one header and then noise', bytes(hex('FF FB 90 64'), randomBytes(4000))],
  ['frames of different streams', bytes(mp3Frames(1), frames('FF FB 94 64', 384, 1), mp3Frames(1))],
  ['a table of one number', repeated(hex('FF FF 14 00'), 2000)],
  ['prose about tags', 'ID3 tags name the artist.'],
  ['a tag whose size is not seven-bit', padded(64, 'ID3', 3, 0, 0, be32(0x80))],
  ['a sync word and then noise', bytes(hex('0B 77 00 00 14 40'), randomBytes(4000))],
])('%s is not taken for one of these', (_, content) => {
  expect(samples.map(([mime]) => mime)).not.toContain(mimeOf(content));
});

test.each(hostile)('$name', ({ build, mime, limit }) => {
  const type = detect(build());
  expect([type.mime, type.limit]).toEqual([mime, limit]);
});

test.each([
  ['frames', mp3Frames(3), 'certain'],
  ['one whole frame', mp3Frames(1), 'likely'],
  ['a cut tag', id3(5000).subarray(0, 100), 'likely'],
  ['a tag before unknown data', bytes(padded(20, id3(10).subarray(0, 10), 'TIT2'), randomBytes(5000)), 'guess'],
  ['a tag of the wrong size before two frames', bytes(id3(3).subarray(0, 10), 'TIT2', 1, 2, mp3Frames(2)), 'likely'],
])('the confidence in %s follows the evidence', (_, content, confidence) => {
  expect(detect(content)).toMatchObject({ mime: 'audio/mpeg', confidence });
});
