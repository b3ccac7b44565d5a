const MAX_ROWS = 56;
/** Titles and footnotes together. Most text is given up at this point. */
const MAX_UNDIVIDED_ROWS = 24;
/** Code and markup are given up sooner: a line that opens with one of these counts twice. */
const OPENS_NO_TITLE = ' \t#/*-`<[({})';
/** A title is free text, and may open with a quotation. */
const MAX_MISQUOTED_ROWS = 2;
/** The columns past these are counted, but not looked at. */
const CELLS_KEPT = 16;
const CELL_CHARACTERS_KEPT = 200;

export interface Row {
  width: number;
  /** A quoted cell is kept as one quote mark: whatever it holds, it is data. */
  cells: string[];
  /** What the cells hold, without their quotes. */
  contents: string[];
}

export interface Rows {
  rows: Row[];
  /** Whether the sample ended before the rows did. */
  isCut: boolean;
}

export const QUOTE = '"';
const SPACE = 0x20;
const ENDS_CELL = ',;|\t\n';

/** The place past the quote that closes the cell, or -1. A quote in a cell is doubled, unless backslashes escape it. */
function endOfQuoted(text: string, start: number, hasEscapes: boolean): number {
  for (let at = text.indexOf(QUOTE, start + 1); at >= 0; at = text.indexOf(QUOTE, at + 1)) {
    if (hasEscapes && text[at - 1] === '\\' && at + 1 < text.length && !ENDS_CELL.includes(text[at + 1] as string))
      continue;
    if (text[at + 1] !== QUOTE) return at + 1;
    at++;
  }
  return -1;
}

function skipBlanks(text: string, from: number): number {
  let at = from;
  while (text.charCodeAt(at) === SPACE) at++;
  return at;
}

export const isFilled = (cell: string): boolean => cell.charCodeAt(0) > SPACE || cell.trim() !== '';

/** A spreadsheet writes an empty row as its delimiters alone. */
const isEmpty = ({ contents }: Row): boolean => !contents.some(isFilled);

const newRow = (): Row => ({ width: 0, cells: [], contents: [] });

/**
 * Splits by RFC 4180, with any delimiter, and leaves out empty rows. A line with a quote out of place counts as one
 * cell. Gives nothing for text that is plainly no table.
 */
export function readRows(text: string, delimiter: string, complete: boolean, hasEscapes: boolean): Rows | undefined {
  const rows: Row[] = [];
  let row = newRow();
  let undivided = 0;
  let misquoted = 0;
  let nextDelimiter = -1;
  let nextBreak = -1;
  const find = (mark: string, from: number): number => {
    const at = text.indexOf(mark, from);
    return at < 0 ? text.length : at;
  };
  for (let at = 0; at <= text.length && rows.length < MAX_ROWS; ) {
    const start = skipBlanks(text, at);
    const isQuoted = text[start] === QUOTE;
    const from = isQuoted ? endOfQuoted(text, start, hasEscapes) : at;
    if (from < 0) return complete ? undefined : { rows, isCut: true };
    if (nextDelimiter < from) nextDelimiter = find(delimiter, from);
    if (nextBreak < from) nextBreak = find('\n', from);
    let end = Math.min(nextDelimiter, nextBreak);
    // Most lines of most text are empty or have no delimiter, and need not be taken apart.
    if (row.width === 0 && !isQuoted && nextBreak < nextDelimiter) {
      if (start < end) {
        undivided += OPENS_NO_TITLE.includes(text[at] as string) ? 2 : 1;
        if (undivided > MAX_UNDIVIDED_ROWS) return undefined;
        const cells = [text.slice(at, Math.min(end, at + CELL_CHARACTERS_KEPT))];
        rows.push({ width: 1, cells, contents: cells });
      }
      at = end + 1;
      continue;
    }
    // Tab-separated text often has no quoting at all.
    if (isQuoted && delimiter !== '\t' && skipBlanks(text, from) < end) {
      if (++misquoted > MAX_MISQUOTED_ROWS || find('\n', start) < from) return undefined;
      row = newRow();
      end = nextBreak;
    }
    if (row.width++ < CELLS_KEPT) {
      const first = isQuoted ? start + 1 : at;
      const content = text.slice(first, Math.min(isQuoted ? from - 1 : end, first + CELL_CHARACTERS_KEPT));
      row.cells.push(isQuoted ? QUOTE : content);
      row.contents.push(content);
    }
    if (end === text.length && !complete) return { rows: rows.length > 0 ? rows : [row], isCut: true };
    if (end === nextBreak) {
      if (row.cells.includes(QUOTE) || !isEmpty(row)) {
        rows.push(row);
        if (row.width === 1 && ++undivided > MAX_UNDIVIDED_ROWS) return undefined;
      }
      row = newRow();
    }
    at = end + 1;
  }
  return { rows, isCut: false };
}
