import type { Part } from '../ooxml/package.js';
import { NumberFormats, STRINGS_PER_ELEMENT } from './cells.js';

/** What the sheets of an xlsx or xlsb file draw on. */
export class Workbook {
  readonly sheets: { name: string; relation: string }[] = [];
  readonly formats = new NumberFormats();
  readonly strings: string[] = [];

  constructor(readonly main: Part) {}

  addString(text: string): void {
    const { input } = this.main.pack;
    if (this.strings.push(text) > input.limits.elements * STRINGS_PER_ELEMENT) input.reachLimit('elements');
  }
}

/** The parts that differ between the XML and the binary form. */
export interface WorkbookForm {
  readSheetList(book: Workbook): Promise<void>;
  readStringsAndStyles(book: Workbook): Promise<void>;
  /** Returns the coded headers and footers. */
  writeCells(book: Workbook, sheet: Part): Promise<string[]>;
  writeComments(sheet: Part): Promise<void>;
}
