import type { TextSample } from '../format.js';

const MAX_ROWS = 40;
/** Rows above the header: a title, a date, a source. */
const MAX_TITLE_ROWS = 12;
/** With more than these above it, a table must start with a header. */
const MAX_TITLE_ROWS_WITHOUT_HEADER = 2;
/** Titles and footnotes together. Most text is given up at this point. */
const MAX_UNDIVIDED_ROWS = 14;
/** The columns past these are counted, but not looked at. */
const CELLS_KEPT = 16;
const CELL_CHARACTERS_KEPT = 200;

interface Row {
  width: number;
  /** A quoted cell is kept as one quote mark: whatever it holds, it is data. */
  cells: string[];
}

interface Rows {
  rows: Row[];
  /** Whether the sample ended before the rows did. */
  isCut: boolean;
}

const QUOTE = '"';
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
  while (text[at] === ' ') at++;
  return at;
}

/** Splits by RFC 4180, with any delimiter, and leaves out empty lines. It stops at a quote that is out of place. */
function readRows(text: string, delimiter: string, complete: boolean, hasEscapes = false): Rows | undefined {
  const rows: Row[] = [];
  let row: Row = { width: 0, cells: [] };
  let undivided = 0;
  let nextDelimiter = -1;
  let nextBreak = -1;
  const find = (mark: string, from: number): number => {
    const at = text.indexOf(mark, from);
    return at < 0 ? text.length : at;
  };
  for (let at = 0; at <= text.length && rows.length < MAX_ROWS; ) {
    const start = skipBlanks(text, at);
    const isQuoted = text[start] === QUOTE;
    let from = at;
    if (isQuoted) {
      from = endOfQuoted(text, start, hasEscapes);
      if (from < 0) return complete ? undefined : { rows, isCut: true };
    }
    if (nextDelimiter < from) nextDelimiter = find(delimiter, from);
    if (nextBreak < from) nextBreak = find('\n', from);
    const end = Math.min(nextDelimiter, nextBreak);
    // Tab-separated text often has no quoting at all.
    if (isQuoted && delimiter !== '\t' && skipBlanks(text, from) < end) return undefined;
    if (row.width++ < CELLS_KEPT) {
      row.cells.push(isQuoted ? QUOTE : text.slice(at, Math.min(end, at + CELL_CHARACTERS_KEPT)));
    }
    if (end === text.length && !complete) return { rows: rows.length > 0 ? rows : [row], isCut: true };
    if (end === nextBreak) {
      if (row.width > 1 || start < end) rows.push(row);
      if (row.width === 1 && start < end && ++undivided > MAX_UNDIVIDED_ROWS) return undefined;
      row = { width: 0, cells: [] };
    }
    at = end + 1;
  }
  return { rows, isCut: false };
}

function commonestWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  let best = 0;
  for (const { width } of rows) {
    if (width < 2) continue;
    counts.set(width, (counts.get(width) ?? 0) + 1);
    if ((counts.get(width) as number) >= (counts.get(best) ?? 0)) best = width;
  }
  return best;
}

