import { expect, it } from 'vitest';
import { csvOf } from './csv.js';
import { fieldsOf, tikaDate } from './fields.js';

it.each([
  ['2024-03-01T00:30:00+02:00', '2024-02-29T22:30:00Z'],
  ['2024-03-01T12:00:00.250Z', '2024-03-01T12:00:00Z'],
  ['2024-03-01T12:00:00', '2024-03-01T12:00:00'],
  ['2024-03-01', '2024-03-01T00:00:00'],
  ['2024', '2024-01-01T00:00:00'],
  ['2023-02-31T12:00:00Z', undefined],
  ['2024-03-01T25:00:00', undefined],
  ['yesterday', undefined],
])('the date %s is given as %s', (iso, expected) => {
  expect(tikaDate(iso)).toBe(expected);
});

it('lets no field of the file replace one that clients trust', () => {
  const metadata = { keywords: ['a', 'b'], latitude: -33.5, extra: { 'Content-Type': 'x/y', size: { a: 1 } } };
  const fields = fieldsOf({ type: { mime: 'text/csv', charset: 'utf-8' }, metadata, warnings: [] }, {});
  expect(fields).toMatchObject({
    'Content-Type': 'text/csv; charset=UTF-8',
    'filesniff:Content-Type': 'x/y',
    'filesniff:size': '{"a":1}',
  });
  expect([...csvOf(fields)]).toEqual(expect.arrayContaining(['meta:keyword,a,b\r\n', 'geo:lat,-33.5\r\n']));
});
