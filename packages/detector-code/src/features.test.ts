import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FEATURE_BITS, featuresOf } from './features.js';

const setOf = (text) => new Set(featuresOf(text).hashes);

test.each([
  ['the kind of line break', 'a = b\n\n  c(d)\n', 'a = b\r\n\r\n  c(d)\r\n'],
  ['the value of a number', 'a = 1\n', 'a = 0x2f\n'],
  ['the spelling of words outside ASCII', 'a = größe\n', 'a = 大小\n'],
  ['the depth of an indent', 'a\n  b\n', 'a\n        b\n'],
  ['the count of empty lines', 'a\n\nb\n', 'a\n\n\n \nb\n'],
  ['the words of a line comment', '// This is free\na\n', '// This is free\n// This may be copied; class x {}\na\n'],
  ['a block comment', '/* one */\na\n', '/* two\nlines; def x(): */\na\n'],
  ['a documentation string', 'a\n"""one"""\nb\n', 'a\n"""two\nlines"""\nb\n'],
  ['fenced code', 'a\n```c\nint x;\n```\nb\n', 'a\n```py\ndef x(): pass\n```\nb\n'],
])('ignores %s', (_, one, other) => {
  expect(setOf(one)).toEqual(setOf(other));
});

test.each(['/**/', '(**)', '/*! x */'])('reads on after %s', (comment) => {
  expect(featuresOf(`${comment} a b c`).tokens).toBe(4);
});

test.each(['(*next)(x);', '{-1, 1},', '"""""""""', "'''''''''", '`````````'])(
  'takes %s for no opening of a passage',
  (line) => {
    expect(setOf(`${line}\na`)).not.toEqual(setOf(`${line}\nb`));
  },
);

test('stops at its budget of tokens', () => {
  expect(featuresOf('a '.repeat(100_000)).tokens).toBe(featuresOf('a '.repeat(1000)).tokens);
});

test('gives hashes in range for any text, whatever came before it', () => {
  const pieces = fc.constantFrom(
    '/*',
    '*/',
    '(*',
    '{-',
    '{ This ',
    '"""',
    "'''",
    '```',
    '=pod',
    '<!--',
    '--[[',
    '#= ',
    '#|',
    '<#',
    '# ',
    'C  ',
    '\n',
    '\r',
    '\t',
    'a',
    'é',
    '\ud800',
  );
  const property = fc.property(fc.string({ unit: pieces, maxLength: 40 }), (text) => {
    const hashes = [...featuresOf(text).hashes];
    featuresOf('other (text');
    expect([...featuresOf(text).hashes]).toEqual(hashes);
    expect(hashes.every((hash) => hash >= 0 && hash < 2 ** FEATURE_BITS)).toBe(true);
  });
  fc.assert(property, { seed: 12, numRuns: 300 });
});
