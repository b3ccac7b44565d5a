import { expect, test } from 'vitest';
import { DetectorRegistry, definePlugin } from '../index.js';

const detector = (id, rest = {}) => ({ id, detect: () => undefined, ...rest });
const plugin = (id, rest = {}) => definePlugin({ id, detectors: [detector(id)], ...rest });
const idsOf = (registry) =>
  registry
    .list()
    .map(({ id }) => id)
    .join(' ');
const base = () => new DetectorRegistry({ plugins: [plugin('a'), plugin('b'), plugin('c')] });

test.each([
  ['ahead, in the order given', [plugin('x'), plugin('y')], 'x y a b c'],
  ['after another', [plugin('x', { after: ['b'] }), plugin('y')], 'y a b x c'],
  ['between two', [plugin('x', { after: ['a'], before: ['b'] })], 'a x b c'],
  ['before a new one', [plugin('x'), plugin('y', { before: ['x'] })], 'y x a b c'],
  ['despite absent ids', [plugin('x', { after: ['none'] })], 'x a b c'],
  [
    'with its detectors together',
    [plugin('x', { after: ['c'], detectors: [detector('1'), detector('2')] })],
    'a b c 1 2',
  ],
  ['last, if it only refines', [plugin('x', { detectors: [detector('x', { refines: ['a/b'] })] })], 'a b c x'],
])('a plugin goes %s', (_, plugins, order) => expect(idsOf(base().use(...plugins))).toBe(order));

test.each([
  ['a duplicate id', [plugin('a')], ['a']],
  ['a duplicate detector', [plugin('x', { detectors: [detector('b')] })], ['b', 'x']],
  [
    'a cycle',
    [plugin('w', { after: ['x'] }), plugin('x', { after: ['y'] }), plugin('y', { after: ['x'] })],
    ['x', 'y'],
  ],
  ['a cycle through the chain', [plugin('x', { after: ['b'], before: ['a'] })], ['x', 'b', 'a']],
  ['a missing dependency', [plugin('x', { requires: ['gone'] })], ['x', 'gone']],
  ['rules for a missing detector', [plugin('x', { rules: { gone: [{ mime: 'x/y' }] } })], ['x', 'gone']],
  ['another API version', [plugin('x', { apiVersion: 2 })], ['x']],
  ['a failing setup', [plugin('x', { setup: () => JSON.parse('') })], ['x']],
  ['a class with no container', [plugin('x', { detectors: [class {}] })], ['x']],
])('%s names the plugins, and installs nothing', (_, plugins, named) => {
  const registry = base();
  expect(() => registry.use(...plugins)).toThrow(expect.objectContaining({ code: 'ERR_PLUGIN', plugins: named }));
  for (const id of named) expect(() => registry.use(...plugins)).toThrow(`"${id}"`);
  expect(idsOf(registry)).toBe('a b c');
});

test('options have defaults, are checked, and leave the original alone', () => {
  const tunable = definePlugin({
    id: 'tunable',
    options: { label: 'plain', size: 1 },
    types: [{ mime: 'x/fixed' }],
    setup: ({ label, size }) => ({ types: [{ mime: 'x/tuned', description: `${label} ${size}` }] }),
  });
  const typesOf = (each) => new DetectorRegistry({ plugins: [each] }).types;
  expect(typesOf(tunable.with({ size: 2 }).with({ label: 'big' })).get('x/tuned').description).toBe('big 2');
  expect(typesOf(tunable).get('x/tuned').description).toBe('plain 1');
  expect(typesOf(tunable).get('x/fixed')).toBeDefined();
  expect(() => tunable.with({ lable: 'x' })).toThrow(/no option "lable"; its options are: label, size/);
  expect(() => tunable.with({ size: '2' })).toThrow(/"size" .* must be of type number/);
});
