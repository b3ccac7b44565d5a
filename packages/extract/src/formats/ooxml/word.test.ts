import { expect, test } from 'vitest';
import { compoundFile } from '../../../../containers/src/compound-file/compound-file.fixtures.js';
import { blocks, codesOf, markdownOf, read, textOf } from '../../extract.fixtures.js';
import { docx, paragraph, relations, run } from './ooxml.fixtures.js';

const mark = (kind) => `<w:r><w:fldChar w:fldCharType="${kind}"/></w:r>`;
const field = (instruction, result) =>
  `${mark('begin')}<w:r><w:instrText>${instruction}</w:instrText></w:r>${mark('separate')}${result}${mark('end')}`;
const cell = (content, properties = '') => `<w:tc><w:tcPr>${properties}</w:tcPr>${paragraph(content)}</w:tc>`;
const box = `<w:txbxContent>${paragraph('Box')}</w:txbxContent>`;

test.each([
  [
    'revisions and hidden text',
    paragraph(
      `<w:del>${run('a')}</w:del><w:ins>${run('b')}</w:ins><w:moveFrom>${run('c')}</w:moveFrom>${run('d', '<w:vanish/>')}${run('e', '<w:vanish w:val="0"/>')}`,
    ),
    'be',
  ],
  [
    'fields',
    paragraph(field('HYPERLINK "https://example.org/" \\l "x"', run('a') + field('PAGE', run('2'))) + run('.')),
    '[a2](https://example.org/#x).',
  ],
  [
    'content controls',
    `<w:sdt><w:sdtPr><w:t>no</w:t></w:sdtPr><w:sdtContent>${paragraph(`<w:sdt><w:sdtContent>${run('a')}</w:sdtContent></w:sdt>`)}</w:sdtContent></w:sdt>`,
    'a',
  ],
  [
    'a text box, once',
    paragraph(
      `<w:r><mc:AlternateContent><mc:Choice>${box}</mc:Choice><mc:Fallback>${box}</mc:Fallback></mc:AlternateContent></w:r>${run('a')}`,
    ),
    blocks('a', 'Box'),
  ],
  [
    'tabs and symbols',
    paragraph('<w:r><w:t>a</w:t><w:tab/><w:sym w:font="Symbol" w:char="F061"/></w:r>', '<w:tabs><w:tab/></w:tabs>'),
    'a\tα',
  ],
  [
    'fractions',
    paragraph('<m:f><m:num><m:r><m:t>3</m:t></m:r></m:num><m:den><m:r><m:t>4</m:t></m:r></m:den></m:f>'),
    '3/4',
  ],
  [
    'tables',
    `<w:tbl><w:tr>${cell('a', '<w:gridSpan w:val="2"/>')}${cell('b')}</w:tr><w:tr><w:trPr><w:del/></w:trPr>${cell('gone')}</w:tr></w:tbl><w:tbl><w:tr>${cell('c')}</w:tr></w:tbl>`,
    blocks('| a |  | b |\n| --- | --- | --- |', '| c |\n| --- |'),
  ],
])('%s', async (_, body, expected) => expect(await markdownOf(docx(body))).toBe(expected));

test('styles and numbering make headings and lists', async () => {
  const level = (index, format, text) =>
    `<w:lvl w:ilvl="${index}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${text}"/></w:lvl>`;
  const item = (text, list, index) =>
    paragraph(text, `<w:numPr><w:ilvl w:val="${index}"/><w:numId w:val="${list}"/></w:numPr>`);
  const parts = {
    'styles.xml':
      '<s><w:style w:styleId="Ü2"><w:name w:val="heading 2"/></w:style><w:style w:styleId="Own"><w:basedOn w:val="Ü2"/></w:style></s>',
    'numbering.xml': `<n><w:abstractNum w:abstractNumId="0">${level(0, 'decimal', '%1.')}${level(1, 'lowerRoman', '%1-%2')}</w:abstractNum>
      <w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>
      <w:num w:numId="2"><w:abstractNumId w:val="0"/><w:lvlOverride w:ilvl="0"><w:startOverride w:val="7"/></w:lvlOverride></w:num></n>`,
  };
  const body =
    paragraph('Head', '<w:pStyle w:val="Own"/>') +
    item('a', 1, 0) +
    item('b', 1, 1) +
    item('c', 1, 1) +
    item('d', 1, 0) +
    item('e', 2, 0);
  expect(await markdownOf(docx(body, parts))).toBe(blocks('## Head', '1. a\n    - 1-i b\n    - 1-ii c\n2. d\n7. e'));
});

