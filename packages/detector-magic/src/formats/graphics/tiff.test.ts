import { createRegistry } from 'filesniff';
import { expect, test } from 'vitest';
import { le32 } from '#test/bytes';
import { mimeOf, testSamples } from '#test/samples';
import { header } from './header.fixtures.js';
import { PICTURE, tiff } from './tiff.fixtures.js';
import { tiffFormats } from './tiff.js';
import { hostile, samples } from './tiff.samples.js';

testSamples(samples);

test.each([['a directory inside the header', header('II*\0', le32(2))]])('rejects %s', (_, content) => {
  expect(tiffFormats.map(({ mime }) => mime)).not.toContain(mimeOf(content));
});

test('a name narrows a plain TIFF only if the file could be such a raw', () => {
  const registry = createRegistry();
  expect(registry.detectSync(tiff(PICTURE), { name: 'a.nef' })).toMatchObject({
    mime: 'image/tiff',
    mismatches: [{ source: 'name' }],
  });
  expect(registry.detectSync(tiff(PICTURE, { gap: 9000 }).subarray(0, 1000), { name: 'a.sti' })).toMatchObject({
    mime: 'image/x-sinar-sti',
    basis: 'name',
  });
});

test.each(hostile)('answers $name', ({ build, mime, limit }) => {
  const type = createRegistry().detectSync(build());
  expect([type.mime, type.limit]).toEqual([mime, limit]);
});
