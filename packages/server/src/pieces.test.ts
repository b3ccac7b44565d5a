import fc from 'fast-check';
import { expect, it } from 'vitest';
import { jsonPieces, PIECE_CHARS, slices } from './pieces.js';

it('writes what JSON.stringify does', () => {
  const same = (value) => [...jsonPieces(value)].join('') === JSON.stringify(value);
  fc.assert(fc.property(fc.jsonValue(), same), { seed: 1 });
  expect(same({ absent: undefined, list: [undefined], text: `a${'😀"\n'.repeat(PIECE_CHARS)}` })).toBe(true);
});

it('splits no surrogate pair', () => {
  const text = `a${'😀'.repeat(PIECE_CHARS)}`;
  expect(Buffer.concat([...slices(text)].map((slice) => Buffer.from(slice))).toString()).toBe(text);
});
