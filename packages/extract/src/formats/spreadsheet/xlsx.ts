// SpreadsheetML (ECMA-376 Part 1, 18).
import type { Part } from '../ooxml/package.js';
import type { XmlElement } from '../xml/element.js';
import { booleanText, serialOfDate } from './cells.js';
import { CellLinks, type CellText, MAX_COLUMNS } from './sheet.js';
import type { Workbook, WorkbookForm } from './workbook.js';

const isOn = (value: string | undefined): boolean => value === '1' || value === 'true';

const unescaped = (text: string): string =>
  text.includes('_x')
    ? text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    : text;

/** Without its phonetic runs, which a cell does not show. */
function richText(element: XmlElement | undefined): string {
  let text = '';
  for (const node of element?.nodes ?? []) {
    if (typeof node !== 'string')
      text += (node.name === 't' ? node : node.name === 'r' ? node.child('t') : undefined)?.text ?? '';
  }
  return unescaped(text);
}

/** From 0, of a reference such as `AB12`. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 0x41; at++) column = column * 26 + (reference.charCodeAt(at) & 0x1f);
  return column - 1;
}

function shown(cell: XmlElement, { strings, formats }: Workbook): string {
  const type = cell.attribute('t');
  const value = cell.child('v')?.text;
  if (!value) return richText(cell.child('is'));
  if (type === 's') return strings[Number(value)] ?? '';
  if (type === 'b') return booleanText(isOn(value));
  const style = Number(cell.attribute('s') ?? 0);
  if (type === 'd') {
    const serial = serialOfDate(value) - (formats.is1904 ? serialOfDate('1904-01-01') : 0);
    return formats.idsOfStyles[style] && !Number.isNaN(serial) ? formats.byStyle(serial, style) : value;
  }
  const number = type === undefined || type === 'n' ? Number(value) : Number.NaN;
  return Number.isNaN(number) ? unescaped(value) : formats.byStyle(number, style);
}

function cellsOf(row: XmlElement, book: Workbook): CellText[] {
  const cells: CellText[] = [];
  let column = -1;
  for (const cell of row.nodes) {
    if (typeof cell === 'string' || cell.name !== 'c') continue;
    const stated = columnOf(cell.attribute('r') ?? '');
    column = stated >= 0 ? stated : column + 1;
    if (cell.nodes.length > 0 && column < MAX_COLUMNS) cells[column] = shown(cell, book);
  }
  return cells;
}

/** They follow the cells, so a sheet that has any is read twice. */
async function linksOf(sheet: Part): Promise<CellLinks> {
  const links = new CellLinks();
  if (![...sheet.relations.values()].some(({ kind }) => kind === 'hyperlink')) return links;
  await sheet.pack.each(sheet.path, { hyperlink: 'start' }, (link) => {
    const [first = '', last = first] = link.attribute('ref')?.split(':') ?? [];
    const [firstRow, lastRow] = [first, last].map((cell) => Number(cell.replace(/\D/g, '').slice(0, 8))) as [
      number,
      number,
    ];
    links.add(
      { firstRow, lastRow, firstColumn: columnOf(first), lastColumn: columnOf(last) },
      sheet.hrefOf(link.attribute('id')),
    );
  });
  return links;
}

export const xmlForm: WorkbookForm = {
  readSheetList: ({ main, sheets, formats }) =>
    main.pack.each(main.path, { sheet: 'start', workbookPr: 'start' }, (element) => {
      if (element.name === 'workbookPr') formats.is1904 ||= isOn(element.attribute('date1904'));
      else
        sheets.push({
          name: unescaped(element.attribute('name') ?? ''),
          relation: element.attribute('id', true) ?? '',
        });
    }),

  async readStringsAndStyles(book) {
    const { main, formats } = book;
    const strings = main.related('sharedStrings')[0] ?? 'xl/sharedStrings.xml';
    await main.pack.each(strings, { si: 'whole' }, (item) => book.addString(richText(item)));
    await main.pack.each(main.related('styles')[0], { numFmt: 'start', xf: 'start' }, (element) => {
      const id = Number(element.attribute('numFmtId') ?? 0);
      if (element.parent?.name === 'numFmts') formats.codes.set(id, element.attribute('formatCode') ?? '');
      if (element.parent?.name === 'cellXfs') formats.idsOfStyles.push(id);
    });
  },

  async writeCells(book, sheet) {
    const links = await linksOf(sheet);
    const margins: string[] = [];
    let number = 0;
    for await (const batch of sheet.pack.stream(sheet.path, { row: 'whole', headerFooter: 'whole' })) {
      for (const element of batch) {
        if (element.name === 'headerFooter') for (const { text } of element.elements) margins.push(unescaped(text));
        else {
          number = Number(element.attribute('r') ?? number + 1);
          sheet.pack.sink.row(links.applied(number, cellsOf(element, book)));
        }
      }
    }
    return margins;
  },

  async writeComments(sheet) {
    const { pack } = sheet;
    // A thread also has a stand-in among the plain comments, for older programs.
    const threaded = new Set<string | undefined>();
    await pack.each(sheet.related('threadedComment')[0], { threadedComment: 'whole' }, (comment) => {
      threaded.add(comment.attribute('ref'));
      pack.sink.paragraph(comment.child('text')?.text ?? '');
    });
    await pack.each(sheet.related('comments')[0], { comment: 'whole' }, (comment) => {
      if (!threaded.has(comment.attribute('ref'))) pack.sink.paragraph(richText(comment.child('text')));
    });
  },
};
