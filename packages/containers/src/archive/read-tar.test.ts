import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { decompress } from '../compression/decompress.js';
import { Budget } from '../content/budget.js';
import { readTar } from './read-tar.js';
import { entry, tar } from './tar.fixtures.js';

const archive = tar(entry('folder/', '', '5'), entry('unread', 'x'.repeat(2000)), entry('a.txt', 'one'));

async function* byteByByte(bytes) {
  for (const byte of bytes) yield Uint8Array.of(byte);
}

test.each([
  ['bytes', () => archive],
  ['one-byte chunks', () => byteByByte(archive)],
  ['a decompressor', () => decompress(gzipSync(archive), 'gzip')],
])('the regular files come from %s', async (_, input) => {
  const seen = [];
  for await (const { name, size, read } of readTar(input())) {
    seen.push([name, name === 'unread' ? size : Buffer.from(await read()).toString()]);
  }
  expect(seen).toEqual([
    ['unread', 2000],
    ['a.txt', 'one'],
  ]);
});

test('a member is held only within the budget', async () => {
  const { value } = await readTar(archive, new Budget({ heldBytes: 1999 })).next();
  await expect(value.read()).rejects.toMatchObject({ code: 'ERR_LIMIT', limit: 'heldBytes' });
});
