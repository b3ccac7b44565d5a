import type { TextSample } from '../format.js';
import {
  CODE,
  hasTwoValues,
  hidesLines,
  isDrawn,
  isLogLine,
  isSpaced,
  looksLikeCode,
  NUMBER,
  share,
  startsLikeCode,
} from './cells.js';
import { isReport } from './report.js';
import { QUOTE, type Row, type Rows, readRows } from './rows.js';

/** Rows above the header: a title, a date, a source. */
const MAX_TITLE_ROWS = 12;
const MAX_TITLE_CHARACTERS = 2048;
/** With more than these above it, a table must start with a header. */
const MAX_TITLE_ROWS_WITHOUT_HEADER = 2;
/** The rows whose cells are weighed; the shape of all the rows counts. */
const ROWS_WEIGHED = 10;
/** The rows whose widths are compared. */
const ROWS_COMPARED = 40;

const COLUMN_NAME = /^(?:"| ?[\p{L}\p{Sc}_#%№][\p{L}\p{M}\p{N}\p{Sc}_ .()（）[\]'’/%#&°-]{0,48})$/u;
const SENTENCE = /[.!?:]$|\S \S+ \S+ \S/;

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

const isHeader = (row: Row): boolean =>
  hasTwoValues(row) && row.cells.every((cell) => cell === '' || (COLUMN_NAME.test(cell) && !CODE.test(cell)));

/** Prose and source code have lines with the same number of commas too. */
function holdsData(table: readonly Row[], delimiter: string, hasStrays: boolean): boolean {
  const rows = table.filter(hasTwoValues).slice(0, ROWS_WEIGHED);
  if (rows.length < (hasStrays ? 3 : 2) || (rows.length < ROWS_WEIGHED && rows.length * 3 < table.length)) return false;
  // Below a header, cells may hold markup or code.
  const isHeaded = !hasStrays && isHeader(rows[0] as Row);
  if (!isHeaded && share(rows, looksLikeCode) >= 0.5) return false;
  if (share(rows, startsLikeCode) >= 0.5) return false;
  if (delimiter === ',' && share(rows, isLogLine) >= 0.5) return false;
  if (delimiter === '|' && share(rows, isDrawn) > 0) return false;
  if (share(rows, isSpaced) <= 0.5) return true;
  const isTyped = share(rows, ({ cells }) => cells.some((cell) => cell === QUOTE || NUMBER.test(cell))) >= 0.5;
  const sentences = share(rows, ({ cells }) => cells.some((cell) => SENTENCE.test(cell)));
  if (isTyped) return sentences < 0.5;
  return sentences === 0 && rows.length >= 3 && (rows[0] as Row).width >= 3;
}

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
  if (rows.slice(0, titles).filter(hidesLines).length > 1) return false;
  // With no header, lined-up rows between an opening and a closing line are a block of some other text.
  if (delimiter === '\t' && titles > 0 && rows.at(-1)?.width === 1 && !isHeader(first)) return false;
  return holdsData(table, delimiter, titles + strays > 1 || (titles + strays > 0 && width < 3));
}

/** Some writers leave out the empty cells at the end of a row. */
function isRaggedTable(rows: readonly Row[], delimiter: string): boolean {
  const [header] = rows;
  // With tabs, uneven rows are more often text that has been lined up.
  if (delimiter === '\t' || !header || header.width < 3 || header.cells.includes('') || !isHeader(header)) return false;
  return rows.every(({ width }) => width > 1 && width <= header.width) && holdsData(rows, delimiter, true);
}

type Shape = (rows: readonly Row[], delimiter: string) => boolean;

const isAnyTable: Shape = (rows, delimiter) => {
  const leading = rows.slice(0, ROWS_COMPARED);
  return isEvenTable(leading, delimiter) || isRaggedTable(leading, delimiter) || isReport(rows, delimiter);
};

const isEven: Shape = (rows) => rows.length > 1 && rows.every(({ width }) => width > 1 && width === rows[0]?.width);

function hasShape(sample: TextSample, delimiter: string, shape: Shape): boolean {
  const { body, text, complete } = sample;
  // An empty first cell in tab-separated text has been taken for leading white space.
  const lines = text.slice(text.lastIndexOf('\n', text.length - body.length) + 1);
  const first = lines.indexOf(delimiter);
  if (first < 0 || (first > MAX_TITLE_CHARACTERS && lines.lastIndexOf('\n', first) > MAX_TITLE_CHARACTERS))
    return false;
  const holds = (split: Rows | undefined): boolean => {
    if (!split) return false;
    const { rows, isCut } = split;
    if (isCut && rows.length < 3 && commonestWidth(rows) > 0 && !rows.some(looksLikeCode)) sample.askForMore();
    return shape(rows, delimiter);
  };
  if (holds(readRows(lines, delimiter, complete, false))) return true;
  return lines.includes('\\') && lines.includes('\\"') && holds(readRows(lines, delimiter, complete, true));
}

/** Whether the body is a table of two or more columns. */
export const isTable = (sample: TextSample, delimiter: string): boolean => hasShape(sample, delimiter, isAnyTable);

/** The same for a sign that seldom separates values, and so needs a header. */
export const isHeadedTable = (sample: TextSample, delimiter: string): boolean =>
  hasShape(sample, delimiter, (rows) => rows.some(({ width }) => width >= 3) && isReport(rows, delimiter));

/** Whether all rows are equally wide, whatever their cells hold. */
export const isGrid = (sample: TextSample, delimiter: string): boolean => hasShape(sample, delimiter, isEven);
