import { detectSync } from 'filesniff';
import { expect, test } from 'vitest';
import { be32, be64, bytes, padded } from '#test/bytes';
import { detect, mimeOf, testSamples } from '#test/samples';
import { hostile, samples } from './iso-media.samples.js';
import { box, ftyp, moov } from './media.fixtures.js';

testSamples(samples);

test.each([
  ['prose with a box name', 'The free software movie'],
  ['padding and then nothing known', bytes(box('free'), box('abcd'))],
  ['a movie box without a movie in it', box('moov', box('abcd'))],
  ['a brand box of impossible size', bytes(be32(4), 'ftypisom')],
])('%s is not taken for one of these', (_, content) => {
  expect(samples.map(([mime]) => mime)).not.toContain(mimeOf(content));
});

test.each(hostile)('$name', ({ build, mime, limit }) => {
  const type = detect(build());
  expect([type.mime, type.limit]).toEqual([mime, limit]);
});

test.each([
  ['a.mp4', bytes(ftyp('isom'), moov('soun'))],
  ['a.mov', bytes(ftyp('isom'), moov('vide'))],
  ['a.m4a', ftyp('isom')],
  ['a.mp4', ftyp('M4V ')],
  ['a.heif', ftyp('heic')],
  ['a.heic', ftyp('mif1')],
])('%s is a truthful name', (name, content) => {
  expect(detect(content, name).mismatches).toEqual([]);
});

test('an AVIF image declared as HEIC is a mismatch', () => {
  const { mismatches } = detectSync(ftyp('avif', 'mif1'), { declaredType: 'image/heic' });
  expect(mismatches).toEqual([{ source: 'declared', claimed: 'image/heic' }]);
});

test('5 GB of media data cost the same reads as 5 MB', () => {
  const readsFor = (dataBytes: number) => {
    const head = padded(8192, ftyp('isom'), be32(1), 'mdat', be64(dataBytes));
    const movie = moov('soun');
    const movieAt = 16 + dataBytes;
    const lengths: number[] = [];
    const read = (offset: number, length: number) => {
      lengths.push(length);
      return movie.subarray(offset - movieAt, offset - movieAt + length);
    };
    expect(detectSync({ head, size: movieAt + movie.length, read }).mime).toBe('audio/mp4');
    return lengths;
  };
  expect(readsFor(5e9)).toEqual(readsFor(5e6));
  expect(readsFor(5e9)).toHaveLength(1);
});