test('headers, notes, comments, footers and objects surround the body', async () => {
  const note = (id, text) =>
    `<w:footnote w:id="${id}">${paragraph(`<w:r><w:footnoteRef/></w:r>${run(text)}`)}</w:footnote>`;
  const parts = {
    'header1.xml': `<w:hdr>${paragraph('Top')}</w:hdr>`,
    'header2.xml': `<w:hdr>${paragraph('Top')}</w:hdr>`,
    'footer1.xml': `<w:ftr>${paragraph('Bottom')}</w:ftr>`,
    'footnotes.xml': `<n>${note(4, ' Deleted')}${note(5, ' Note')}</n>`,
    'comments.xml': `<c><w:comment>${paragraph('Remark')}</w:comment></c>`,
    'aFChunk.htm': '<p>Taken in</p>',
    'oleObject1.bin': compoundFile({ CONTENTS: 'Object' }),
  };
  const body = `<w:altChunk r:id="aFChunk"/>${paragraph(`${run('Body')}<w:r><w:footnoteReference w:id="5"/></w:r>`)}`;
  expect(await textOf(docx(body, parts))).toBe(
    blocks('Top', 'Taken in', 'Body[1]', '[1] Note', 'Remark', 'Bottom', 'Object'),
  );
});

test('charts and diagrams stand where they are anchored', async () => {
  const points = (...values) =>
    values.map((value, index) => `<c:pt idx="${index}"><c:v>${value}</c:v></c:pt>`).join('');
  const parts = {
    'chart1.xml': `<c:chartSpace><c:title><a:p><a:r><a:t>Sales</a:t></a:r></a:p></c:title><c:ser><c:tx>${points('Tea')}</c:tx><c:cat>${points('May', 'June')}</c:cat>
      <c:val><c:numCache><c:formatCode>0%</c:formatCode>${points(0.5, 0.25)}</c:numCache></c:val></c:ser></c:chartSpace>`,
    'diagramData1.xml': '<d:dataModel><d:pt><d:t><a:p><a:r><a:t>Boss</a:t></a:r></a:p></d:t></d:pt></d:dataModel>',
  };
  const body = paragraph('<w:r><c:chart r:id="chart1"/><d:relIds r:dm="diagramData1"/></w:r>') + paragraph('After');
  expect(await textOf(docx(body, parts))).toBe(blocks('Sales', '\tMay\tJune\nTea\t50%\t25%', 'Boss', 'After'));
});

test('a damaged part, or a file cut short, gives the rest with a warning', async () => {
  const broken = await read(docx(paragraph('Body'), { 'header1.xml': '<w:hdr><w:p' }));
  expect([broken.text, codesOf(broken)]).toEqual(['Body', ['damaged']]);
  const whole = docx(paragraph('Body'));
  const cut = await read(whole.subarray(0, whole.indexOf('PK\x01\x02') - 9), { name: 'a.docx' });
  expect([cut.text, codesOf(cut)[0]]).toEqual(['Body', 'damaged']);
});

test('an encrypted package is ERR_ENCRYPTED', async () => {
  await expect(read(compoundFile({ EncryptionInfo: 'x', EncryptedPackage: 'x' }))).rejects.toMatchObject({
    code: 'ERR_ENCRYPTED',
  });
});

test("Word's single XML files read alike", async () => {
  const part = (name, xml) => `<pkg:part pkg:name="/${name}"><pkg:xmlData>${xml}</pkg:xmlData></pkg:part>`;
  const flat = `<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage">${part('_rels/.rels', relations(['a', 'officeDocument', 'main.xml']))}
    ${part('main.xml', `<w:document>${paragraph('Body')}</w:document>`)}${part('docProps/core.xml', '<c><dc:creator>A</dc:creator></c>')}</pkg:package>`;
  const old = `<w:wordDocument xmlns:w="http://schemas.microsoft.com/office/word/2003/wordml"><o:DocumentProperties><o:Author>A</o:Author></o:DocumentProperties>
    <w:body>${paragraph(`${run('Body')}<aml:annotation w:type="Word.Deletion">${run('gone')}</aml:annotation>`)}</w:body></w:wordDocument>`;
  for (const xml of [flat, old]) {
    expect(await read(`<?xml version="1.0"?><?mso-application progid="Word.Document"?>${xml}`)).toMatchObject({
      text: 'Body',
      metadata: { author: 'A' },
    });
  }
});
