import { expect, test } from 'vitest';
import { nameFromDisposition } from './content-disposition.js';

test.each([
  ['attachment; filename=a.pdf', 'a.pdf'],
  ['filename="a \\"b\\".pdf"', 'a "b".pdf'],
  ["attachment; filename=a.txt; filename*=UTF-8'en'%E2%82%AC%20100%.pdf", '€ 100%.pdf'],
  ["attachment; FILENAME*=iso-8859-1''caf%E9.pdf", 'café.pdf'],
  ['attachment; filename="caf\xc3\xa9.pdf"', 'café.pdf'],
  ['attachment; filename="caf\xe9.pdf"', 'café.pdf'],
  ["attachment; filename*=UTF-8''; filename=a.pdf", 'a.pdf'],
  ['attachment; filename=""', undefined],
  ['', undefined],
])('%s names %s', (header, name) => {
  expect(nameFromDisposition(header)).toBe(name);
});
