import { expect, test } from 'vitest';
import { bytes } from '#test/bytes';
import { everyByte, hasAsciiName, isDigit, isPowerOfTwo } from './fields.js';

test('powers of two are whole and positive', () => {
  expect([0, 0.5, 1, 3, 4096, 2 ** 31, 2 ** 31 + 1].filter(isPowerOfTwo)).toEqual([1, 4096, 2 ** 31]);
});

test('a range that runs past the end does not pass', () => {
  expect(everyByte(bytes('123'), 0, 3, isDigit)).toBe(true);
  expect(everyByte(bytes('123'), 0, 2 ** 32, () => true)).toBe(false);
});

test('a name is not empty and ends inside its field', () => {
  expect(['AB\0\0', '\0\0\0\0', 'ABCD\0', 'A\x01\0\0'].map((name) => hasAsciiName(bytes(name), 0, 4))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});
