import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { createRegistry } from 'filesniff';
import { expect, test } from 'vitest';
import { bytes, randomBytes, zeros } from '#test/bytes';
import { temporaryFolder, writeTree } from '#test/folders';
import {
  emptyBlocks,
  emptyHeaders,
  fullBlocks,
  longNames,
  numberedNames,
  sharedMember,
  tinyPaxRecords,
} from '../../packages/containers/src/archive/costly.fixtures.js';
import { entry, tar } from '../../packages/containers/src/archive/tar.fixtures.js';
import { BOMBS, PACKED } from '../../packages/containers/src/compression/packed.fixtures.js';
import { DOCX, docxMembers, file, zip } from '../../packages/containers/src/zip/zip.fixtures.js';
import { type ArchiveInput, DEFAULT_ARCHIVE_LIMITS, detectMember, type ListOptions, listMembers } from './index.js';

const TEXT = 'A plain sentence.\n';
const ODD_NAME = 'a!/50% #1?\n.txt';
const inner = zip([file('report.png', zip(docxMembers)), file(ODD_NAME, TEXT)]);
const tgz = gzipSync(tar(entry('./inner.zip', inner), entry('noise', randomBytes(300_000)), entry('last.txt', TEXT)));
const outer = zip([
  'docs/',
  file('docs/a.txt', TEXT),
  { name: 'b.tgz', content: tgz, stored: true },
  file('c.tgz', tgz),
]);
const folder = writeTree(temporaryFolder(), { 'my files.zip': outer, 'a.txt': TEXT });
const path = join(folder, 'my files.zip');
const url = pathToFileURL(path).href;

async function list(input: ArchiveInput, options?: ListOptions) {
  const rows = [];
  for await (const row of listMembers(input, options)) rows.push(row);
  return rows;
}

const brief = async (input: ArchiveInput, options?: ListOptions) =>
  (await list(input, options)).map(({ name, type, error, limit }) =>
    [name, type?.mime ?? error?.code, limit].filter(Boolean).join(' '),
  );

test.each([
  ['a path', path, url],
  ['a URL', new URL(url), url],
  ['bytes', outer, 'archive'],
  ['a File', new File([outer], 'a b.zip'), 'a%20b.zip'],
])('%s is listed, with the archives that were left closed', async (_, input, base) => {
  expect(await brief(input)).toEqual([
    `zip:${base}!/docs/a.txt text/plain`,
    `zip:${base}!/b.tgz application/gzip depth`,
    `zip:${base}!/c.tgz application/gzip depth`,
  ]);
});

test('every nested name leads detectMember to the same type', async () => {
  const rows = await list(path, { depth: 3 });
  expect(rows).toHaveLength(13);
  expect(rows[3]).toMatchObject({
    name: `zip:tgz:zip:${url}!/b.tgz!/./inner.zip!/report.png`,
    size: zip(docxMembers).length,
    type: { mime: DOCX, mismatches: [{ source: 'name' }] },
  });
  for (const { name, type } of rows) expect(await detectMember(name)).toEqual(type);
});

test('a member that cannot be read does not end the listing', async () => {
  const members = [
    { name: 'a', flags: 1 },
    { name: 'b', method: 12 },
    { name: 'c', content: '\x07bad', stored: true, method: 8 },
    'd\0.txt',
    file('e', TEXT),
  ];
  expect((await list(zip(members))).map(({ type, error }) => type?.mime ?? error?.code)).toEqual([
    'ERR_UNSUPPORTED',
    'ERR_UNSUPPORTED',
    'ERR_IO',
    'ERR_UNSUPPORTED',
    'text/plain',
  ]);
});

test('each limit is reported where it is met', async () => {
  const three = zip([file('a', TEXT), file('b', TEXT), file('c', TEXT)]);
  expect(await brief(three, { limits: { members: 3 } })).toHaveLength(3);
  expect((await brief(three, { limits: { members: 2 } })).slice(1)).toEqual([
    'zip:archive!/b text/plain',
    'archive ERR_LIMIT members',
  ]);
  const bomb = gzipSync(tar(entry('zeros', zeros(20 << 20)), entry('b')));
  expect((await list(bomb, { limits: { bytes: 10 << 20 } })).map(({ limit }) => limit)).toEqual([undefined, 'bytes']);
  const held = await brief(tgz, { depth: 2, limits: { heldBytes: 100 } });
  expect([held[1], held[3]]).toEqual([
    'tgz:archive!/./inner.zip ERR_LIMIT heldBytes',
    'tgz:archive!/last.txt text/plain',
  ]);
});

test('a given registry names the members', async () => {
  const registry = createRegistry().addRules('zip', { mime: 'application/x-report', members: ['report.png'] });
  expect((await list(tgz, { registry }))[0]?.type?.mime).toBe('application/x-report');
});

test.each([
  [join(folder, 'a.txt'), {}, 'ERR_UNSUPPORTED'],
  [gzipSync(TEXT), {}, 'ERR_UNSUPPORTED'],
  [join(folder, 'missing'), {}, 'ERR_IO'],
  [folder, {}, 'ERR_IO'],
  [7, {}, 'ERR_INVALID_ARGUMENT'],
  [path, { depth: 0 }, 'ERR_INVALID_ARGUMENT'],
  [path, { limits: { size: 1 } }, 'ERR_INVALID_ARGUMENT'],
])('listMembers refuses bad input (%#)', async (input, options, code) => {
  await expect(list(input, options)).rejects.toMatchObject({ code });
});

