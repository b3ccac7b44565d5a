import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scanJson } from './json.js';

const documents = fc.tuple(fc.jsonValue(), fc.nat(2)).map(([value, indent]) => JSON.stringify([value], null, indent));

test('whatever JSON.stringify writes is strict and closed', () => {
  fc.assert(
    fc.property(documents, (text) => {
      expect(scanJson(text, 256)).toMatchObject({ state: 'closed', dialect: 'strict', documents: 1 });
    }),
    { seed: 1 },
  );
});

test('a document may be cut anywhere', () => {
  fc.assert(
    fc.property(documents, (text) => {
      for (let length = 1; length < text.length; length++) {
        const { state, dialect } = scanJson(text.slice(0, length), 256);
        expect([state, dialect], text.slice(0, length)).toEqual(['open', 'strict']);
      }
    }),
    { seed: 2, numRuns: 50 },
  );
});

test('it notes keys two objects deep', () => {
  const { fields } = scanJson('{"a": "x", "b": [{"c": 1, "d": {"e": 2}}]}', 256);
  expect(Object.fromEntries(fields)).toEqual({ a: 'x', b: '', 'b.c': '1', 'b.d': '' });
});

test.each(['[1 2]', '{"a" 1}', '{"a":}', '[,]', '{} {}', '[01]'])('%s is invalid', (text) => {
  expect(scanJson(text, 256).state).toBe('invalid');
});
