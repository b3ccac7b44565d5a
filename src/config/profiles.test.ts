import { expect, test } from 'vitest';
import { resolveSettings } from './profiles.js';

const chainOf = (length, settingsOf) =>
  Object.fromEntries(
    Array.from({ length }, (_, index) => [
      `p${index}`,
      { extends: index ? `p${index - 1}` : undefined, ...settingsOf(index) },
    ]),
  );

test('a long chain of profiles is merged whole', () => {
  const profiles = chainOf(5000, (index) => ({ plugins: { one: { [`o${index}`]: index } }, limits: { reads: index } }));
  const { plugins, limits } = resolveSettings({ version: 1, profiles }, 'a.json', 'p4999');
  expect([Object.keys(plugins.one).length, limits]).toEqual([5000, { reads: 4999 }]);
});

test.each([
  [[{ a: 1 }, true], { a: 1 }],
  [[{ a: 1 }, false], false],
  [[{ a: 1 }, false, true], true],
  [[{ a: 1 }, false, { b: 2 }], { b: 2 }],
  [[{ a: 1, b: 1 }, { b: 2 }], { a: 1, b: 2 }],
])('a plugin set to %j in turn ends as %j', (values, expected) => {
  const profiles = chainOf(values.length, (index) => ({ plugins: { one: values[index] } }));
  expect(resolveSettings({ version: 1, profiles }, 'a.json', `p${values.length - 1}`).plugins.one).toEqual(expected);
});

test('a cycle behind sound profiles is still found', () => {
  const profiles = { ...chainOf(3, () => ({})), a: { extends: 'b' }, b: { extends: 'a' } };
  expect(() => resolveSettings({ version: 1, profiles }, 'a.json', 'p2')).toThrow('a extends b extends a');
});
