import fc from 'fast-check';
import { expect, test } from 'vitest';
import { paths, SEEDED } from './names.fixtures.js';
import { displayUri, parseUri, percentDecode, schemeOf } from './uri.js';

test.each([
  ['HTTPS://example.com', 'https'],
  ['zip:file:///a.zip!/b', 'zip'],
  ['C:\\a', undefined],
  ['a/b:c', undefined],
])('the scheme of %j is %j', (uri, scheme) => {
  expect(schemeOf(uri)).toBe(scheme);
});

test.each([
  ['caf%C3%a9+%20', 'café+ '],
  ['100% %zz', '100% %zz'],
  ['%2541', '%41'],
  ['caf%E9', 'caf\ufffd'],
])('%j decodes to %j', (text, expected) => {
  expect(percentDecode(text)).toBe(expected);
});

test('decoding undoes encoding, and refuses a NUL', () => {
  fc.assert(
    fc.property(paths, (path) => percentDecode(encodeURIComponent(path)) === path),
    SEEDED,
  );
  expect(() => percentDecode('a.php%00.jpg')).toThrow('NUL');
});

test('a URI is taken apart', () => {
  expect(parseUri('https://ada:secret@example.com:8443/a/../b%20c/d.pdf?x=%26#p%201')).toEqual({
    scheme: 'https',
    host: 'example.com:8443',
    path: '/b c/d.pdf',
    name: 'd.pdf',
    query: 'x=%26',
    fragment: 'p 1',
  });
  expect(() => parseUri('C:\\a')).toThrow('not an absolute URI');
  expect(() => parseUri('http://ada:secret@')).toThrow('"http://ada@" is not');
});

test.each([
  ['ftp://ada:secret@example.com/a', 'ftp://ada@example.com/a'],
  ['ftp://ada:se@cret@example.com/a', 'ftp://ada@example.com/a'],
  ['ftp://ada:se/cr#et@example.com/a', 'ftp://ada@example.com/a'],
  ['zip:tar:sftp://ada:secret@example.com/a!/b!/c', 'zip:tar:sftp://ada@example.com/a!/b!/c'],
  ['https:ada:secret@example.com', 'https://ada@example.com/'],
  ['https:ada:secret@example.com/a', 'https://ada@example.com/a'],
  ['//ada:secret@example.com/a', '//ada@example.com/a'],
  ['https://example.com:8443/@scope/a', 'https://example.com:8443/@scope/a'],
  ['a\x1b[0m\u202e.txt', 'a%1B[0m%E2%80%AE.txt'],
])('%j is shown as %j', (uri, expected) => {
  expect(displayUri(uri)).toBe(expected);
});

test('a host has a limit, but the rest of a URI has none', () => {
  const long = 'é'.repeat(70_000);
  for (const start of ['https://', ' ht\ttp:', 'file://'])
    expect(() => parseUri(start + long)).toThrow('not an absolute URI');
  expect(displayUri(`https://me:secret@${long}/a`)).toBe(`https://me@${long}/a`);
  expect(parseUri(`https://me:${long}@example.com/${long}`).name).toBe(long);
  expect(parseUri(`data:,${long}`).scheme).toBe('data');
});
