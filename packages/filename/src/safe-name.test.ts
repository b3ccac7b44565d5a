import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from './names.fixtures.js';
import { safeName, uniqueName } from './safe-name.js';

test.each([
  ['Grüße (1).txt', 'Grüße (1).txt'],
  ['../../etc/passwd', '_.._etc_passwd'],
  ['C:\\a<b>.txt', 'C__a_b_.txt'],
  ['a.php\0.jpg', 'a.php_.jpg'],
  ['photo\u202egpj.exe', 'photogpj.exe'],
  ['a\ud800.txt', 'a_.txt'],
  ['👩\u200d💻e\u0301.txt', '👩\u200d💻é.txt'],
  [' .htaccess. ', 'htaccess'],
  ['con', '_con'],
  ['LPT¹ .tar.gz', '_LPT¹ .tar.gz'],
  ['console.txt', 'console.txt'],
  ['..', 'file'],
  [`${'é'.repeat(200)}.tar.gz`, `${'é'.repeat(124)}.tar.gz`],
  [`${'a'.repeat(1e6)}.png`, `${'a'.repeat(251)}.png`],
  [`a.php${' '.repeat(300)}x`, 'a_php'],
  [`NUL${' '.repeat(300)}x`, '_NUL'],
])('safe name %#', (name, expected) => {
  expect(safeName(name)).toBe(expected);
});

test('the fallback and the length can be chosen', () => {
  expect(safeName('', { fallback: 'a/b' })).toBe('a_b');
  expect(safeName(`${'a'.repeat(50)}.png`, { maxBytes: 32 })).toBe(`${'a'.repeat(28)}.png`);
  expect(() => safeName('a', { maxBytes: 3 })).toThrow('at least 32');
});

test.each([
  ['a.txt', [], 'a.txt'],
  ['a.txt', ['A.TXT'], 'a (2).txt'],
  ['a.tar.gz', ['a.tar.gz', 'a (2).tar.gz'], 'a (3).tar.gz'],
  ['a (7)', ['a (7)'], 'a (8)'],
  ['Film (1999).mkv', ['Film (1999).mkv'], 'Film (1999) (2).mkv'],
  ['a?', (name) => name === 'a_', 'a_ (2)'],
])('%j among %j is %j', (name, taken, expected) => {
  expect(uniqueName(name, taken)).toBe(expected);
});

test('the search for a free name ends', () => {
  expect(() => uniqueName('a', () => true)).toThrow('is taken');
});

test('any text gives a safe name, which stays as it is, and so does its numbered form', () => {
  const pieces = [
    '/',
    '\\',
    '.',
    ' ',
    ':',
    '\n',
    '\0',
    '\u202e',
    '\u0301',
    '\udc00',
    'e',
    'CON',
    '.gz',
    '😀'.repeat(31),
  ];
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 12 }), (name) => {
      const safe = safeName(name);
      const numbered = uniqueName(name, [safe]);
      expect(numbered).not.toBe(safe);
      for (const result of [safe, numbered]) {
        expect(result).not.toMatch(/^$|[/\\:\p{Cc}\p{Cs}\u202e]|^[. ]|[. ]$|^CON *(\.|$)/u);
        expect(Buffer.byteLength(result)).toBeLessThanOrEqual(255);
        expect(safeName(result)).toBe(result);
      }
    }),
    SEEDED,
  );
});
