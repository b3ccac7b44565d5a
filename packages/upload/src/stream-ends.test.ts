import fc from 'fast-check';
import { expect, it } from 'vitest';
import { randomBytes } from '#test/bytes';
import { StreamEnds } from './stream-ends.js';

it('reads the right bytes at either end, and owns up to the rest', () => {
  const data = new Uint8Array(randomBytes(400));
  fc.assert(
    fc.property(
      fc.array(fc.nat(30), { maxLength: 10 }),
      fc.nat(150),
      fc.integer({ min: 1, max: 40 }),
      (sizes, offset, length) => {
        const ends = new StreamEnds(data.subarray(0, 20), 16);
        for (const size of sizes) ends.push(data.subarray(ends.size, ends.size + size));
        const end = Math.min(offset + length, ends.size);
        const read = ends.read(offset, length);
        expect(ends.hasMissed).toBe(Math.max(offset, 20) < Math.min(end, ends.size - 16));
        if (!ends.hasMissed) expect([...read]).toEqual([...data.subarray(offset, end)]);
      },
    ),
    { seed: 5, numRuns: 2000 },
  );
});
