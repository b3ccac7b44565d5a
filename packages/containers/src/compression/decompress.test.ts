import { deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { bytes, zeros } from '#test/bytes';
import { Budget } from '../content/budget.js';
import { collectBytes } from '../content/content.js';
import { decompress } from './decompress.js';
import { BOMBS, PACKED, TEXT } from './packed.fixtures.js';

const lzip = bytes('LZIP\x01\x17', PACKED.lzma.subarray(13), zeros(20));
const FILES = { ...PACKED, lzip, gzip: gzipSync(TEXT), zlib: deflateSync(TEXT), 'deflate-raw': deflateRawSync(TEXT) };
const textOf = async (packed, format, limits = {}) =>
  Buffer.from(await collectBytes(decompress(packed, format, new Budget(limits)))).toString();

describe('decompress', () => {
  it.each(Object.entries(FILES))('unpacks %s whole, within a budget, and notices a cut', async (format, packed) => {
    expect(await textOf(packed, format, { bytes: TEXT.length })).toBe(`${TEXT}`);
    await expect(textOf(packed, format, { bytes: TEXT.length - 1 })).rejects.toMatchObject({ limit: 'bytes' });
    for (const length of [0, 3, packed.length >> 1, packed.length - 1]) {
      await expect(textOf(packed.subarray(0, length), format)).rejects.toMatchObject({ code: 'ERR_IO' });
    }
  });

  it.each(['gzip', 'bzip2', 'xz', 'zstd', 'lz4', 'lzip'])('joins the members of %s', async (format) => {
    expect(await textOf(bytes(FILES[format], FILES[format], FILES[format]), format)).toBe(`${TEXT}`.repeat(3));
  });

  it.each(['gzip', 'bzip2', 'lzip'])('ignores the zeros that a tape adds to %s', async (format) => {
    expect(await textOf(bytes(FILES[format], zeros(500)), format)).toBe(`${TEXT}`);
  });

  it('skips the padding between and after xz streams', async () => {
    expect(await textOf(bytes(PACKED.xz, zeros(8), PACKED.xz, zeros(4)), 'xz')).toBe(`${TEXT}${TEXT}`);
  });

  it('gives the start of a bomb, then names the limit', async () => {
    const chunks = decompress(BOMBS.bzip2, 'bzip2', new Budget({ heldBytes: 2_000_000 }));
    expect((await chunks.next()).value.length).toBe(2_000_000);
    await expect(chunks.next()).rejects.toMatchObject({ code: 'ERR_LIMIT', limit: 'heldBytes' });
  });

  it('refuses an unknown format', async () => {
    await expect(textOf(TEXT, 'toString')).rejects.toMatchObject({ code: 'ERR_INVALID_ARGUMENT' });
  });
});
