import { file, override, typeList, zip } from '../../../../containers/src/zip/zip.fixtures.js';

type Parts = Record<string, string | Uint8Array>;

const OFFICE = 'application/vnd.openxmlformats-officedocument';

/** Each is `[id, kind, target]`. A target with a scheme is external. */
export const relations = (...list: string[][]) =>
  `<Relationships>${list
    .map(
      ([id, kind, target]) =>
        `<Relationship Id="${id}" Type="http://example.org/${kind}" Target="${target}"${target.includes(':') ? ' TargetMode="External"' : ''}/>`,
    )
    .join('')}</Relationships>`;

export function officeFile(type: string, main: string, parts: Parts) {
  return zip([
    file('[Content_Types].xml', typeList(override(type, `/${main}`))),
    file('_rels/.rels', relations(['main', 'officeDocument', main])),
    ...Object.entries(parts).map(([name, content]) => file(name, content)),
  ]);
}

export const run = (text: string, properties = '') =>
  `<w:r><w:rPr>${properties}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;
export const paragraph = (content: string, properties = '') =>
  `<w:p><w:pPr>${properties}</w:pPr>${content.startsWith('<') ? content : run(content)}</w:p>`;

/** Each further part is related to the document by its name: `header1.xml` as the `header` with the id `header1`. */
export function docx(body: string, parts: Parts = {}, more: string[][] = []) {
  const related = Object.keys(parts).map((name) => [name.split('.')[0], name.replace(/\d*\..*/, ''), name]);
  return officeFile(`${OFFICE}.wordprocessingml.document.main+xml`, 'word/document.xml', {
    'word/document.xml': `<w:document xmlns:w="w"><w:body>${body}</w:body></w:document>`,
    'word/_rels/document.xml.rels': relations(...related, ...more),
    ...Object.fromEntries(Object.entries(parts).map(([name, content]) => [`word/${name}`, content])),
  });
}

interface Book {
  sheets: Record<string, string>;
  strings?: string[];
  /** For each cell style, a built-in format's id or a format's code. */
  formats?: (number | string)[];
  properties?: string;
  parts?: Parts;
}

export function xlsx({ sheets, strings = [], formats = [], properties = '', parts = {} }: Book) {
  const names = Object.keys(sheets);
  const idOf = (format: number | string, index: number) => (typeof format === 'number' ? format : 164 + index);
  const codes = formats.map((code, index) =>
    typeof code === 'string' ? `<numFmt numFmtId="${idOf(code, index)}" formatCode='${code}'/>` : '',
  );
  return officeFile(`${OFFICE}.spreadsheetml.sheet.main+xml`, 'xl/workbook.xml', {
    'xl/workbook.xml': `<workbook><workbookPr ${properties}/><sheets>${names.map((name, index) => `<sheet name="${name}" sheetId="9" r:id="s${index}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations(
      ...names.map((_, index) => [`s${index}`, 'worksheet', `/xl/sheet${index}.xml`]),
      ['strings', 'sharedStrings', 'strings.xml'],
      ['styles', 'styles', 'styles.xml'],
    ),
    'xl/strings.xml': `<sst>${strings.map((item) => `<si>${item}</si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellStyleXfs><xf numFmtId="9"/></cellStyleXfs><cellXfs>${formats.map((format, index) => `<xf numFmtId="${idOf(format, index)}"/>`).join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, index) => [`xl/sheet${index}.xml`, `<worksheet>${sheets[name]}</worksheet>`]),
    ),
    ...parts,
  });
}
