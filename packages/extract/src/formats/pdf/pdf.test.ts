import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { blocks, markdownOf, pagesOf, read } from '../../extract.fixtures.js';
import { createExtractor } from '../../index.js';
import { pdf, pdfStream, shown } from './pdf.fixtures.js';

test('pages come one by one, under their labels', async () => {
  const result = await read(
    pdf([shown('First'), '', shown('Third')], { catalogue: '/PageLabels << /Nums [0 << /S /r >>] >>' }),
  );
  expect(pagesOf(result)).toEqual([
    ['i', 'First'],
    ['ii', ''],
    ['iii', 'Third'],
  ]);
  expect([result.metadata.pages, result.warnings]).toEqual([3, []]);
});

test('size, spacing and bullets make headings, paragraphs and lists', async () => {
  const lines = [
    shown('Title', 740, 24),
    shown('A long line of ordinary hyphen-', 700),
    shown('ated text', 686),
    shown('goes on.', 672),
  ];
  const page = '/Annots [<< /Subtype /Link /Rect [70 596 140 612] /A << /S /URI /URI (https://example.org/) >> >>]';
  expect(await markdownOf(pdf([[...lines, shown('\x95 Item', 640), shown('Linked', 600)].join('')], { page }))).toBe(
    blocks('# Title', 'A long line of ordinary hyphenated text\ngoes on.', '- Item', '[Linked](https://example.org/)'),
  );
});

test('comments, form values, bookmarks and attached PDFs are read', async () => {
  const objects = [
    '<< /Subtype /Widget /FT /Tx /T (city) /TU (Town) /V (Oslo) /Rect [0 0 9 9] >>',
    pdfStream(pdf([shown('Inner')]).toString('latin1')),
    '<< /Title (Chapter) /Next 7 0 R >>',
  ];
  const catalogue =
    '/AcroForm << /Fields [5 0 R] >> /Outlines << /First 7 0 R >> /Names << /EmbeddedFiles << /Names [(a) << /F (a.pdf) /EF << /F 6 0 R >> >>] >> >>';
  const page = '/Annots [<< /Subtype /Text /Contents (Note) >> << /Subtype /Text /F 2 /Contents (Hidden) >> 5 0 R]';
  expect((await read(pdf([shown('Body')], { objects, catalogue, page }))).text).toBe(
    blocks('Body', 'Note', 'Town: Oslo', 'Chapter', 'a.pdf', 'Inner'),
  );
});

test.each([
  ['2020', 'XMP'],
  ['2022', 'Info'],
])('with a dictionary changed in %s, the title comes from %s', async (year, title) => {
  const xmp = `<rdf:RDF><rdf:Description xmp:ModifyDate="2021-01-01"><dc:title><rdf:Alt><rdf:li xml:lang="x-default">XMP</rdf:li></rdf:Alt></dc:title>
    <dc:creator><rdf:Seq><rdf:li>A</rdf:li><rdf:li>B</rdf:li></rdf:Seq></dc:creator></rdf:Description></rdf:RDF>`;
  const options = {
    info: `/Title (Info) /ModDate (D:${year}0101)`,
    catalogue: '/Metadata 5 0 R',
    objects: [pdfStream(xmp, '/Type /Metadata')],
  };
  expect((await read(pdf([''], options), { metadataOnly: true })).metadata).toMatchObject({ title, author: 'A, B' });
});

test('a scan gives no text and says why', async () => {
  expect(await read(pdf(['q 9 0 0 9 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q']))).toMatchObject({
    text: '',
    warnings: [{ code: 'no-text', message: expect.stringContaining('OCR') }],
  });
});

test('an inflate bomb ends at the limit with the pages before it, and the next PDF is served', async () => {
  const objects = [
    pdfStream(deflateSync(Buffer.alloc(100 << 20, ' '), { level: 1 }).toString('latin1'), '/Filter /FlateDecode'),
  ];
  const bomb = pdf([shown('Before'), ''], { objects })
    .toString('latin1')
    .replace('/Contents 9 0 R', '/Contents 5 0 R');
  const extractor = createExtractor({ limits: { unpackedBytes: 1 << 20 } });
  expect(await extractor.extract(Buffer.from(bomb, 'latin1'))).toMatchObject({
    text: 'Before',
    limit: 'unpackedBytes',
  });
  expect((await extractor.extract(pdf([shown('Next')]))).text).toBe('Next');
});

/** ISO 32000-1, 7.6.3, revision 2. */
function encryptedPdf(password: string) {
  const md5 = (...parts) => createHash('md5').update(Buffer.concat(parts)).digest();
  const rc4 = (key, data) => {
    const state = Array.from({ length: 256 }, (_, index) => index);
    let other = 0;
    const swap = (at, step) => {
      other = (other + state[at] + step) % 256;
      [state[at], state[other]] = [state[other], state[at]];
      return state[(state[at] + state[other]) % 256];
    };
    for (let at = 0; at < 256; at++) swap(at, key[at % key.length]);
    other = 0;
    return Buffer.from(data.map((byte, at) => byte ^ swap((at + 1) % 256, 0)));
  };
  const padding = Buffer.from('28bf4e5e4e758a4164004e56fffa01082e2e00b6d0683e802f0ca9fe6453697a', 'hex');
  const owner = Buffer.alloc(32, 7);
  const key = md5(
    Buffer.concat([Buffer.from(password), padding], 32),
    owner,
    Buffer.alloc(4, 0xff),
    Buffer.from('id'),
  ).subarray(0, 5);
  const content = rc4(md5(key, Buffer.of(6, 0, 0, 0, 0)).subarray(0, 10), Buffer.from(shown('Secret')));
  const trailer = `/ID [(id) (id)] /Encrypt << /Filter /Standard /V 1 /R 2 /P -1 /O <${owner.toString('hex')}> /U <${rc4(key, padding).toString('hex')}> >>`;
  return pdf([content.toString('latin1')], { trailer });
}

test('an encrypted PDF opens with its password only', async () => {
  await expect(read(encryptedPdf('open'))).rejects.toMatchObject({ code: 'ERR_ENCRYPTED' });
  await expect(read(encryptedPdf('open'), { password: 'shut' })).rejects.toThrow(/wrong/);
  expect((await read(encryptedPdf('open'), { password: 'open' })).text).toBe('Secret');
  expect((await read(encryptedPdf(''), { password: 'for another file' })).text).toBe('Secret');
});
