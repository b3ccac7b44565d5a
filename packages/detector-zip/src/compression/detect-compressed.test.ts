import { deflateSync, gzipSync } from 'node:zlib';
import { Output } from '@filesniff/containers/compression';
import fc from 'fast-check';
import { createRegistry } from 'filesniff';
import { describe, expect, test } from 'vitest';
import { bytes, randomBytes, zeros } from '#test/bytes';
import { testSamples } from '#test/samples';
import { PACKED, TEXT } from '../../../containers/src/compression/packed.fixtures.js';
import { DOCX, docxMembers, zip } from '../../../containers/src/zip/zip.fixtures.js';
import { DECODERS } from './detect-compressed.js';
import { gzipNamed, hostile, samples } from './detect-compressed.samples.js';

const registry = createRegistry();

testSamples(samples);

test.each(hostile)('$name', ({ build, mime, limit }) => {
  const type = registry.detectSync(build());
  expect([type.mime, type.limit]).toEqual([mime, limit]);
});

describe.each([
  ['application/gzip', gzipSync(TEXT), true],
  ['application/zlib', deflateSync(TEXT), false],
  ['application/zstd', PACKED.zstd, true],
  ['application/x-lz4', PACKED.lz4, true],
  ['application/x-bzip2', PACKED.bzip2, true],
  ['application/x-xz', PACKED.xz, true],
  ['application/x-lzma', PACKED.lzma, false],
  ['application/x-lzip', bytes('LZIP\x01\x10', PACKED.lzma.subarray(13), zeros(20)), true],
])('%s', (mime, packed, joins) => {
  function decode(input: Uint8Array, capacity: number) {
    const output = new Output(capacity, 100, 1 << 20);
    return { ending: DECODERS.get(mime)?.(input, output), bytes: Buffer.from(output.bytes) };
  }

  test('keeps its type and says what it holds', () => {
    expect(registry.detectSync(packed)).toMatchObject({ mime, inner: { mime: 'text/plain' } });
  });

  test('is decoded exactly, up to the room there is', () => {
    expect(decode(packed, 20_000)).toEqual({ ending: 'finished', bytes: TEXT });
    expect(decode(packed, 777)).toEqual({ ending: 'full', bytes: TEXT.subarray(0, 777) });
  });

  test(joins ? 'goes on into a second part' : 'stops at its end', () => {
    expect(decode(bytes(packed, packed), 40_000)).toEqual({
      ending: 'finished',
      bytes: joins ? bytes(TEXT, TEXT) : TEXT,
    });
  });

  test('makes up nothing when it is cut off', () => {
    for (let length = 0; length < packed.length; length++) {
      const decoded = decode(packed.subarray(0, length), 20_000).bytes;
      expect(decoded.equals(TEXT.subarray(0, decoded.length))).toBe(true);
    }
  });

  test('comes to an end on damaged data', () => {
    const property = fc.property(fc.nat(packed.length - 1), fc.nat(255), (at, byte) => {
      const { ending } = decode(packed.with(at, byte), 8192);
      expect(['finished', 'full', 'starved', 'corrupt']).toContain(ending);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

test('the chain runs on what is inside, level by level', () => {
  expect(registry.detectSync(gzipSync(gzipSync(zip(docxMembers)))).inner?.inner?.mime).toBe(DOCX);
});

test('data that starts beyond the head is fetched', () => {
  expect(registry.detectSync(gzipNamed('a'.repeat(20_000), TEXT)).inner?.mime).toBe('text/plain');
});

test('a large bzip2 file is left closed, and says why', () => {
  const type = registry.detectSync(bytes(PACKED.bzip2, zeros(70_000)));
  expect([type.mime, type.inner, type.limit]).toEqual(['application/x-bzip2', undefined, 'inflateBytes']);
});

test('a gzip whose data is damaged has no inner type', () => {
  const type = registry.detectSync(bytes(gzipSync('').subarray(0, 10), 7, randomBytes(99)));
  expect([type.mime, type.inner]).toEqual(['application/gzip', undefined]);
});

test.each(['a.svgz', 'a.tgz', 'a.dia', 'a.gnumeric'])('%s is a fair name for gzip', (name) => {
  expect(registry.detectSync(gzipSync(TEXT), { name }).mismatches).toEqual([]);
});
