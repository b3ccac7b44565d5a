import { createRequire } from 'node:module';
import { afterEach, expect, test, vi } from 'vitest';
import { RecordParser } from './record-parser.js';
import { zipParts } from './zip.fixtures.js';

const yauzl = createRequire(import.meta.url)('yauzl');
const { directory } = zipParts(['a']);
afterEach(() => vi.restoreAllMocks());

test('a record is parsed at once', () => {
  expect(new RecordParser().parse(directory, 0)?.uncompressedSize).toBe(1);
});

test('a record with no name is refused, and the next is parsed', () => {
  const parser = new RecordParser();
  expect(parser.parse(zipParts(['']).directory, 0)).toBeUndefined();
  expect(parser.parse(directory, 0)?.uncompressedSize).toBe(1);
});

test.each([
  ['opening', yauzl, 'fromRandomAccessReader'],
  ['reading an entry', yauzl.ZipFile.prototype, 'readEntry'],
])('it fails loudly if yauzl puts off %s', (_, owner, method) => {
  vi.spyOn(owner, method).mockImplementation(() => {});
  expect(() => new RecordParser().parse(directory, 0)).toThrow('did not call back synchronously');
});
