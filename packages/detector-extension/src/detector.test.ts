import { DetectorRegistry } from '@filesniff/core';
import fc from 'fast-check';
import { createRegistry, standardPlugins } from 'filesniff';
import { describe, expect, test } from 'vitest';
import { MEANINGS } from './built-in/meanings.js';
import { ownTypes } from './built-in/own-types.js';
import { NAME_ENDINGS, NAME_STEMS, WHOLE_NAMES } from './built-in/whole-names.js';
import { extensionPlugin } from './index.js';

const alone = () => new DetectorRegistry({ plugins: [extensionPlugin] });

test.each([
  ['a.png', 'image/png', 'PNG image'],
  ['a.mp4', 'video/mp4', 'MP4 video'],
  ['a.zip', 'application/zip', 'ZIP file'],
  ['a.nsf', 'application/vnd.lotus-notes', 'Lotus notes file (NSF)'],
  ['a.c', 'text/x-csrc', 'C source'],
])('with core alone, %s is %s', (name, mime, description) => {
  expect(alone().detectName(name)).toMatchObject({ mime, description, basis: 'name', detector: 'extension' });
});

test("mime-db's text types descend from plain text", () => {
  const { types } = alone();
  expect(['application/yang', 'application/pdf'].map((mime) => types.isA(mime, 'text/plain'))).toEqual([true, false]);
});

describe('rules', () => {
  const registry = alone()
    .addRules('extension', { mime: 'x/older', patterns: ['*.png', 'exact.new'] })
    .addRules(
      'extension',
      { mime: 'x/first', extensions: ['.NEW', 'café'], patterns: ['*CIND', 'Build?file'] },
      { mime: 'x/second', extensions: ['new', 'big.new'], patterns: ['special.new'] },
    );

  test.each([
    ['a.png', 'x/older'],
    ['exact.new', 'x/first'],
    ['a.cafe\u0301', 'x/first'],
    ['dir\\01cind', 'x/first'],
    ['build_file', 'x/first'],
    ['a.big.new', 'x/second'],
    ['special.new', 'x/second'],
    ['a.gif', 'image/gif'],
  ])('%s is %s', (name, mime) => {
    expect(registry.detectName(name).mime).toBe(mime);
  });

  test.each([{ mime: 'png' }, { mime: 'a/b', patterns: '*x' }, { mime: 'a/b', extensions: ['*.x'] }])(
    '%j is refused',
    (rule) => {
      expect(() => alone().addRules('extension', rule)).toThrow(expect.objectContaining({ code: 'ERR_INVALID_RULE' }));
    },
  );

  test('no name makes the detector throw', () => {
    const pieces = [
      '.',
      '/',
      '\\',
      '\0',
      '%',
      '%00',
      '?',
      '#',
      '\ud800',
      'a',
      'gz',
      'http://',
      'file:',
      '.1'.repeat(2000),
    ];
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...pieces) }), (name) =>
        registry.detectName(name).mime.includes('/'),
      ),
      { seed: 4, numRuns: 1000 },
    );
  });
});

describe('the built-in tables', () => {
  test('name only types that the standard chain knows', () => {
    const { types } = createRegistry();
    const tables = [MEANINGS, WHOLE_NAMES, NAME_ENDINGS, NAME_STEMS];
    const named = [...tables.flatMap((table) => [...table.values()].flat()), ...ownTypes.map(({ parent }) => parent)];
    expect(named.filter((mime) => mime && !types.get(mime))).toEqual([]);
  });

  test('decide the order of meanings', () => {
    const registry = createRegistry();
    const isOverruled = ([extension, [first]]) =>
      registry.detectName(`a.${extension}`).mime !== registry.types.canonical(first);
    expect([...MEANINGS].filter(isOverruled)).toEqual([]);
  });

  test("define no second type for another detector's format", () => {
    const { types } = new DetectorRegistry({ plugins: standardPlugins.filter(({ id }) => id !== 'extension') });
    const clashes = ({ mime, aliases = [] }) =>
      [mime, ...aliases].some((name) => types.get(name) && types.canonical(name) !== mime);
    expect(ownTypes.filter(clashes)).toEqual([]);
  });
});
