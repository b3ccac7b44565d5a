import { constants, deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bytes, randomBytes } from '#test/bytes';
import { inflateRaw } from './deflate.js';
import { Output } from './output.js';

// Skewed bytes get long codes, and the repeat reaches far back.
function contentOf(length: number, seed: number) {
  const skewed = randomBytes(length, seed).map((byte, at, all) => Math.clz32(byte * (all[at + 1] ?? 0)) * (byte & 7));
  return bytes(skewed, 'a'.repeat(seed), skewed);
}

test('any prefix of what zlib deflates comes back', () => {
  const strategies = fc.constantFrom(constants.Z_DEFAULT_STRATEGY, constants.Z_FIXED, constants.Z_HUFFMAN_ONLY);
  const options = fc.record({ level: fc.nat(9), strategy: strategies, memLevel: fc.integer({ min: 1, max: 9 }) });
  const property = fc.property(
    fc.nat(30_000),
    fc.nat(600),
    options,
    fc.nat(70_000),
    (length, seed, option, capacity) => {
      const content = contentOf(length, seed);
      const output = new Output(capacity, 10_000);
      expect(inflateRaw(deflateRawSync(content, option), output)).toBe(capacity > content.length ? 'finished' : 'full');
      expect(content.subarray(0, capacity).equals(output.bytes)).toBe(true);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 150 });
});
