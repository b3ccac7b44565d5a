// [MS-XLSB]: the parts of a workbook as binary records.
import { damaged } from '../../errors.js';
import type { Package } from '../ooxml/package.js';
import { f64, i32, NO_BYTES, u8, u16, u32, utf16 } from '../shared/bytes.js';
import { salvaging } from '../shared/salvage.js';
import { booleanText, ERRORS, rkNumber } from './cells.js';
import { CellLinks, type CellText, MAX_COLUMNS } from './sheet.js';
import type { Workbook, WorkbookForm } from './workbook.js';

const RECORD = {
  row: 0,
  sharedString: 19,
  format: 44,
  style: 47,
  richCell: 62,
  properties: 153,
  sheet: 156,
  margins: 479,
  link: 494,
  beginCellStyles: 617,
  endCellStyles: 618,
  commentText: 637,
};
const CELL = {
  rk: 2,
  error: 3,
  boolean: 4,
  real: 5,
  text: 6,
  shared: 7,
  formulaText: 8,
  formulaReal: 9,
  formulaBoolean: 10,
  formulaError: 11,
};
/** Records 12 to 18 are cells 1 to 7 without a column: each follows the one before. */
const SHORT_CELL_SHIFT = 11;
const NULL_STRING = 0xffffffff;
const MARGINS = 6;
const RECORDS_PER_CHECK = 4096;

/** The strings that follow each other from `start`. */
function stringsAt(data: Uint8Array, start: number, count: number): string[] {
  let at = start;
  return Array.from({ length: count }, () => {
    const length = u32(data, at) === NULL_STRING ? 0 : u32(data, at);
    const text = utf16(data, at + 4, length);
    at += 4 + 2 * length;
    return text;
  });
}

const stringAt = (data: Uint8Array, at: number): string => stringsAt(data, at, 1)[0] as string;

async function eachRecord(
  pack: Package,
  path: string | undefined,
  use: (type: number, data: Uint8Array) => void,
): Promise<void> {
  const bytes = path ? await pack.bytes(path) : NO_BYTES;
  let at = 0;
  const variable = (maxBytes: number): number => {
    let value = 0;
    for (let index = 0; index < maxBytes; index++) {
      value |= (u8(bytes, at) & 0x7f) << (7 * index);
      if (u8(bytes, at++) < 0x80) break;
    }
    return value;
  };
  for (let count = 0; at < bytes.length; count++) {
    if (count % RECORDS_PER_CHECK === 0) pack.input.checkpoint();
    const [type, size] = [variable(2), variable(4)];
    if (at + size > bytes.length) throw damaged('A record breaks off');
    use(type, bytes.subarray(at, at + size));
    at += size;
  }
}

/** `data` starts at the cell's style. */
function shown(type: number, data: Uint8Array, { formats, strings }: Workbook): string {
  const style = u32(data, 0) & 0xffffff;
  switch (type) {
    case CELL.rk:
      return formats.byStyle(rkNumber(i32(data, 4)), style);
    case CELL.real:
    case CELL.formulaReal:
      return formats.byStyle(f64(data, 4), style);
    case CELL.error:
    case CELL.formulaError:
      return ERRORS[u8(data, 4)] ?? '';
    case CELL.boolean:
    case CELL.formulaBoolean:
      return booleanText(u8(data, 4));
    case CELL.text:
    case CELL.formulaText:
      return stringAt(data, 4);
    case RECORD.richCell:
      return stringAt(data, 5);
    case CELL.shared:
      return strings[u32(data, 4)] ?? '';
    default:
      return '';
  }
}

export const binaryForm: WorkbookForm = {
  readSheetList: ({ main, sheets, formats }) =>
    eachRecord(main.pack, main.path, (type, data) => {
      if (type === RECORD.properties) formats.is1904 = (u8(data, 0) & 1) !== 0;
      if (type !== RECORD.sheet) return;
      const [relation = '', name = ''] = stringsAt(data, 8, 2);
      if (sheets.push({ name, relation }) > main.pack.input.limits.elements) main.pack.input.reachLimit('elements');
    }),

  async readStringsAndStyles(book) {
    const { main, formats } = book;
    let isInCellStyles = false;
    for (const path of main.related('sharedStrings', 'styles')) {
      await salvaging(path, main.pack.sink, () =>
        eachRecord(main.pack, path, (type, data) => {
          if (type === RECORD.sharedString) book.addString(stringAt(data, 1));
          else if (type === RECORD.format) formats.codes.set(u16(data, 0), stringAt(data, 2));
          else if (type === RECORD.style && isInCellStyles) formats.idsOfStyles.push(u16(data, 2));
          else if (type === RECORD.beginCellStyles || type === RECORD.endCellStyles)
            isInCellStyles = type === RECORD.beginCellStyles;
        }),
      );
    }
  },

  async writeCells(book, sheet) {
    const { pack } = sheet;
    const links = new CellLinks();
    const hasLinks = [...sheet.relations.values()].some(({ kind }) => kind === 'hyperlink');
    await eachRecord(pack, hasLinks ? sheet.path : undefined, (type, data) => {
      if (type !== RECORD.link) return;
      const range = {
        firstRow: u32(data, 0),
        lastRow: u32(data, 4),
        firstColumn: u32(data, 8),
        lastColumn: u32(data, 12),
      };
      links.add(range, sheet.hrefOf(stringAt(data, 16)));
    });

    let margins: string[] = [];
    let cells: CellText[] = [];
    let [row, column] = [0, -1];
    const endRow = (): void => pack.sink.row(links.applied(row, cells));
    await eachRecord(pack, sheet.path, (type, data) => {
      if (type === RECORD.row) {
        endRow();
        [cells, row, column] = [[], u32(data, 0), -1];
      } else if (type === RECORD.margins) margins = stringsAt(data, 2, MARGINS);
      else if (type < RECORD.sharedString || type === RECORD.richCell) {
        const isShort = type > CELL.formulaError && type !== RECORD.richCell;
        column = isShort ? column + 1 : u32(data, 0);
        const text = isShort ? shown(type - SHORT_CELL_SHIFT, data, book) : shown(type, data.subarray(4), book);
        if (text && column < MAX_COLUMNS) cells[column] = text;
      }
    });
    endRow();
    return margins;
  },

  writeComments: (sheet) =>
    eachRecord(sheet.pack, sheet.related('comments')[0], (type, data) => {
      if (type === RECORD.commentText) sheet.pack.sink.paragraph(stringAt(data, 1));
    }),
};
