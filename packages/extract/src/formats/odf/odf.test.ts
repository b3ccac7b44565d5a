import { expect, test } from 'vitest';
import { file, mimetype, zip } from '../../../../containers/src/zip/zip.fixtures.js';
import { blocks, markdownOf, pagesOf, read } from '../../extract.fixtures.js';
import { createExtractor } from '../../index.js';

const TYPE = 'application/vnd.oasis.opendocument.';
const p = (content) => `<text:p>${content}</text:p>`;
const odf = (kind, body, parts = {}) =>
  zip([
    mimetype(TYPE + kind),
    file('content.xml', `<d><office:body>${body}</office:body></d>`),
    ...Object.entries(parts).map(([name, content]) => file(name, content)),
  ]);
const flat = (kind, content) =>
  `<?xml version="1.0"?><office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0" office:mimetype="${TYPE}${kind}">${content}</office:document>`;

test('a text reads the same as a package and as one file', async () => {
  const meta = '<office:meta><dc:title>T</dc:title><meta:initial-creator>A</meta:initial-creator></office:meta>';
  const styles = `<text:list-style style:name="L"><text:list-level-style-number text:level="1" style:num-format="1" style:num-suffix="."/></text:list-style>
    <style:master-page><style:header>${p('Top')}</style:header><style:footer>${p('Bottom')}</style:footer></style:master-page>`;
  const body = `<text:tracked-changes><text:changed-region text:id="c"><text:deletion>${p('gone')}</text:deletion></text:changed-region></text:tracked-changes>
    <text:h text:outline-level="2">Head</text:h>
    ${p(`a<text:s text:c="2"/><text:change-start text:change-id="c"/>gone<text:change-end text:change-id="c"/><text:a xlink:href="https://example.org/">b</text:a><text:note><text:note-citation>1</text:note-citation><text:note-body>${p('Note')}</text:note-body></text:note><draw:frame><draw:text-box>${p('Box')}</draw:text-box><svg:title>no</svg:title></draw:frame><office:annotation><dc:creator>no</dc:creator>${p('Remark')}</office:annotation>`)}
    <text:list text:style-name="L"><text:list-item>${p('One')}<text:list><text:list-item>${p('Inner')}</text:list-item></text:list></text:list-item></text:list>`;
  const packed = odf('text', body, { 'meta.xml': meta, 'styles.xml': `<s>${styles}</s>` });
  for (const content of [packed, flat('text', `${meta}${styles}<office:body>${body}</office:body>`)]) {
    expect(await read(content, { format: 'markdown' })).toMatchObject({
      text: blocks(
        'Top',
        '## Head',
        'a  [b](https://example.org/)\\[1\\]',
        'Box',
        '1. One\n    - Inner',
        '\\[1\\] Note',
        'Remark',
        'Bottom',
      ),
      metadata: { title: 'T', author: 'A' },
    });
  }
});

const row = (repeats, ...cells) =>
  `<table:table-row table:number-rows-repeated="${repeats}">${cells.map(([count, text]) => `<table:table-cell table:number-columns-repeated="${count}">${text && p(text)}</table:table-cell>`).join('')}</table:table-row>`;

test('repeats are spelled out, but not the empty ones that fill a sheet', async () => {
  const sheet = `<table:table table:name="S">${row(2, [1, ''], [2, 'a'], [16000, ''])}${row(1048000, [16384, ''])}</table:table>`;
  expect(pagesOf(await read(odf('spreadsheet', sheet)))).toEqual([['S', blocks('S', '\ta\ta\n\ta\ta')]]);
});

test('a bomb of repeats ends at the output limit', async () => {
  const bomb = odf('spreadsheet', `<table:table>${row(2 ** 31, [16384, 'a'])}</table:table>`);
  expect((await createExtractor({ limits: { outputChars: 1e5 } }).extract(bomb)).limit).toBe('outputChars');
});

test('a slide has its title first, its chart in place and its notes', async () => {
  const page = `<draw:page><draw:frame><draw:object xlink:href="./Chart"/></draw:frame><draw:frame presentation:class="title">${p('Title')}</draw:frame><presentation:notes>${p('Say')}</presentation:notes></draw:page>`;
  const chart = `<d><office:body><chart:title>${p('Sales')}</chart:title></office:body></d>`;
  expect(await markdownOf(odf('presentation', page, { 'Chart/content.xml': chart }))).toBe(
    blocks('## Title', 'Sales', 'Say'),
  );
});

test('an encrypted package is ERR_ENCRYPTED', async () => {
  const locked = odf('text', '', { 'META-INF/manifest.xml': '<m><manifest:encryption-data/></m>' });
  await expect(read(locked)).rejects.toMatchObject({ code: 'ERR_ENCRYPTED' });
});
