import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { randomBytes } from '#test/bytes';
import { crc32 } from './crc32.js';

test.each([0, 7, 8, 1001, 2047])('agrees with zlib at %i bytes, whole or in two parts', (length) => {
  const data = randomBytes(length);
  const expected = gzipSync(data).subarray(-8).readUInt32LE();
  expect(crc32(data, 0, length)).toBe(expected);
  expect(crc32(data, length >> 1, length, crc32(data, 0, length >> 1))).toBe(expected);
});
