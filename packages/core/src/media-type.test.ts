import { expect, test } from 'vitest';
import { MediaType } from './media-type.js';

test('parses case, spaces, quotes and repeats', () => {
  const type = MediaType.parse(' Image/SVG+xml ; Charset=UTF-8; title="a;\\"b\\""; charset=x');
  expect(type).toMatchObject({
    essence: 'image/svg+xml',
    suffix: 'xml',
    parameters: { charset: 'UTF-8', title: 'a;"b"' },
  });
  expect(String(type)).toBe('image/svg+xml; charset=UTF-8; title="a;\\"b\\""');
});

test.each(['', 'text', 'text/', '/plain', 'a/b/c', 'a b/c'])('%j is no media type', (text) => {
  expect(MediaType.tryParse(text)).toBeUndefined();
  expect(() => MediaType.parse(text)).toThrow(/not a media type/);
});

test('a line break never survives into the text of a header', () => {
  expect(String(MediaType.parse('a/b; x="1\r\nSet-Cookie: c"; y=2'))).toBe('a/b; y=2');
});

test('compares and matches ranges', () => {
  const type = MediaType.parse('text/html; charset=utf-8');
  expect(
    ['*/*', 'text/*', 'TEXT/html;charset=UTF-8', 'image/*', 'text/html;level=1'].map((range) => type.matches(range)),
  ).toEqual([true, true, true, false, false]);
  expect([type.equals('text/html; CHARSET="UTF-8"'), type.equals('text/html')]).toEqual([true, false]);
});
