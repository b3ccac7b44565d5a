import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { entry, tar } from '../../../../containers/src/archive/tar.fixtures.js';
import { file, zip } from '../../../../containers/src/zip/zip.fixtures.js';
import { blocks, codesOf, read, textOf } from '../../extract.fixtures.js';

const TAR = tar(entry('a.txt', 'One'), entry('._a.txt', 'attributes'), entry('b/c.html', '<!doctype html><p>Two'));

test.each([
  ['zip', zip([file('a.txt', 'One'), 'b/', file('b/c.html', '<!doctype html><p>Two')])],
  ['tar', TAR],
  ['gzipped tar', gzipSync(TAR)],
])('a %s gives each member under its name', async (_, archive) => {
  const { text, embedded } = await read(archive);
  expect([text, embedded.map(({ type }) => type.mime)]).toEqual([
    blocks('a.txt', 'One', 'b/c.html', 'Two'),
    ['text/plain', 'text/html'],
  ]);
});

test('a compressed file gives what it holds', async () => {
  expect(await textOf(gzipSync('One'), { name: 'logs/a.txt.gz' })).toBe(blocks('a.txt', 'One'));
});

test('an archive cut short gives what there is', async () => {
  const result = await read(TAR.subarray(0, 1200));
  expect([result.text, codesOf(result)]).toEqual([blocks('a.txt', 'One'), ['damaged']]);
});

test('a zip whose members are all encrypted is ERR_ENCRYPTED', async () => {
  await expect(read(zip([{ name: 'a', content: 'x', flags: 1 }]))).rejects.toMatchObject({ code: 'ERR_ENCRYPTED' });
});
