import { createRegistry, detectName, detectSync } from 'filesniff';
import { expect, test } from 'vitest';
import { randomBytes, utf8 } from '#test/bytes';
import { PNG, SENTENCE } from '#test/files';
import { USUAL_EXTENSIONS } from './usual-extensions.fixtures.js';

const BINARY = 'application/octet-stream';

test('the usual extensions give the usual types, in any letter case', () => {
  for (const spell of [(text) => text, (text) => text.toUpperCase()]) {
    const found = USUAL_EXTENSIONS.map(([extension]) => [extension, detectName(spell(`a.${extension}`)).mime]);
    expect(found).toEqual(USUAL_EXTENSIONS);
  }
});

test.each([
  ['src/Makefile', 'text/x-makefile'],
  ['Makefile.am', 'text/x-makefile'],
  ['Makefile.in', 'text/x-makefile'],
  ['Dockerfile.dev', 'text/x-dockerfile'],
  ['Dockerfile.png', 'image/png'],
  ['CMakeLists.txt', 'text/x-cmake'],
  ['.bashrc', 'application/x-sh'],
  ['.env.local', 'text/x-dotenv'],
  ['.eslintrc.json', 'application/json'],
  ['pom.xml', 'text/x-maven+xml'],
  ['README.pl', 'text/plain'],
  ['README.md', 'text/markdown'],
  ['map.osm.pbf', 'application/x-osm-pbf'],
  ['libx.so.1.2', 'application/x-sharedlib'],
  ['access.log.1', 'text/plain'],
  ['ls.1', 'text/troff'],
  ['x509.1ssl', 'text/troff'],
  ['font.woff?v=1.2#a', 'font/woff'],
  ['a.png?b.gif', 'image/gif'],
  ...['python3.9', '.png', 'png', 'a.', 'a.png.bak', 'a.constructor', '__proto__'].map((name) => [name, BINARY]),
])('%s is %s', (name, mime) => {
  expect(detectName(name).mime).toBe(mime);
});

test.each([
  ['a.tar.gz', 'application/gzip', 'application/x-tar'],
  ['A.TGZ', 'application/gzip', 'application/x-tar'],
  ['a.svgz', 'application/gzip', 'image/svg+xml'],
  ['a.tbz2', 'application/x-bzip2', 'application/x-tar'],
  ['a.txz', 'application/x-xz', 'application/x-tar'],
  ['a.csv.zst', 'application/zstd', 'text/csv'],
  ['Makefile.Z', 'application/x-compress', 'text/x-makefile'],
  ['ls.1.gz', 'application/gzip', 'text/troff'],
  ['a.gz', 'application/gzip', undefined],
])('%s is %s around %s', (name, mime, inner) => {
  const type = detectName(name);
  expect([type.mime, type.inner?.mime]).toEqual([mime, inner]);
});

test.each([
  'bin',
  'dat',
  'tmp',
  'bak',
  'db',
  'img',
  'raw',
  'out',
  'log',
  'key',
  'mod',
  'map',
  'obj',
  'sub',
  '1',
  'pwn',
])('.%s is a mismatch for nothing', (extension) => {
  for (const content of [PNG, SENTENCE, randomBytes(600)]) {
    expect(detectSync(content, { name: `a.${extension}` }).mismatches).toEqual([]);
  }
});

test.each([
  ['a.ts', 'application/typescript'],
  ['a.m', 'text/x-objcsrc'],
  ['a.ini', 'text/x-ini'],
  ['a.dot', 'text/vnd.graphviz'],
  ['a.vhd', 'text/x-vhdl'],
  ['CMakeLists.txt', 'text/x-cmake'],
  ['sv.msg', 'text/plain'],
  ['tutor.sk', 'text/plain'],
  ['READ.ME', 'text/plain'],
  ['a.test.js.snap', 'text/plain'],
  ['prolog.ps', 'text/plain'],
  ['syslog.1', 'text/plain'],
])('text named %s is %s', (name, mime) => {
  expect(detectSync(utf8('hello there\n'), { name })).toMatchObject({ mime, mismatches: [] });
});

test.each(['exe', 'zip', 'bmp', 'wav', 'rar', 'mp3', 'wmf', 'msi', 'bat', 'c'])(
  'random bytes do not pass as .%s under another name of its type',
  (extension) => {
    const type = detectSync(randomBytes(600), { name: `a.${extension}` });
    expect([type.mime, type.mismatches.length]).toEqual([BINARY, 1]);
  },
);

test('a type that is added later outranks the built-in meanings', () => {
  const registry = createRegistry();
  const typesNow = () => ['a.dat', 'a.ts', 'a.png'].map((name) => registry.detectName(name).mime);
  expect(typesNow()).toEqual([BINARY, 'application/typescript', 'image/png']);
  registry.addTypes(...['dat', 'ts', 'png'].map((extension) => ({ mime: `x/${extension}`, extensions: [extension] })));
  expect(typesNow()).toEqual(['x/dat', 'x/ts', 'x/png']);
  expect(detectName('a.dat').mime).toBe(BINARY);
});
