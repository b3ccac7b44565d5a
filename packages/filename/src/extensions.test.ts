import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  baseNameOf,
  extensionFilter,
  extensionOf,
  hasExtension,
  withExtension,
  withoutExtension,
} from './extensions.js';
import { paths, SEEDED } from './names.fixtures.js';
import { nameOf } from './paths.js';

test.each([
  ['a.jpg', '.jpg', '.jpg'],
  ['a.', '.', '.'],
  ['a', '', ''],
  ['.bashrc', '', ''],
  ['..', '', ''],
  ['.eslintrc.json', '.json', '.json'],
  ['a.b/c', '', ''],
  ['a.b\\c', '', ''],
  ['a.b/', '', ''],
  ['\\\\files.example', '', ''],
  ['C:.bashrc', '', ''],
  ['a-1.2.TAR.GZ', '.GZ', '.TAR.GZ'],
  ['a-1.2.gz', '.gz', '.gz'],
  ['.tar.gz', '.gz', '.gz'],
  ['a.d.ts', '.ts', '.d.ts'],
])('%j has the extension %j, or %j', (path, simple, compound) => {
  expect([extensionOf(path), extensionOf(path, { compound: true })]).toEqual([simple, compound]);
});

test.each([
  ['test.', 'txt', 'test.txt'],
  ['a.b/test', '.txt', 'a.b/test.txt'],
  ['.bashrc', 'bak', '.bashrc.bak'],
  ['a.jpg', '', 'a'],
  ['a.tar.gz', 'xz', 'a.tar.xz'],
])('%j with the extension %j is %j', (path, extension, expected) => {
  expect(withExtension(path, extension)).toBe(expected);
});

test.each([
  ['a/', 'txt'],
  ['..', 'txt'],
  ['a', 'b/c'],
  ['a.php\0.jpg', 'txt'],
  ['a', 'php\0'],
])('%j cannot take the extension %j', (path, extension) => {
  expect(() => withExtension(path, extension)).toThrow(expect.objectContaining({ code: 'ERR_INVALID_ARGUMENT' }));
});

test.each([
  ['a.JPG', ['png', '.jpg'], true],
  ['a.tar.gz', 'tar.gz', true],
  ['a.cafe\u0301', 'café', true],
  ['a', '', true],
  ['a.', '', false],
  ['.jpg', 'jpg', false],
  ['ajpg', 'jpg', false],
])('%j has one of %j: %j', (path, extensions, expected) => {
  expect(hasExtension(path, extensions)).toBe(expected);
});

test('case can count', () => {
  expect(hasExtension('a.C', 'c', { ignoreCase: false })).toBe(false);
});

test('a filter allows by the end of a name and denies by any part', () => {
  const names = [
    'a.JPG',
    'a.php.jpg',
    'a.php;.jpg',
    'a.php. ',
    'a.PHP::$DATA',
    '.php',
    'a.phpx',
    'php.d/a',
    'a.tar.gz',
  ];
  expect(names.filter(extensionFilter({ allow: ['jpg', ''], deny: ['php'] }))).toEqual(['a.JPG', 'php.d/a']);
  expect(names.filter(extensionFilter({ deny: ['.php', 'tar.gz', ''] }))).toEqual(['a.JPG', 'a.phpx']);
  expect(names.filter(extensionFilter({ allow: [] }))).toEqual([]);
});

test('the parts make up the whole', () => {
  fc.assert(
    fc.property(paths, fc.boolean(), (path, compound) => {
      const extension = extensionOf(path, { compound });
      expect(withoutExtension(path, { compound }) + extension).toBe(path);
      expect(baseNameOf(path, { compound }) + extension).toBe(nameOf(path));
      if (extension) expect(extensionOf(withExtension(path, 'x', { compound }))).toBe('.x');
    }),
    SEEDED,
  );
});
