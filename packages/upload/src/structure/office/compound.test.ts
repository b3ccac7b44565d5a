import { types } from 'filesniff';
import { expect, test } from 'vitest';
import { bytes, hex, layout, le16, le32, zeros } from '#test/bytes';
import { compoundFile } from '../../../../containers/src/compound-file/compound-file.fixtures.js';
import { checkerFor } from '../check.fixtures.js';

const check = checkerFor(types, 'application/x-ole-storage');
const word = (flags = 0) => layout(600, { 0: le16(0xa5ec), 10: le16(flags) });
const record = (type, ...parts) => bytes(le16(type), le16(bytes(...parts).length), ...parts);
const workbook = (...records) => bytes(record(0x809, zeros(16)), ...records, record(0x0a));
const sheet = (kind) => record(0x85, le32(0), [0, kind], '\x01\0A');
const vbaInfo = (hasMacros) => bytes(hex('0200 0004 0c000000'), le32(3), le32(hasMacros), le32(2));
/** The builder's sectors run backwards, so a record across two is torn in the file. */
const slides = (atom) => ({ 'PowerPoint Document': layout(5000, { 505: atom }) });
const PROJECT = { VBA: { dir: 'x', _VBA_PROJECT: 'x' } };

test.each([
  ['a text', { WordDocument: word() }, 'unverified'],
  ['its macros', { WordDocument: word(), Macros: PROJECT }, 'active-content'],
  ['those of an embedded object', { WordDocument: word(), ObjectPool: { _1: { Any: PROJECT } } }, 'active-content'],
  ['its password', { WordDocument: word(0x100) }, 'encrypted'],
  ['a workbook', { Workbook: workbook(sheet(0), sheet(2)) }, 'unverified'],
  ['its macros', { Workbook: workbook(), _vba_project_cur: PROJECT }, 'active-content'],
  ['its macro sheet', { Workbook: workbook(sheet(0), sheet(1)) }, 'active-content'],
  ['its password', { Book: workbook(record(0x2f, zeros(6))) }, 'encrypted'],
  ['slides', slides(vbaInfo(0)), 'unverified'],
  ['their macros', slides(vbaInfo(1)), 'active-content'],
  ['their password', { ...slides(''), 'Current User': layout(32, { 12: le32(0xf3d1c4df) }) }, 'encrypted'],
  ['an encrypted package', { EncryptionInfo: 'x', EncryptedPackage: 'x' }, 'encrypted'],
])('%s', async (_, streams, outcome) => expect(await check(compoundFile(streams))).toBe(outcome));

test('a file whose directory cannot be read may hide macros', async () => {
  expect(await check(compoundFile({ WordDocument: word() }).subarray(0, 1024))).toBe('damaged');
});

test('allowing encryption does not allow macros', async () => {
  expect(await check(compoundFile({ WordDocument: word(0x100) }), { allowEncrypted: true })).toBe('unverified');
  expect(await check(compoundFile({ WordDocument: word(0x100), Macros: PROJECT }), { allowEncrypted: true })).toBe(
    'active-content',
  );
});
