import { expect, test } from 'vitest';
import { definePlugin, hasText } from '../index.js';
import { assertConforms, checkConformance } from './index.js';

const FOUND = { mime: 'x/acme' };
const isAcme = (head) => hasText(head, 0, 'ACME');
const sound = { id: 'acme', detect: ({ head }) => (isAcme(head) ? FOUND : undefined) };
const samples = [{ bytes: Buffer.from('ACME and more'), mime: 'x/acme' }, { bytes: Buffer.from('ACNE and more') }];

test('a sound detector passes: plain, asynchronous or in a plugin', async () => {
  expect(await checkConformance(sound, samples)).toEqual([]);
  expect(await checkConformance({ id: 'acme', detect: async (input) => sound.detect(input) }, samples)).toEqual([]);
  expect(await checkConformance(definePlugin({ id: 'acme', detectors: [sound] }), samples)).toEqual([]);
});

const faults = {
  expected: ({ head }) => (hasText(head, 0, 'AC') ? FOUND : undefined),
  truncation: ({ head }) =>
    isAcme(head) && new DataView(head.buffer, head.byteOffset, head.length).getUint32(4) ? FOUND : undefined,
  empty: ({ head }) => (head.length === 0 || isAcme(head) ? FOUND : undefined),
  random: ({ head }) => (head[0] > 0xc0 || isAcme(head) ? FOUND : undefined),
  unchanged: ({ head }) => (isAcme(head) && head.reverse() ? FOUND : undefined),
  agreement: ({ head }) => (isAcme(new Uint8Array(head.buffer)) ? FOUND : undefined),
  *'read-budget'({ head, size }) {
    if (!isAcme(head)) return undefined;
    yield { offset: 0, length: size };
    return FOUND;
  },
};

test.each(Object.entries(faults))('the check "%s" catches its fault, and only that', async (check, detect) => {
  const problems = await checkConformance({ id: 'acme', detect }, samples);
  expect([...new Set(problems.map((problem) => problem.check))]).toEqual([check]);
  await expect(assertConforms({ id: 'acme', detect }, samples)).rejects.toThrow(check);
});
