import { expect, test } from 'vitest';
import { bytes, layout, le16, le32, utf16le, zeros } from '#test/bytes';
import { compoundFile } from '../../../../containers/src/compound-file/compound-file.fixtures.js';
import { blocks, markdownOf, read, textOf } from '../../extract.fixtures.js';

const TEXT_AT = 2048;
const IN_TABLE = bytes(le16(0), le16(0x2416), 1);

/** A page of formatting. Each run is its text and its property list. */
function page(runs, isParagraphs) {
  const fields = { 0: le32(TEXT_AT), 511: runs.length };
  let end = TEXT_AT;
  runs.forEach(([text, list], index) => {
    end += 2 * text.length;
    fields[4 * (index + 1)] = le32(end);
    if (!list) return;
    fields[4 * (runs.length + 1) + (isParagraphs ? 13 : 1) * index] = 128 + 8 * index;
    fields[256 + 16 * index] = bytes(isParagraphs ? Math.ceil((list.length + 1) / 2) : list.length, list);
  });
  return layout(512, fields);
}

function doc({ paragraphs, characters = [], comments = '', flags = 0, more = {} }) {
  const body = paragraphs.map(([text]) => text).join('');
  const pages = (number) => bytes(le32(0), le32(0), le32(number));
  const pieces = bytes(2, le32(16), le32(0), le32(body.length + comments.length), le16(0), le32(TEXT_AT), le16(0));
  const table = (index, offset, length) => ({ [0x9a + 8 * index]: bytes(le32(offset), le32(length)) });
  const header = { 0: le16(0xa5ec), 2: le16(193), 10: le16(flags), 76: le32(body.length), 92: le32(comments.length) };
  const main = layout(1024, { ...header, ...table(12, 0, 12), ...table(13, 12, 12), ...table(33, 24, pieces.length) });
  return compoundFile({
    WordDocument: bytes(main, page(characters, false), page(paragraphs, true), utf16le(body + comments)),
    '0Table': bytes(pages(2), pages(3), pieces),
    ...more,
  });
}

test('headings, fields, tables and comments, without deleted text', async () => {
  const paragraphs = [
    ['Head gone\r', bytes(le16(0), le16(0x2640), 1)],
    ['\x13 HYPERLINK "https://example.org/" \x14Link\x15\r'],
    ['a\x07', IN_TABLE],
    ['\x07', IN_TABLE],
    ['ж\x07', IN_TABLE],
    ['\x07', bytes(IN_TABLE, le16(0x2417), 1)],
  ];
  const characters = [['Head'], [' gone', bytes(le16(0x0800), 1)]];
  expect(await markdownOf(doc({ paragraphs, characters, comments: '\x05Remark\r' }))).toBe(
    blocks('## Head', '[Link](https://example.org/)', '| a |  | ж |\n| --- | --- | --- |', 'Remark'),
  );
});

test('properties are read in their code page, and a packaged file by its name', async () => {
  const values = [
    bytes(le32(2), le32(1251)),
    bytes(le32(30), le32(4), 0xe4, 0xe0, 0, 0),
    bytes(le32(64), le32(0xd53e8000), le32(0x019db1de)),
  ];
  const set = bytes(le32(0), le32(3), le32(1), le32(32), le32(2), le32(40), le32(12), le32(52), ...values);
  const packaged = bytes(le32(0), le16(2), 'a.txt\0C:\\a.txt\0', le16(0), le16(3), le32(2), 'x\0', le32(6), 'Inside');
  const more = {
    '\x05SummaryInformation': bytes(zeros(24), le32(1), zeros(16), le32(48), set),
    ObjectPool: { _1: { '\x01Ole10Native': packaged } },
  };
  expect(await read(doc({ paragraphs: [['Body\r']], more }))).toMatchObject({
    text: blocks('Body', 'a.txt', 'Inside'),
    metadata: { title: 'да', created: '1970-01-01T00:00:00Z' },
  });
});

test('Word 95 is read in the code page of its language', async () => {
  const header = layout(768, { 0: le16(0xa5dc), 2: le16(104), 6: le16(0x419), 24: le32(768), 52: le32(3) });
  expect(await textOf(compoundFile({ WordDocument: bytes(header, 0xe4, 0xe0, '\r') }))).toBe('да');
});

test('an encrypted document is ERR_ENCRYPTED, and one without its header ERR_DAMAGED', async () => {
  await expect(read(doc({ paragraphs: [], flags: 0x100 }))).rejects.toMatchObject({ code: 'ERR_ENCRYPTED' });
  await expect(read(compoundFile({ WordDocument: 'x' }))).rejects.toMatchObject({ code: 'ERR_DAMAGED' });
});
