// A report, as banks and shops export it: title rows, a header, records and closing lines. The records may be fewer than
// the other rows, so it is told by what its columns hold, not by how even its rows are.
import {
  type CellKind,
  CODE,
  hasTwoValues,
  hidesLines,
  isDrawn,
  isLogLine,
  isSpaced,
  kindOf,
  share,
  startsLikeCode,
} from './cells.js';
import { isFilled, QUOTE, type Row } from './rows.js';

const MAX_TITLE_ROWS = 36;
/** For records that hold no date, which say less about what the rows around them are. */
const MAX_ROWS_AROUND_UNDATED = 8;
const MAX_CLOSING_LINES = 16;
const RECORDS_WEIGHED = 6;
const MAX_LABEL_CHARACTERS = 80;
/** With one of these around it, the table is quoted in a document or a program. */
const NOT_NOTES = [
  /^\s*(?:```|~~~|#{2,6} |\.\. |<[A-Za-z/!?])/,
  /^\s*(?:\/[/*]|[{}]|[\w.]+\(.*\);$|\w+ ?[:+]?= ?["'`[({<])/,
  /^(?:(?:let|var|const|return|def) .{0,80}[=;(]|\$[A-Za-z_])|[{[]$|"""|'''/,
];

/** Any words in any script, but no date, amount or sentence. Columns of years and `#` pass. */
function isLabel(content: string, at: number, { cells }: Row): boolean {
  const label = content.trim();
  if (cells[at] !== QUOTE && (label.length > MAX_LABEL_CHARACTERS || (label[0] !== '#' && CODE.test(label))))
    return false;
  const kind = kindOf(label);
  return kind === 'text' || kind === 'empty' || (at > 0 && /^(?:19|20)\d\d$/.test(label));
}

const isHeader = (row: Row): boolean =>
  hasTwoValues(row) &&
  row.contents.filter(isFilled).length * 2 >= row.contents.length &&
  row.contents.every((content, at) => isLabel(content, at, row));

/** Some writers end either the header or the records with a delimiter. */
function isAsWide(row: Row, model: Row): boolean {
  if (row.width === model.width) return true;
  const wider = row.width > model.width ? row : model;
  return Math.abs(row.width - model.width) === 1 && wider.width > 3 && wider.cells[wider.width - 1]?.trim() === '';
}

/** Others leave out the last cells of a record, or add some. */
const isRecordOf = (row: Row | undefined, model: Row): boolean =>
  row !== undefined &&
  (isAsWide(row, model) ||
    (row.width >= 3 && model.width >= 3 && /^\s?\d/.test(row.contents[0] ?? '') && kindOf(row.contents[0]) === 'date'));

/** Programs and manuals line up their lists with tabs, and the first line of a list names no columns. */
const namesColumns = ({ contents }: Row): boolean =>
  contents.filter((label) => /\p{L}/u.test(label)).length * 2 > contents.length ||
  contents.some((label) => /^\d{4}$/.test(label));

/** The columns in which most records hold this kind of value. */
function countColumns(kinds: readonly CellKind[][], kind: CellKind): number {
  const isOfKind = (_: CellKind, at: number): boolean => {
    const filled = kinds.filter((row) => row[at] !== 'empty');
    return filled.filter((row) => row[at] === kind).length * 2 > filled.length;
  };
  return (kinds[0] ?? []).filter(isOfKind).length;
}

/** Whether the rows from `start` on are records as wide as `model`: their header, or the first of them. */
function hasRecords(rows: readonly Row[], start: number, model: Row, delimiter: string): boolean {
  const below = rows.slice(start);
  const records = below.filter((row) => isRecordOf(row, model) && hasTwoValues(row));
  // A line of units or an opening balance may come first.
  if (!below.slice(0, 2).includes(records[0] as Row)) return false;
  const closing = below.length - records.length;
  // Further sections may follow, each with columns of its own.
  if (below.filter(({ width }) => width < 2).length > MAX_CLOSING_LINES) return false;
  const weighed = records.slice(0, RECORDS_WEIGHED);
  if (share(weighed, startsLikeCode) >= 0.5 || share(weighed, isLogLine) >= 0.5) return false;
  if (delimiter === '|' && share([model, ...weighed], isDrawn) > 0) return false;

  const kinds = weighed.map(({ contents }) => contents.map((content) => kindOf(content)));
  const dates = countColumns(kinds, 'date');
  const amounts = countColumns(kinds, 'amount');
  if (model === records[0]) return dates > 0 && amounts > 0 && model.width >= 4 && records.length >= 2 + closing;
  if (dates > 0 && (amounts > 0 || (model.width >= 3 && !isSpaced(model)))) return true;
  if (delimiter === '\t' && (start - 1 > MAX_ROWS_AROUND_UNDATED || !namesColumns(model))) return false;
  if (start - 1 + closing > MAX_ROWS_AROUND_UNDATED + (dates + amounts > 0 ? records.length / 2 : 0)) return false;
  if (rows.slice(0, start - 1).some(hidesLines)) return false;
  if (isSpaced(model) || startsLikeCode(model) || closing > records.length) return false;
  if (dates + amounts > 0) return records.length >= (model.width >= 3 ? 1 : 3);
  const isTidy = (row: Row): boolean => !isSpaced(row) && !row.cells.some((cell) => CODE.test(cell));
  return delimiter !== '\t' && model.width >= 3 && records.length >= 2 && weighed.every(isTidy);
}

export function isReport(rows: readonly Row[], delimiter: string): boolean {
  const widest = Math.max(...rows.map((row) => (isSpaced(row) ? 0 : row.width)));
  for (let at = 0; at <= MAX_TITLE_ROWS && at + 1 < rows.length; at++) {
    const row = rows[at] as Row;
    // Titles come in pairs of a name and a value, which are no table of their own.
    if (row.width < 2 || row.width * 2 <= widest) continue;
    if (!isRecordOf(rows[at + 1], row) && !isRecordOf(rows[at + 2], row)) continue;
    const start = isHeader(row) ? at + 1 : at;
    if (start === at && row.width < 4) continue;
    if (!hasRecords(rows, start, row, delimiter)) continue;
    const notes = rows.filter((other) => !isRecordOf(other, row)).map(({ cells }) => cells.join(delimiter));
    return !notes.some((note) => NOT_NOTES.some((pattern) => pattern.test(note)));
  }
  return false;
}
