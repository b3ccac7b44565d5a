import type { Sink } from '../../extractor.js';
import { Deferred } from '../shared/blocks.js';
import { asBuffer, beforeNul, f64, i32, u8, u16, u32, utf16 } from '../shared/bytes.js';
import { type BiffRecord, StringReader } from './biff.js';
import { booleanText, ERRORS, rkNumber } from './cells.js';
import { CellLinks, type CellText, writeMargin } from './sheet.js';
import type { BiffBook } from './xls-book.js';

const RECORD = {
  integer2: 0x02,
  number2: 0x03,
  label2: 0x04,
  flag2: 0x05,
  formula: 0x06,
  result2: 0x07,
  header: 0x14,
  footer: 0x15,
  note: 0x1c,
  manyRk: 0xbd,
  richLabel: 0xd6,
  sharedLabel: 0xfd,
  shapeText: 0x1b6,
  link: 0x1b8,
  number: 0x203,
  label: 0x204,
  flag: 0x205,
  formula3: 0x206,
  result: 0x207,
  rk: 0x27e,
  formula4: 0x406,
  chartText: 0x100d,
};
const FORMULA_RESULT = { text: 0, boolean: 1, error: 2 };
const NOT_A_NUMBER = 0xffff;
const COLUMNS = 256;
/** The class id of a URL moniker ([MS-OSHARED] 2.3.7.6), which its length and address follow. */
const URL_MONIKER = Buffer.from('e0c9ea79f9bace118c8200aa004ba90b', 'hex');

/** Gathers one sheet, since its cells may come in any order and its links come last. */
export class BiffSheet {
  readonly #rows: CellText[][] = [];
  readonly #links = new CellLinks();
  readonly #after = new Deferred();
  readonly #margins = new Set<string>();
  /** The labels along the axes of its charts, which need not come from any cell here. */
  readonly #categories = new Set<string>();
  /** The formula whose text comes in the next record. */
  #awaitingText: Uint8Array | undefined;

  constructor(
    private readonly book: BiffBook,
    private readonly name: string,
  ) {}

  add(record: BiffRecord, isInChart: boolean): void {
    const { type, data, continued } = record;
    const { book } = this;
    if (type === RECORD.chartText) this.#after.paragraph(book.stringAt(record, 2, 1, 1));
    else if (type === RECORD.shapeText) this.#after.paragraph(new StringReader(continued, 0).flagged(u16(data, 10)));
    else if (type === RECORD.header || type === RECORD.footer) this.#margins.add(book.stringAt(record, 0, 2, 1));
    else if (type === RECORD.note && book.version < 8) this.#after.paragraph(book.stringAt(record, 4, 2, 2));
    else if (type === RECORD.link) this.#addLink(data);
    else if (!isInChart) this.#addCell(record);
    else if (type === RECORD.label) this.#categories.add(this.#shown(record));
  }

  writeTo(sink: Sink): void {
    this.#rows.forEach((cells, row) => void sink.row(this.#links.applied(row, cells)));
    sink.endTable();
    this.#after.writeTo(sink);
    sink.paragraph([...this.#categories].join('\n'));
    for (const coded of this.#margins) writeMargin(coded, this.name, sink);
  }

  #addCell(record: BiffRecord): void {
    const { type, data } = record;
    if (type === RECORD.manyRk) {
      for (let index = 0; 10 + 6 * index <= data.length; index++) {
        const value = rkNumber(i32(data, 6 + 6 * index));
        this.#set(data, this.book.formats.byStyle(value, u16(data, 4 + 6 * index)), index);
      }
    } else if (type !== RECORD.result && type !== RECORD.result2) this.#set(data, this.#shown(record));
    else if (this.#awaitingText)
      this.#set(this.#awaitingText, this.book.stringAt(record, 0, 2, this.book.version === 2 ? 1 : 2));
  }

  /** Empty for a record that is no cell. */
  #shown(record: BiffRecord): string {
    const { type, data } = record;
    const { book } = this;
    const { formats } = book;
    // Some writers use the records of version 2 in later files.
    const isOldest = type < RECORD.formula || book.version === 2;
    const at = isOldest ? 7 : 6;
    const number = (value: number): string =>
      isOldest ? formats.byCode(value, formats.codes.get(u8(data, 5) & 0x3f)) : formats.byStyle(value, u16(data, 4));
    switch (type) {
      case RECORD.sharedLabel:
        return book.strings[u32(data, at)] ?? '';
      case RECORD.rk:
        return number(rkNumber(i32(data, at)));
      case RECORD.integer2:
        return number(u16(data, at));
      case RECORD.number:
      case RECORD.number2:
        return number(f64(data, at));
      case RECORD.label:
      case RECORD.label2:
      case RECORD.richLabel:
        return book.stringAt(record, at, 2, isOldest ? 1 : 2);
      case RECORD.flag:
      case RECORD.flag2:
        return u8(data, at + 1) ? (ERRORS[u8(data, at)] ?? '') : booleanText(u8(data, at));
      case RECORD.formula:
      case RECORD.formula3:
      case RECORD.formula4: {
        const kind = u16(data, at + 6) === NOT_A_NUMBER ? u8(data, at) : undefined;
        this.#awaitingText = kind === FORMULA_RESULT.text ? data : undefined;
        if (kind === undefined) return number(f64(data, at));
        if (kind === FORMULA_RESULT.boolean) return booleanText(u8(data, at + 2));
        return kind === FORMULA_RESULT.error ? (ERRORS[u8(data, at + 2)] ?? '') : '';
      }
      default:
        return '';
    }
  }

  /** `cell` starts with the row and the column. */
  #set(cell: Uint8Array, text: string, columnsFurther = 0): void {
    const [row, column] = [u16(cell, 0), u16(cell, 2) + columnsFurther];
    if (!text || column >= COLUMNS) return;
    this.#rows[row] ??= [];
    this.#rows[row][column] = text;
  }

  #addLink(data: Uint8Array): void {
    const moniker = asBuffer(data).indexOf(URL_MONIKER);
    if (moniker < 0) return;
    const at = moniker + URL_MONIKER.length;
    const range = {
      firstRow: u16(data, 0),
      lastRow: u16(data, 2),
      firstColumn: u16(data, 4),
      lastColumn: u16(data, 6),
    };
    this.#links.add(range, beforeNul(utf16(data, at + 4, u32(data, at) >>> 1)));
  }
}
