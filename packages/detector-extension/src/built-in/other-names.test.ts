import { detectSync, types } from 'filesniff';
import { expect, test } from 'vitest';
import { bytes, zeros } from '#test/bytes';
import { png, zip } from '#test/files';
import { otherNames } from './other-names.js';

test('every other name leads to its type', () => {
  const astray = otherNames().flatMap(({ mime, aliases }) =>
    aliases.filter((alias) => types.get(alias)?.mime !== mime),
  );
  expect(astray).toEqual([]);
});

test.each([
  ['video/mp2t', bytes('export const a: number = 1;\n'), 0],
  ['application/x-cbr', zip({ 'a.dat': 'a' }), 0],
  ['application/vnd.tcpdump.pcap', bytes('MDMP\x93\xa7', zeros(30)), 0],
  ['video/mp2t', png(), 1],
  ['application/x-cbr', png(), 1],
  ['application/vnd.ms-powerpoint', bytes('Some words.\n'), 1],
])(
  '%s without a name is a mismatch only if no file of its extensions is such, case %#',
  (declaredType, content, count) => {
    expect(detectSync(content, { declaredType }).mismatches).toHaveLength(count);
  },
);
