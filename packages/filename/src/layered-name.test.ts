import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatLayeredName, parseLayeredName } from './layered-name.js';
import { paths, SEEDED } from './names.fixtures.js';

test.each([
  ['zip:file:///a.zip!/b.txt', 'file:///a.zip', [['zip', 'b.txt']]],
  ['zip:C:\\a.zip!/', 'C:\\a.zip', [['zip', '']]],
  ['zip:wow!/a.zip!/100%25%21/b', 'wow!/a.zip', [['zip', '100%!/b']]],
  [
    'zip:tar:https://example.com/a.tar!/b.zip!/c/d',
    'https://example.com/a.tar',
    [
      ['tar', 'b.zip'],
      ['zip', 'c/d'],
    ],
  ],
  ['https://example.com/#!/a', 'https://example.com/#!/a', []],
  ['file:/wow!/a', 'file:/wow!/a', []],
  ['notes:a.txt', 'notes:a.txt', []],
])('%j is parsed and formatted', (name, base, layers) => {
  const parsed = { base, layers: layers.map(([scheme, path]) => ({ scheme, path })) };
  expect(parseLayeredName(name)).toEqual(parsed);
  expect(formatLayeredName(parsed)).toBe(name);
});

test('bad names are refused', () => {
  expect(() => parseLayeredName('zip:!/a')).toThrow('needs a file');
  expect(() => parseLayeredName('zip:a!/b%00')).toThrow('NUL');
  expect(() => parseLayeredName(`${'zip:'.repeat(33)}a${'!/b'.repeat(33)}`)).toThrow('at most 32');
  expect(() => formatLayeredName({ base: 'a', layers: [{ scheme: 'a b', path: 'c' }] })).toThrow('not the scheme');
});

test('any members survive the round trip', () => {
  const layers = fc.array(fc.record({ scheme: fc.constantFrom('zip', 'tar'), path: paths }), { maxLength: 3 });
  fc.assert(
    fc.property(fc.constantFrom('file:///a!/b.zip', '/a.zip', 'a!'), layers, (base, layers) => {
      expect(parseLayeredName(formatLayeredName({ base, layers }))).toEqual({ base, layers });
    }),
    SEEDED,
  );
});
