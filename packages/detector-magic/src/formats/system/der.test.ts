import { expect, test } from 'vitest';
import { bytes, hex, zeros } from '#test/bytes';
import { integer, oid, openEnded, sequence } from './der.fixtures.js';
import { DerValue, INTEGER, OID } from './der.js';

test('reads fields, small integers and identifiers', () => {
  const value = DerValue.at(sequence(integer(3), oid('1.2.840.113549.1.7.1')), 0);
  expect(value?.startsWith(INTEGER, OID)).toBe(true);
  expect([value?.fields[0]?.smallInteger, value?.fields[1]?.oid]).toEqual([3, '1.2.840.113549.1.7.1']);
});

test('an open length ends at its end mark', () => {
  expect(DerValue.at(bytes(openEnded(0x30, integer(1)), integer(2)), 0)?.fields).toHaveLength(1);
});

test('a field that overruns its parent is dropped', () => {
  expect(DerValue.at(hex('3003 0205 0000000000'), 0)?.fields).toEqual([]);
});

test('a value may run past the bytes at hand', () => {
  expect(DerValue.at(sequence(integer(zeros(500)), integer(1)).subarray(0, 20), 0)?.fields).toHaveLength(1);
});
