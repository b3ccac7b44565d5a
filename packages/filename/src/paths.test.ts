import fc from 'fast-check';
import { expect, test } from 'vitest';
import { paths, SEEDED } from './names.fixtures.js';
import { isAncestor, joinPaths, nameOf, normalizePath, parentOf, prefixOf, relativeName } from './paths.js';

test.each([
  ['', '', '', undefined],
  ['a.txt', '', 'a.txt', '.'],
  ['a/b/', '', 'b', 'a'],
  ['/', '/', '', undefined],
  ['///a', '/', 'a', '/'],
  ['C:\\a\\b.txt', 'C:\\', 'b.txt', 'C:\\a'],
  ['c:b.txt', 'c:', 'b.txt', 'c:'],
  ['\\\\server\\share\\a', '\\\\server\\', 'a', '\\\\server\\share'],
  ['//server', '//server', '', undefined],
  ['\\\\?\\C:\\a', '\\\\?\\C:\\', 'a', '\\\\?\\C:\\'],
  ['\\\\?\\UNC\\server\\a', '\\\\?\\UNC\\server\\', 'a', '\\\\?\\UNC\\server\\'],
  ['~/a', '~/', 'a', '~/'],
  ['~ada/a/b', '~ada/', 'b', '~ada/a'],
  ['~$report.docx', '', '~$report.docx', '.'],
])('%j has the prefix %j, name %j and parent %j', (path, prefix, name, parent) => {
  expect([prefixOf(path), nameOf(path), parentOf(path)]).toEqual([prefix, name, parent]);
});

test.each([
  ['/a//b/./c/../', '/a/b'],
  ['C:\\a/b\\..\\c', 'C:\\a\\c'],
  ['a/..', '.'],
  ['a/../C:/b', './C:/b'],
  ['./~/a', './~/a'],
  ['/a/...', '/a/...'],
  ['/..', undefined],
  ['//../a', undefined],
  ['../a', undefined],
  ['C:..\\a', undefined],
  ['~/../a', undefined],
  ['\\\\server\\..\\other', undefined],
])('%j normalises to %j', (path, expected) => {
  expect(normalizePath(path)).toBe(expected);
});

test('the separator can be chosen', () => {
  expect(normalizePath('C:\\a\\b', { separator: '/' })).toBe('C:/a/b');
});

test.each([
  [['/a', 'b', '../c'], '/a/c'],
  [['/', '/a'], '/a'],
  [['/a', '/etc'], '/a/etc'],
  [['C:\\a', 'b/c'], 'C:\\a\\b\\c'],
  [['\\\\server', 'a'], '\\\\server\\a'],
  [['', '/a'], 'a'],
  [['/a', '../..'], undefined],
])('%j join to %j', (parts, expected) => {
  expect(joinPaths(...parts)).toBe(expected);
});

test.each([
  ['/a', '/a/b/c', 'b/c'],
  ['/a/', '/a', '.'],
  ['c:/a', 'C:\\a\\b\\c', 'b\\c'],
  ['/é', '/e\u0301/b', 'b'],
  ['/a', '/ab', undefined],
  ['/a', '/A/b', undefined],
  ['/a', '/a/../b', undefined],
  ['/a/b', '/a', undefined],
  ['a', '/a/b', undefined],
])('from %j, %j is %j', (ancestor, path, expected) => {
  expect(relativeName(ancestor, path)).toBe(expected);
  expect(isAncestor(ancestor, path)).toBe(expected !== undefined && expected !== '.');
});

test('case can be ignored', () => {
  expect(isAncestor('/a', '/A/b', { ignoreCase: true })).toBe(true);
});

test.each([prefixOf, nameOf, parentOf, normalizePath, (path) => joinPaths('a', path)])('%o refuses a NUL', (call) => {
  expect(() => call('a\0b')).toThrow(expect.objectContaining({ code: 'ERR_INVALID_ARGUMENT' }));
});

test('a normal path is stable, has no "..", and is its parent joined with its name', () => {
  const tidy = (path) => normalizePath(path, { separator: '/' });
  fc.assert(
    fc.property(paths, (path) => {
      const normal = tidy(path);
      if (normal === undefined) return;
      expect(tidy(normal)).toBe(normal);
      expect(normal.slice(prefixOf(normal).length).split('/')).not.toContain('..');
      const parent = parentOf(normal);
      if (parent === undefined) return;
      expect(joinPaths(parent, nameOf(normal))).toBe(normal);
      expect(isAncestor(parent, normal)).toBe(true);
    }),
    SEEDED,
  );
});

test('a join keeps the prefix of its base', () => {
  fc.assert(
    fc.property(fc.constantFrom('/', 'C:\\', '~ada/', '//server/'), paths, (base, part) => {
      expect(prefixOf(joinPaths(base, part) ?? base)).toBe(base);
    }),
    SEEDED,
  );
});
