import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from './names.fixtures.js';
import { matchesWildcard } from './wildcard.js';

test.each([
  ['a.txt', '*.txt', true],
  ['.txt', '*.txt', true],
  ['a.TXT', '*.txt', false],
  ['a/b.txt', '*.txt', false],
  ['a\\b.txt', '*/*.txt', true],
  ['b.txt', '**/*.txt', true],
  ['a/b/c/d', 'a/**/d', true],
  ['a', 'a/**', true],
  ['ab/c', 'a/**', false],
  ['😀e\u0301', '??', true],
  ['a/b', 'a?b', false],
  ['[a]', '[a]', true],
  ['', '*', true],
])('%j against %j is %j', (path, pattern, expected) => {
  expect(matchesWildcard(path, pattern)).toBe(expected);
});

test('case can be ignored', () => {
  expect(matchesWildcard('01cind', '*CIND', { ignoreCase: true })).toBe(true);
});

test('patterns that make a backtracking matcher explode are answered', () => {
  expect(matchesWildcard('a'.repeat(20_000), `${'*a'.repeat(50)}b`)).toBe(false);
  expect(matchesWildcard('a/'.repeat(5000), `${'**/a/'.repeat(50)}b`)).toBe(false);
});

test('it agrees with a regular expression', () => {
  const text = (...pieces) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 7 });
  const sourceOf = (segment) =>
    segment === '**' ? '(?:[^/]*/)*' : `${segment.replaceAll('?', '[^/]').replaceAll('*', '[^/]*')}/`;
  fc.assert(
    fc.property(text('a', 'b', '/', '*'), text('a', 'b', '/', '*', '?', '**'), (path, pattern) => {
      const expression = new RegExp(`^${pattern.split('/').map(sourceOf).join('')}$`);
      expect(matchesWildcard(path, pattern)).toBe(expression.test(`${path}/`));
    }),
    SEEDED,
  );
});
