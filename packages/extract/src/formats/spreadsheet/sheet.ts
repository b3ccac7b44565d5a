// What the readers of sheets share, beside the values of cells.
import type { Link, Sink } from '../../extractor.js';
import type { Blocks } from '../shared/blocks.js';

export type CellText = string | [Link];

export const MAX_COLUMNS = 16_384;
const SHEET_HEADING_LEVEL = 2;

export function startSheet(name: string, sink: Sink): void {
  sink.page(name);
  sink.heading(name, SHEET_HEADING_LEVEL);
}

/** A header or footer, without its codes for fonts, page numbers and the like (18.3.1.39). */
export function writeMargin(coded: string, sheetName: string, out: Blocks): void {
  const shown = coded.replace(/&(?:"[^"]*"|K[\dA-F+-]{6}|\d{1,3}|.)/gis, (code) => {
    if (code === '&&') return '&';
    return code === '&A' ? sheetName : /^&[LCR]$/.test(code) ? '\t' : '';
  });
  out.paragraph(shown);
}

export interface CellRange {
  firstRow: number;
  lastRow: number;
  firstColumn: number;
  lastColumn: number;
}

/** Links over more rows than this hold only for the first ones. */
const MAX_LINKED_ROWS = 16;

export class CellLinks {
  readonly #byRow = new Map<number, (CellRange & { href: string })[]>();

  add(range: CellRange, href: string | undefined): void {
    const lastRow = href ? Math.min(range.lastRow, range.firstRow + MAX_LINKED_ROWS - 1) : -1;
    for (let row = range.firstRow; row <= lastRow; row++) {
      if (!this.#byRow.has(row)) this.#byRow.set(row, []);
      this.#byRow.get(row)?.push({ ...range, href: href as string });
    }
  }

  applied(row: number, cells: CellText[]): CellText[] {
    for (const { firstColumn, lastColumn, href } of this.#byRow.get(row) ?? []) {
      for (let column = firstColumn; column <= lastColumn && column < cells.length; column++) {
        const text = cells[column];
        if (text && typeof text === 'string') cells[column] = [{ text, href }];
      }
    }
    return cells;
  }
}
