import { expect, test } from 'vitest';
import { bytes, le16, le32, utf16le, zeros } from '#test/bytes';
import { compoundFile } from '../../../../containers/src/compound-file/compound-file.fixtures.js';
import { blocks, read, textOf } from '../../extract.fixtures.js';

const record = (type, ...parts) => bytes(le16(type), le16(bytes(...parts).length), ...parts);
const cell = (type, row, column, ...parts) => record(type, le16(row), le16(column), le16(0), ...parts);

function workbook(version, globals, cells, more = {}) {
  const name = version === 0x600 ? bytes(1, 0, 'S') : bytes(1, 'S');
  const start = (offset) =>
    bytes(record(0x809, le16(version), le16(5)), ...globals, record(0x85, le32(offset), 0, 0, name), record(0x0a));
  const stream = bytes(start(start(0).length), record(0x809, le16(version), le16(0x10)), ...cells, record(0x0a));
  return compoundFile({ [version === 0x600 ? 'Workbook' : 'Book']: stream, ...more });
}

test('cells, a string that changes width between records, and the text of shapes', async () => {
  const strings = [record(0xfc, le32(1), le32(1), le16(4), 0, 'ab'), record(0x3c, 1, utf16le('жд'))];
  const cells = [
    cell(0x06, 1, 0, zeros(6), le16(0xffff)),
    record(0x207, le16(1), 0, 'f'),
    cell(0xfd, 0, 0, le32(0)),
    cell(0x27e, 0, 1, le32((1 << 2) | 2)),
    record(0x1b6, zeros(10), le16(3)),
    record(0x3c, 0, 'Box'),
  ];
  const file = workbook(0x600, [record(0x22, le16(1)), record(0xe0, le16(0), le16(14)), ...strings], cells);
  expect(await textOf(file)).toBe(blocks('S', 'abжд\t1/2/04\nf', 'Box'));
});

test('Excel 95 is read in its code page', async () => {
  expect(await textOf(workbook(0x500, [record(0x42, le16(1251))], [cell(0x204, 0, 0, le16(2), 0xe4, 0xe0)]))).toBe(
    blocks('S', 'да'),
  );
});

test('an embedded workbook is read as a file of its own', async () => {
  const inner = bytes(
    record(0x409, le16(0), le16(0x10)),
    cell(0x204, 0, 0, le16(5), 'inner'),
    record(0x0a),
    zeros(5000),
  );
  const result = await read(workbook(0x600, [], [], { MBD1: { Workbook: inner, Small: 'x', Deeper: { More: 'y' } } }));
  expect(result.embedded).toMatchObject([{ type: { mime: 'application/vnd.ms-excel' }, text: 'inner', warnings: [] }]);
});

test('an encrypted workbook is ERR_ENCRYPTED', async () => {
  await expect(read(workbook(0x600, [record(0x2f, zeros(6))], []))).rejects.toMatchObject({ code: 'ERR_ENCRYPTED' });
});
