import { constants, deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bytes, randomBytes } from '#test/bytes';
import { mimeOf } from '#test/samples';

const ZLIB = 'application/zlib';

test('whatever zlib writes is recognised', () => {
  const settings = fc.record({
    level: fc.integer({ min: 0, max: 9 }),
    windowBits: fc.integer({ min: 9, max: 15 }),
    strategy: fc.constantFrom(
      constants.Z_DEFAULT_STRATEGY,
      constants.Z_FIXED,
      constants.Z_HUFFMAN_ONLY,
      constants.Z_RLE,
    ),
  });
  const property = fc.property(
    fc.uint8Array({ maxLength: 300, size: 'max' }),
    fc.nat(40),
    settings,
    (part, repeats, options) => {
      expect(mimeOf(deflateSync(Buffer.alloc(part.length * repeats, part.length > 0 ? part : 0), options))).toBe(ZLIB);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test('a stream that is cut short is recognised', () => {
  expect(mimeOf(deflateSync(randomBytes(500), { strategy: constants.Z_FIXED }).subarray(0, 100))).toBe(ZLIB);
});

test('a sound header before random bytes is not enough', () => {
  const seeds = Array.from({ length: 3000 }, (_, seed) => seed + 1);
  expect(seeds.filter((seed) => mimeOf(bytes(0x78, 0x9c, randomBytes(600, seed))) === ZLIB)).toEqual([]);
});
