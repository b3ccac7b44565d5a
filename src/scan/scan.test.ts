import { execFileSync } from 'node:child_process';
import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Readable } from 'node:stream';
import { createRegistry } from 'filesniff';
import { expect, test } from 'vitest';
import { bytes } from '#test/bytes';
import { PNG, SENTENCE } from '#test/files';
import { temporaryFolder, writeTree } from '#test/folders';
import { scan } from './index.js';

const folder = temporaryFolder();
const treeOf = () =>
  writeTree(folder, { 'b.png': PNG, 'a.txt': SENTENCE, 'sub/c.PNG': PNG, 'sub/deep/d.txt': SENTENCE });

async function listed(root, options) {
  const lines = [];
  for await (const { path, type, error } of scan(root, options))
    lines.push(`${relative(root, path)} ${type?.mime ?? error.code}`);
  return lines;
}

test.each([
  [{}, ['a.txt text/plain', 'b.png image/png', 'sub/c.PNG image/png', 'sub/deep/d.txt text/plain']],
  [{ include: ['*.png'] }, ['b.png image/png', 'sub/c.PNG image/png']],
  [{ include: ['sub/*'] }, ['sub/c.PNG image/png']],
  [{ include: ['./sub/**/*.txt'] }, ['sub/deep/d.txt text/plain']],
  [{ exclude: ['deep/', '*.png'] }, ['a.txt text/plain']],
  [{ maxDepth: 1 }, ['a.txt text/plain', 'b.png image/png', 'sub ERR_IO']],
  [{ maxDepth: 0 }, [' inode/directory']],
])('with %j', async (options, expected) => expect(await listed(treeOf(), options)).toEqual(expected));

test('links, loops and FIFOs are named, not opened, and links are followed on request', async () => {
  const root = writeTree(folder, { 'file.png': PNG });
  execFileSync('mkfifo', [join(root, 'fifo')]);
  const outside = writeTree(folder, { 'x.png': PNG });
  const links = { broken: 'gone', device: '/dev/zero', link: 'file.png', loop: '.', other: outside, self: 'self' };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(root, name));
  expect((await listed(root)).filter((line) => !line.endsWith('inode/symlink'))).toEqual([
    'fifo inode/fifo',
    'file.png image/png',
  ]);
  for (const [name, broken] of Object.entries({ link: false, broken: true, self: true })) {
    expect((await scan(join(root, name)).next()).value.link).toEqual({ target: links[name], broken });
  }
  expect(await listed(root, { followLinks: true })).toEqual([
    'broken inode/symlink',
    'device inode/chardevice',
    'fifo inode/fifo',
    'file.png image/png',
    'link image/png',
    'loop inode/symlink',
    'other/x.png image/png',
    'self inode/symlink',
  ]);
});

test.skipIf(process.platform !== 'linux')('a name that is not UTF-8 is read, and kept exactly', async () => {
  const root = writeTree(folder, {});
  const path = bytes(root, '/caf\xe9.png');
  writeFileSync(path, PNG);
  const entries = await Readable.from(scan(root)).toArray();
  expect(entries).toMatchObject([{ pathBytes: path, type: { mime: 'image/png' } }]);
});

test('files and folders that vanish are errors, and the scan goes on', async () => {
  const names = [...Array.from({ length: 50 }, (_, index) => `a${index}`), 'b', 'c/d', 'e'];
  const root = writeTree(folder, Object.fromEntries(names.map((name) => [name, PNG])));
  const outcomes = [];
  for await (const { type, error } of scan(root)) {
    if (outcomes.length === 0) for (const name of ['b', 'c']) rmSync(join(root, name), { recursive: true });
    outcomes.push(type?.mime ?? error.cause.code);
  }
  expect(outcomes.slice(50)).toEqual(['ENOENT', 'ENOENT', 'image/png']);
});

test('an asynchronous detector is awaited', async () => {
  const registry = createRegistry({ detectors: [{ id: 'slow', detect: async () => ({ mime: 'x/slow' }) }] });
  expect(await listed(treeOf(), { registry, include: ['a.*'] })).toEqual(['a.txt x/slow']);
});

test('an abort ends it', async () => {
  await expect(listed(treeOf(), { signal: AbortSignal.abort(new Error('stop')) })).rejects.toThrow('stop');
});
