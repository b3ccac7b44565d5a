import { expect, test } from 'vitest';
import { bytes, le16, le32, utf16le } from '#test/bytes';
import { blocks, markdownOf, pagesOf, read, textOf } from '../../extract.fixtures.js';
import { officeFile, relations, xlsx } from '../ooxml/ooxml.fixtures.js';

const data = (...rows: string[]) => `<sheetData>${rows.map((row) => `<row>${row}</row>`).join('')}</sheetData>`;

test.each([
  [0, 0.1 + 0.2, '0.3'],
  [0, 123456789012345, '123456789012345'],
  [0, 1.23456789012345e15, '1.23456789012345E+15'],
  [0, 0.0000001, '0.0000001'],
  [4, -1234.5, '-1,234.50'],
  [10, 0.025, '2.50%'],
  [14, 43890, '2/29/20'],
  [46, 1.5, '36:00:00'],
  ['yyyy\\-mm\\-dd hh:mm', 43890.75, '2020-02-29 18:00'],
  ['0.0" kg";[Red](0.0)', -2, '(2.0)'],
  ['"unclosed', 7, '7'],
])('the format %j shows %d as %s', async (format, value, expected) => {
  expect(await textOf(xlsx({ sheets: { S: data(`<c s="1"><v>${value}</v></c>`) }, formats: [0, format] }))).toBe(
    blocks('S', expected),
  );
});

test('dates count from 1904 where the workbook says so, and spans do not', async () => {
  const row = '<c s="0"><v>1</v></c><c s="1"><v>1</v></c><c s="0" t="d"><v>2020-02-29T00:00:00</v></c>';
  expect(await textOf(xlsx({ sheets: { S: data(row) }, formats: [14, 46], properties: 'date1904="1"' }))).toBe(
    blocks('S', '1/2/04\t24:00:00\t2/29/20'),
  );
});

test('each sheet is a page, whose cells of every kind keep their columns', async () => {
  const first = data(
    '<c t="s"><v>0</v></c><c r="C1" t="inlineStr"><is><t>in_x000A_line</t></is></c>',
    '<c t="b"><v>1</v></c><c t="e"><v>#N/A</v></c><c t="str"><f>A1</f><v>007</v></c>',
  );
  const strings = ['<r><t>ri</t></r><r><t>ch</t></r><rPh><t>no</t></rPh>'];
  const second =
    '<headerFooter><oddHeader>&amp;L&amp;"Arial,Bold"&amp;12R&amp;&amp;D&amp;R&amp;A</oddHeader></headerFooter>';
  expect(pagesOf(await read(xlsx({ sheets: { One: first, Two: second }, strings })))).toEqual([
    ['One', blocks('One', 'rich\t\tin line\nTRUE\t#N/A\t007')],
    ['Two', blocks('Two', 'R&D\tTwo')],
  ]);
});

test('links, shapes and comments are read', async () => {
  const parts = {
    'xl/_rels/sheet0.xml.rels': relations(
      ['h', 'hyperlink', 'https://example.org/'],
      ['d', 'drawing', 'd.xml'],
      ['c', 'comments', 'c.xml'],
    ),
    'xl/d.xml': '<wsDr><grpSp><sp><txBody><a:p><a:r><a:t>Shape</a:t></a:r></a:p></txBody></sp></grpSp></wsDr>',
    'xl/c.xml': '<comments><comment ref="A1"><text><t>Remark</t></text></comment></comments>',
  };
  const sheet = `${data('<c><v>1</v></c>')}<hyperlinks><hyperlink ref="A1" r:id="h"/></hyperlinks>`;
  expect(await markdownOf(xlsx({ sheets: { S: sheet }, parts }))).toBe(
    blocks('## S', '| [1](https://example.org/) |\n| --- |', 'Shape', 'Remark'),
  );
});

test('a binary workbook reads alike', async () => {
  const record = (type, ...parts) =>
    bytes(...(type < 128 ? [type] : [(type & 127) | 128, type >> 7]), bytes(...parts).length, ...parts);
  const string = (text) => bytes(le32(text.length), utf16le(text));
  const file = officeFile('application/vnd.ms-excel.sheet.binary.macroEnabled.main', 'xl/workbook.bin', {
    'xl/workbook.bin': record(156, le32(0), le32(1), string('s'), string('S')),
    'xl/_rels/workbook.bin.rels': relations(
      ['s', 'worksheet', 's.bin'],
      ['t', 'sharedStrings', 't.bin'],
      ['f', 'styles', 'f.bin'],
    ),
    'xl/t.bin': record(19, 0, string('Wört')),
    'xl/f.bin': bytes(record(47, le16(0), le16(2)), record(617), record(47, le16(0), le16(9)), record(618)),
    'xl/s.bin': bytes(
      record(0, le32(0)),
      record(7, le32(0), le32(0), le32(0)),
      record(2, le32(2), le32(0), le32((25 << 2) | 3)),
      record(15, le32(0), 1),
    ),
  });
  expect(await textOf(file)).toBe(blocks('S', 'Wört\t\t25%\tTRUE'));
});
