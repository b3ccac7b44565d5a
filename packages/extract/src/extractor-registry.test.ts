import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { createRegistry, FilesniffError } from 'filesniff';
import { expect, test } from 'vitest';
import { temporaryFolder, writeTree } from '#test/folders';
import { codesOf, read } from './extract.fixtures.js';
import { createExtractor, defineExtractorPlugin, extract, extractFile } from './index.js';

const TEXT = 'Die Würde des Menschen ist unantastbar und sie zu achten ist unsere Pflicht.';
const folder = writeTree(temporaryFolder(), { 'a.txt': TEXT, 'big.bin': Buffer.alloc(2000, 1) });
const path = join(folder, 'a.txt');
const saying = (id: string, ...types: string[]) => ({ id, types, extract: (_, sink) => sink.paragraph(id) });

test('every kind of input gives one result', async () => {
  const bytes = Buffer.from(TEXT);
  const inputs = [
    bytes,
    new Uint8Array(bytes).buffer,
    new Blob([bytes]),
    new Blob([bytes]).stream(),
    createReadStream(path),
  ];
  const results = await Promise.all([
    ...inputs.map((input) => extract(input, { name: 'a.txt' })),
    ...[path, pathToFileURL(path), Buffer.from(path)].map((file) => extractFile(file)),
  ]);
  expect(results[0]).toMatchObject({
    text: TEXT,
    extractor: 'text',
    language: { code: 'de' },
    embedded: [],
    warnings: [],
  });
  for (const result of results) expect(result).toEqual(results[0]);
});

test.each([
  ['a path for bytes', () => extract('a.txt'), 'ERR_INVALID_ARGUMENT'],
  ['a stream of text', () => extract(Readable.from(['a'])), 'ERR_INVALID_ARGUMENT'],
  ['an unknown format', () => read('a', { format: 'html' }), 'ERR_INVALID_ARGUMENT'],
  ['an unknown limit', async () => createExtractor({ limits: { pages: 1 } }), 'ERR_INVALID_ARGUMENT'],
  [
    'an extractor without types',
    async () => createExtractor({ extractors: [{ id: 'a', extract() {} }] }),
    'ERR_INVALID_ARGUMENT',
  ],
  ['a missing file', () => extractFile(join(folder, 'none')), 'ERR_IO'],
  ['too large a file', () => createExtractor({ limits: { inputBytes: 9 } }).extractFile(path), 'ERR_LIMIT'],
  [
    'too long a stream',
    () => createExtractor({ limits: { inputBytes: 9 } }).extract(createReadStream(path)),
    'ERR_LIMIT',
  ],
])('%s is a clear error', async (_, call, code) => {
  const error = await call().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(FilesniffError);
  expect(error.code).toBe(code);
});

test('a type with no extractor gives its type and a warning, whatever its size', async () => {
  const result = await createExtractor({ limits: { inputBytes: 9 } }).extractFile(join(folder, 'big.bin'));
  expect([result.type.mime, result.text, codesOf(result)]).toEqual(['application/octet-stream', '', ['no-extractor']]);
});

test('the content chooses the extractor, not the name', async () => {
  expect((await read('<!doctype html><p>a &amp; b', { name: 'a.pdf' })).text).toBe('a & b');
});

test('the nearest type wins, then the family, then any file', () => {
  const extractors = [
    saying('any', 'application/octet-stream'),
    saying('family', 'text/*'),
    saying('parent', 'text/plain'),
    saying('alias', 'text/xml'),
  ];
  const registry = createExtractor({ extractors, standard: false });
  const idOf = (mime) => registry.extractorFor(mime)?.id;
  expect(['image/svg+xml', 'text/csv', 'image/png'].map(idOf)).toEqual(['alias', 'parent', 'any']);
  registry.unregister('parent');
  expect(idOf('text/csv')).toBe('family');
});

test('an extractor replaces the standard one of its id', () => {
  const registry = createExtractor().register(saying('html', 'text/html'));
  expect(registry.list().filter(({ id }) => id === 'html')).toHaveLength(1);
  expect(registry.extractorFor('application/xhtml+xml').id).toBe('xml');
});

test('a plugin brings a type, its detection and its extractor', async () => {
  const plugin = defineExtractorPlugin({
    id: 'acme',
    detectors: [{ id: 'acme', detect: ({ head }) => (head[0] === 1 ? { mime: 'application/x-acme' } : undefined) }],
    extractors: [saying('ledger', 'application/x-acme')],
  });
  const registry = createRegistry({ plugins: [plugin] });
  expect((await createExtractor({ registry }).extract(Uint8Array.of(1, 2))).text).toBe('ledger');
  expect(registry.detectSync(Buffer.from(TEXT)).mime).toBe('text/plain');
});