test('detectMember takes a plain path, and a member without its "./"', async () => {
  expect((await detectMember(`tar:jar:${path}!/c.tgz!/inner.zip`)).mime).toBe('application/zip');
});

test.each([
  [`zip:${url}!/missing`, {}, { code: 'ERR_IO', cause: { code: 'ENOENT' } }],
  [`zip:zip:${url}!/docs/a.txt!/b`, {}, { code: 'ERR_UNSUPPORTED' }],
  [`rar:${url}!/docs/a.txt`, {}, { code: 'ERR_UNSUPPORTED' }],
  [`tgz:zip:${url}!/b.tgz!/last.txt`, { depth: 1 }, { limit: 'depth' }],
  [`tgz:zip:${url}!/b.tgz!/last.txt`, { limits: { bytes: 1000 } }, { limit: 'bytes' }],
  [url, {}, { code: 'ERR_INVALID_ARGUMENT' }],
])('detectMember refuses bad input (%#)', async (name, options, error) => {
  await expect(detectMember(name, options)).rejects.toMatchObject(error);
});

test.runIf(existsSync('/proc/self/fd'))('no descriptor outlives a break, an abort or an error', async () => {
  const before = readdirSync('/proc/self/fd').length;
  for await (const { name } of listMembers(path, { depth: 3 })) if (name.endsWith('report.png')) break;
  const controller = new AbortController();
  const aborted = async () => {
    for await (const { name } of listMembers(path, { depth: 3, signal: controller.signal })) {
      if (name.endsWith('inner.zip')) controller.abort();
    }
  };
  await expect(aborted()).rejects.toMatchObject({ name: 'AbortError' });
  await expect(detectMember(`zip:${url}!/missing`)).rejects.toThrow('no such member');
  await expect(list(folder)).rejects.toThrow('not a regular file');
  expect(readdirSync('/proc/self/fd').length).toBe(before);
});

test('damage inside an archive gives results, never an exception', async () => {
  const intact = zip([{ name: 'a.tar', content: tar(entry('a.zip', inner)), stored: true }, file('b.zip', inner)]);
  const edits = fc.array(fc.tuple(fc.integer({ min: 30, max: intact.length - 1 }), fc.nat(255)), { maxLength: 12 });
  const property = fc.asyncProperty(edits, async (changes) => {
    const content = bytes(intact);
    for (const [at, byte] of changes) content[at] = byte;
    const rows = await list(content, { depth: 4 });
    expect(rows.length > 0 && rows.every(({ type, error }) => !type !== !error)).toBe(true);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

test('entries that share their data end the listing, unless they are few', async () => {
  const rows = await list(sharedMember(emptyBlocks(50_000), numberedNames(100)));
  expect(rows.map(({ error }) => error?.message)).toEqual([
    ...Array(4),
    ...Array(2).fill(expect.stringMatching('overlap')),
  ]);
  expect((await list(sharedMember(emptyBlocks(50_000), numberedNames(4)))).map(({ size }) => size)).toEqual([
    0, 0, 0, 0,
  ]);
});

test('packed bytes that give nothing count towards the limit', async () => {
  const empty = sharedMember(emptyBlocks(50_000), ['a']);
  expect(await brief(empty, { limits: { bytes: 40_000 } })).toEqual(['zip:archive!/a ERR_LIMIT bytes']);
});

test('a name that no system takes is an error, and is shown cut', async () => {
  const [row, ...rest] = await list(longNames(40_000, 1));
  expect([row.limit, row.name.length < 1000, rest]).toEqual(['nameLength', true, []]);
});

test.each([
  ['long names', () => longNames(20_000, 50)],
  ['tiny pax records', () => tinyPaxRecords(20_000, 50)],
  ['empty headers', () => emptyHeaders(40, 50)],
])('%s on every member end the listing', async (_, build) => {
  const rows = await list(build(), { limits: { headerBytes: 30_000 } });
  expect(rows.map(({ limit }) => limit)).toEqual([undefined, 'headerBytes']);
});

test.each([
  ['bare', BOMBS.bzip2],
  ['gzipped', gzipSync(BOMBS.bzip2)],
])('a full bzip2 block again and again, %s, ends the listing', async (_, member) => {
  const rows = await list(fullBlocks(100, member), { limits: { innerBytes: 1_000_000 } });
  expect(rows.map(({ limit }) => limit)).toEqual([undefined, 'innerBytes']);
});

test('small bzip2 members count only with what they hold', async () => {
  const rows = await list(fullBlocks(100, PACKED.bzip2));
  expect(rows.map(({ limit }) => limit)).toEqual(Array(100).fill(undefined));
});

test('a small member that takes detection to a limit, again and again, ends the listing', async () => {
  const slow = zip([file('[Content_Types].xml', ' '.repeat(1_100_000))]);
  expect((await list(fullBlocks(100, slow))).at(-1).limit).toBe('innerBytes');
});

test('the default limits are those of the manual', () => {
  expect(DEFAULT_ARCHIVE_LIMITS).toEqual({
    members: 100_000,
    bytes: 2 ** 30,
    heldBytes: 2 ** 26,
    headerBytes: 2 ** 20,
    innerBytes: 2 ** 21,
  });
});
