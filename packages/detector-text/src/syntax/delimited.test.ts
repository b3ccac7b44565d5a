import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isTable } from './delimited.js';

const quote = (cell) => `"${cell.replaceAll('"', '""')}"`;
const cell = fc.string({ unit: fc.constantFrom(...'ab1 ,;"\n\\'), maxLength: 8 });
const table = fc
  .integer({ min: 2, max: 6 })
  .chain((width) => fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 2, maxLength: 8 }));

test('quoted cells may hold anything', () => {
  fc.assert(
    fc.property(table, fc.constantFrom(...',;\t|'), (rows, delimiter) => {
      const text = rows.map((row) => row.map(quote).join(delimiter)).join('\n');
      expect(isTable({ text, body: text, complete: true, askForMore() {} }, delimiter)).toBe(true);
    }),
    { seed: 1, numRuns: 300 },
  );
});
