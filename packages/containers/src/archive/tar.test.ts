import { gzipSync } from 'node:zlib';
import { listMembers } from 'filesniff/archive';
import { describe, expect, test } from 'vitest';
import { be32, be64, bytes, layout } from '#test/bytes';
import { entry, pax, tar } from './tar.fixtures.js';

const LONG = `${'folder/'.repeat(30)}größe.txt`;

describe.each([
  ['tar', (content: Uint8Array) => content],
  ['tgz', gzipSync],
])('%s', (scheme, pack) => {
  async function list(content: Uint8Array, limits = {}) {
    const rows = [];
    for await (const { name, size, error, limit } of listMembers(pack(content), { limits })) {
      rows.push([name.replace(`${scheme}:archive!/`, ''), limit ?? error?.code ?? size]);
    }
    return rows;
  }

  test('long names come in three forms, each for one member', async () => {
    const content = tar(
      pax({ mtime: '1.5', path: LONG }),
      entry('short', 'a'),
      entry('././@LongLink', `${LONG}2\0`, 'L'),
      entry('short', 'ab'),
      entry('c.txt', 'abc', '0', { 345: 'a/b' }),
    );
    expect(await list(content)).toEqual([
      [LONG, 1],
      [`${LONG}2`, 2],
      ['a/b/c.txt', 3],
    ]);
  });

  test('sizes may be binary, or in a pax header', async () => {
    const binary = entry('a', 'abc', '0', { 124: bytes(be32(0x80000000), be64(3)) });
    expect(await list(tar(binary, pax({ size: '2' }), entry('b', 'ab', '0', { 124: '00000000000' })))).toEqual([
      ['a', 3],
      ['b', 2],
    ]);
  });

  test('only regular files are listed', async () => {
    const link = entry('link', '', '2', { 124: '00000001000' });
    expect(
      await list(tar(entry('global', '9 a=bcde\n', 'g'), entry('a/', '', '5'), link, entry('old/'), entry('b'))),
    ).toEqual([['b', 0]]);
  });

  test('a sparse file is reported and passed over', async () => {
    const sparse = bytes(entry('a', '', 'S', { 482: 1 }), layout(512, { 0: '0001' }));
    expect(await list(tar(sparse, entry('b', 'b')))).toEqual([
      ['a', 'ERR_UNSUPPORTED'],
      ['b', 1],
    ]);
  });

  test.each([
    ['a bad checksum', entry('b').fill(1, 20, 21)],
    ['a bad size', entry('b', '', '0', { 124: '9' })],
    ['a negative pax size', bytes(pax({ size: '-512' }), entry('b'))],
    ['a pax record of no length', entry('x', '0 a=b\n', 'x')],
    ['a cut', entry('b', 'b'.repeat(2000)).subarray(0, 700)],
  ])('%s is reported after the members before it', async (_, damage) => {
    const rows = await list(bytes(entry('a', 'a'), damage));
    expect([rows[0], rows.at(-1)]).toEqual([
      ['a', 1],
      ['archive', 'ERR_IO'],
    ]);
  });

  test('endless extension headers meet a limit', async () => {
    const content = tar(entry('a'), ...Array(9).fill(pax({ a: 'b' })), entry('b'));
    expect(await list(content, { headerBytes: 2000 })).toEqual([
      ['a', 0],
      ['archive', 'headerBytes'],
    ]);
  });
});