const CODE = /^[^()]*\([^)]*$|^[^[\]]*\[[^\]]*$|^[^{}]*\{[^}]*$|[;{]$| [:+]?= |^\s*(?:\/[/*]|[*#-] |<[a-z/])/;
const STARTS_LIKE_CODE = /^(?:\s\s|\t|[A-Za-z_][\w.-]*(?:=|: )|(?:import|from|export|use|using|return|var|let|const) )/;
const NUMBER = /^\s*[-+($€£]?\d[\d.,:/ -]*[%)]?\s*$/;
/** Logs write the milliseconds behind a comma, as in `12:00:01,456 INFO`. */
const isLogLine = ([time = '', rest = '']: string[]): boolean => /:\d\d:\d\d$/.test(time) && /^\d{3}[\s\]]/.test(rest);
const RULE = /^ ?:?-{3}/;
const COLUMN_NAME = /^(?:"| ?[\p{L}_#%][\p{L}\p{N}_ .()/%#°-]{0,48})$/u;
const SENTENCE = /[.!?:]$|\S \S+ \S+ \S/;

function share(rows: readonly Row[], test: (cells: string[]) => boolean): number {
  let count = 0;
  for (const { cells } of rows) if (test(cells)) count++;
  return count / rows.length;
}

const hasTwoValues = (cells: string[]): boolean => {
  const isFilled = (cell: string): boolean => cell.trim() !== '';
  return cells.findIndex(isFilled) !== cells.findLastIndex(isFilled);
};

/** The rows whose cells are weighed; the shape of all the rows counts. */
const ROWS_WEIGHED = 10;

/** Prose and source code have lines with the same number of commas too. */
function holdsData(table: readonly Row[], delimiter: string, hasStrays: boolean): boolean {
  const rows = table.filter(({ cells }) => hasTwoValues(cells)).slice(0, ROWS_WEIGHED);
  if (rows.length < (hasStrays ? 3 : 2) || (rows.length < ROWS_WEIGHED && rows.length * 3 < table.length)) return false;
  // Below a header, cells may hold markup or code.
  const isHeaded = !hasStrays && isHeader(rows[0] as Row);
  if (!isHeaded && share(rows, (cells) => cells.some((cell) => CODE.test(cell))) >= 0.5) return false;
  if (share(rows, ([first = '']) => STARTS_LIKE_CODE.test(first) && !NUMBER.test(first)) >= 0.5) return false;
  if (delimiter === ',' && share(rows, isLogLine) >= 0.5) return false;
  // A table drawn with bars, as in Markdown, is not a file of values.
  if (delimiter === '|' && share(rows, (cells) => cells[0] === '' || cells.some((cell) => RULE.test(cell))) > 0) {
    return false;
  }
  const isSpaced = share(rows, (cells) => cells.every((cell, at) => at === 0 || cell === '' || cell[0] === ' ')) > 0.5;
  if (!isSpaced) return true;
  const isTyped = share(rows, (cells) => cells.some((cell) => cell === QUOTE || NUMBER.test(cell))) >= 0.5;
  const sentences = share(rows, (cells) => cells.some((cell) => SENTENCE.test(cell)));
  if (isTyped) return sentences < 0.5;
  return sentences === 0 && rows.length >= 3 && (rows[0] as Row).width >= 3;
}

const looksLikeCode = ({ cells }: Row): boolean => cells.some((cell) => CODE.test(cell));

const isHeader = ({ cells }: Row): boolean =>
  hasTwoValues(cells) && cells.every((cell) => cell === '' || (COLUMN_NAME.test(cell) && !CODE.test(cell)));

/** After any title rows, nearly all rows are equally wide. */
function isEvenTable(rows: readonly Row[], delimiter: string): boolean {
  const width = commonestWidth(rows);
  const table = rows.filter((row) => row.width === width);
  const [first] = table;
  if (!first) return false;
  const titles = rows.indexOf(first);
  const strays = rows.length - titles - table.length;
  const allowedTitles = isHeader(first) ? MAX_TITLE_ROWS : MAX_TITLE_ROWS_WITHOUT_HEADER;
  const allowedStrays = table.length < 4 ? 0 : Math.ceil(table.length / 8);
  if (titles > Math.min(allowedTitles, table.length) || strays > allowedStrays) return false;
  return holdsData(table, delimiter, titles + strays > 1 || (titles + strays > 0 && width < 3));
}

/** Some writers leave out the empty cells at the end of a row. */
function isRaggedTable(rows: readonly Row[], delimiter: string): boolean {
  const [header] = rows;
  // With tabs, uneven rows are more often text that has been lined up.
  if (delimiter === '\t' || !header || header.width < 3 || header.cells.includes('') || !isHeader(header)) return false;
  return rows.every(({ width }) => width > 1 && width <= header.width) && holdsData(rows, delimiter, true);
}

/** Whether the body is a table of two or more columns. */
export function isTable(sample: TextSample, delimiter: string): boolean {
  const { body, text, complete } = sample;
  // An empty first cell in tab-separated text has been taken for leading white space.
  const lines = text.slice(text.lastIndexOf('\n', text.length - body.length) + 1);
  if (!lines.includes(delimiter)) return false;
  const split =
    readRows(lines, delimiter, complete) ?? (lines.includes('\\"') && readRows(lines, delimiter, complete, true));
  if (!split) return false;
  const { rows, isCut } = split;
  if (isCut && rows.length < 3 && commonestWidth(rows) > 0 && !rows.some(looksLikeCode)) sample.askForMore();
  return isEvenTable(rows, delimiter) || isRaggedTable(rows, delimiter);
}
