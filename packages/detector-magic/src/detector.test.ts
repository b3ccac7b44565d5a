import { DetectorRegistry } from '@filesniff/core';
import { expect, test } from 'vitest';
import { bytes, layout } from '#test/bytes';
import { createMagicDetector } from './detector.js';

const NONE = 'application/octet-stream';
const registryOf = (...formats) => new DetectorRegistry({ detectors: [createMagicDetector(formats)] });
const mimeOf = (input, ...formats) => registryOf(...formats).detectSync(input).mime;

test.each([
  ['0x01 0x02 "AB" ?? 05', bytes(1, 2, 'AB', 9, 5), bytes(1, 2, 'AB', 9)],
  [{ bytes: '?? 0102', offset: 2 }, bytes(0, 0, 0, 1, 2), bytes(0, 0, 1, 2, 0)],
  [{ bytes: '01 02', offset: 1, range: 2 }, bytes(0, 0, 0, 1, 2), bytes(0, 0, 0, 0, 1, 2)],
  [{ bytes: 'A0 10', mask: 'F0 F0' }, bytes(0xaf, 0x11), bytes(0xbf, 0x11)],
  [{ bytes: '"END"', offset: -4 }, layout(20_000, { [-4]: 'END' }), layout(20_000, { [-3]: 'END' })],
  [{ bytes: '"FAR"', offset: 30_000 }, layout(40_000, { 30000: 'FAR' }), layout(20_000, {})],
  [{ bytes: '01', and: { bytes: '02', offset: -1 } }, bytes(1, 0, 2), bytes(1, 2, 0)],
  [['01 01', '02 02'], bytes(2, 2), bytes(1, 2)],
])('the signature %j matches what it says', (signature, hit, miss) => {
  expect([hit, miss].map((input) => mimeOf(input, { mime: 'x/a', signature }))).toEqual(['x/a', NONE]);
});

test('the longer signature goes first, unless a priority or a check says otherwise', () => {
  const [short, long] = [
    { mime: 'x/short', signature: '01' },
    { mime: 'x/long', signature: '01 02' },
  ];
  expect(mimeOf(bytes(1, 2), short, long)).toBe('x/long');
  expect(mimeOf(bytes(1, 2), { ...short, priority: 1 }, long)).toBe('x/short');
  expect(mimeOf(bytes(1, 2), short, { ...long, check: () => false })).toBe('x/short');
  expect(mimeOf(bytes(1, 2), short, { ...long, check: () => 'x/other' })).toBe('x/other');
});

test('a built-in signature that text could spell does not count in text', () => {
  const format = { mime: 'x/a', signature: '"BM"' };
  expect(mimeOf(bytes('BMW makes cars'), format)).toBe(NONE);
  expect(mimeOf(bytes('BMW makes cars'), { ...format, text: true })).toBe('x/a');
  expect(mimeOf(bytes('BM', 0), format)).toBe('x/a');
});

test('a format that may be text gets a charset where it is', () => {
  const registry = registryOf({ mime: 'x/a', signature: '"%!"', text: true, hasCharset: true });
  expect([bytes('%! text'), bytes('%!', 0)].map((input) => registry.detectSync(input).charset)).toEqual([
    'utf-8',
    undefined,
  ]);
});

test('added rules go ahead of the built-in ones', () => {
  const registry = registryOf({ mime: 'x/old', signature: '01 02' }).addRules('magic', {
    mime: 'x/new',
    signature: '01',
  });
  expect(registry.detectSync(bytes(1, 2)).mime).toBe('x/new');
});

test.each([undefined, '', '4', 'GG', '"open', '?? ??', { bytes: '01', mask: 'FF FF' }, { bytes: '01', offset: 0.5 }])(
  'the signature %j is refused when it is added',
  (signature) => {
    expect(() => registryOf().addRules('magic', { mime: 'x/a', signature })).toThrow(
      expect.objectContaining({ code: 'ERR_INVALID_RULE' }),
    );
  },
);
