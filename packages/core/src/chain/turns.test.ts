import { expect, test } from 'vitest';
import { definePlugin } from '../plugins/plugin.js';
import { DetectorRegistry } from '../registry.js';

const bytes = (text) => new TextEncoder().encode(text);
const opens = ({ head }, text) => new TextDecoder().decode(head).startsWith(text);

const base = definePlugin({
  id: 'base',
  detectors: [
    { id: 'magic', detect: (input) => (opens(input, 'BOX') ? { mime: 'a/box' } : undefined) },
    { id: 'box', refines: ['a/box'], detect: (input) => (opens(input, 'BOX doc') ? { mime: 'a/doc' } : undefined) },
    { id: 'charset', detect: ({ head }) => (head.includes(0) ? undefined : { charset: 'utf-8' }) },
    { id: 'text', detect: ({ text }) => (text?.includes(',') ? { mime: 'text/csv' } : undefined) },
  ],
});
const withPlugin = (definition, options = {}) =>
  new DetectorRegistry({ plugins: [base], ...options }).use(definePlugin({ id: 'mine', ...definition }));

const plain = { id: 'plain', detect: (input) => (opens(input, 'OWN') ? { mime: 'a/own' } : undefined) };
const refiner = (type) => ({
  id: 'refiner',
  refines: [type],
  detect: ({ found }) => (found === type ? { mime: 'a/refined' } : undefined),
});
const reader = { id: 'reader', detect: ({ text }) => (text?.startsWith('ACME') ? { mime: 'text/x-acme' } : undefined) };

test.each([
  ['beside a plain detector', { detectors: [plain, refiner('a/box')] }, 'BOX'],
  ['of a refinement', { detectors: [plain, refiner('a/doc')] }, 'BOX doc'],
  ['ahead of its own plain detector', { detectors: [refiner('a/own'), plain] }, 'OWN'],
  ['whose plugin asks to stand early', { before: ['base'], detectors: [refiner('a/box')] }, 'BOX'],
])('a refiner %s fires', (_, definition, content) => {
  expect(withPlugin(definition).detectSync(bytes(content)).mime).toBe('a/refined');
});

test('a detector that reads the text gets it, and keeps its rank over the detectors behind it', async () => {
  const registry = withPlugin({ detectors: [reader] });
  expect(registry.detectSync(bytes('ACME,1'))).toMatchObject({ mime: 'text/x-acme', charset: 'utf-8' });
  expect(registry.detectSync(bytes('other,1')).mime).toBe('text/csv');
  const { verdicts } = await registry.explain(bytes('ACME,1'));
  expect(verdicts.map(({ outcome }) => outcome)).toEqual(['found', 'passed', 'passed', 'fact', 'skipped']);
});

test('a detector has no second turn for what it never asked', () => {
  let turns = 0;
  const registry = withPlugin({ detectors: [{ id: 'counter', detect: () => void turns++ }] });
  for (const content of ['BOX doc', 'a,b']) registry.detectSync(bytes(content));
  expect(turns).toBe(2);
});

test('under first-match a refiner has no second turn', () => {
  const registry = withPlugin({ detectors: [plain, refiner('a/box')] }, { strategy: 'first-match' });
  expect(registry.detectSync(bytes('BOX')).mime).toBe('a/box');
});

test('two refiners that undo each other come to an end', () => {
  const swap = (from, to) => ({ id: from, refines: [from], detect: () => ({ mime: to }) });
  const registry = new DetectorRegistry({ detectors: [swap('a/x', 'a/y'), swap('a/y', 'a/x')] });
  expect(registry.detectSync(bytes('?')).mime).toMatch(/^a\/[xy]$/);
});
