import { expect, test } from 'vitest';
import { compareNames, sameName } from './compare.js';

test.each([
  ['a/b', 'a\\b', true, true],
  ['é', 'e\u0301', true, true],
  ['É.TXT', 'e\u0301.txt', false, true],
  ['ΟΔΟΣ', 'οδοσ', false, true],
  ['a', 'b', false, false],
])('%j and %j', (first, second, exactly, inAnyCase) => {
  expect([sameName(first, second), sameName(first, second, { ignoreCase: true })]).toEqual([exactly, inAnyCase]);
});

test('the order follows the case rule', () => {
  expect(['b', 'C', 'a'].sort(compareNames)).toEqual(['C', 'a', 'b']);
  expect(['b', 'C', 'a'].sort((x, y) => compareNames(x, y, { ignoreCase: true }))).toEqual(['a', 'b', 'C']);
});

test('a name has a limit, and a long run of accents within it is still told apart', () => {
  const marks = '\u0301\u0323'.repeat(30_000);
  expect([
    sameName(`e\u0301${marks}`, `E\u0301${marks}`, { ignoreCase: true }),
    sameName(`a${marks}`, `a${marks}\u0301`),
  ]).toEqual([true, false]);
  expect(sameName('a'.repeat(65_536), 'a')).toBe(false);
  expect(() => sameName('a'.repeat(65_537), 'a')).toThrow('at most 65536 characters');
});
