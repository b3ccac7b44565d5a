import { isFilled, type Row } from './rows.js';

/** An unclosed bracket, an assignment, the end of a statement, a comment or a tag. */
export const CODE = /^[^()]*\([^)]*$|^[^[\]]*\[[^\]]*$|^[^{}]*\{[^}]*$|[;{]$| [:+]?= |^\s*(?:\/[/*]|[*#-] |<[a-z/])/;
const STARTS_LIKE_CODE = /^(?:\s\s|\t|[A-Za-z_][\w.-]*(?:=|: )|(?:import|from|export|use|using|return|var|let|const) )/;
export const NUMBER = /^\s*[-+($€£]?\d[\d.,:/ -]*[%)]?\s*$/;
const RULE = /^ ?:?-{3}/;

/** In any script's digits, with a sign, a currency or a debit mark on either side. */
const AMOUNT =
  /^[-+−(]?(?:\p{Sc}|[A-Z]{3} |R\$)? ?[-+−]?\p{Nd}[\p{Nd}.,'’٫٬\s]*(?:[-+%)\p{Sc}円元원]|\p{L}{1,3}\.?)?$/u;
/** `2024-01-31`, `31.01.24`, `2024. 1. 31.`, `2024年1月31日`, `31 Jan 2024`, `Jan 31, 2024`, `20240131`; a time may follow. */
const DATE =
  /^(?:\p{Nd}{1,4}[-./年년] ?\p{Nd}{1,2}[-./月월] ?\p{Nd}{1,4}|\d\d?\.?[ /-]?[\p{L}\p{M}]{3,10}\.?[ /-]?\d{2,4}|\p{L}{3,9}\.? \d\d?,? \d{4}|(?:19|20)\d\d[01]\d[0-3]\d)(?:$|[\sT.日일])/u;
const MAX_VALUE_CHARACTERS = 40;

export type CellKind = 'empty' | 'date' | 'amount' | 'text';

export function kindOf(content = ''): CellKind {
  // `="007"` and `'007` keep a spreadsheet from reading a number.
  const value = content.trim().replace(/^(?:="|')|"$/g, '');
  if (value === '') return 'empty';
  if (value.length > MAX_VALUE_CHARACTERS) return 'text';
  if (DATE.test(value)) return 'date';
  return AMOUNT.test(value) ? 'amount' : 'text';
}

export function share(rows: readonly Row[], test: (row: Row) => boolean): number {
  let count = 0;
  for (const row of rows) if (test(row)) count++;
  return count / rows.length;
}

export const hasTwoValues = ({ cells }: Row): boolean => cells.findIndex(isFilled) !== cells.findLastIndex(isFilled);

export const looksLikeCode = ({ cells }: Row): boolean => cells.some((cell) => CODE.test(cell));

export const startsLikeCode = ({ cells: [first = ''] }: Row): boolean =>
  STARTS_LIKE_CODE.test(first) && !NUMBER.test(first);

/** Logs write the milliseconds behind a comma, as in `12:00:01,456 INFO`. */
export const isLogLine = ({ cells: [time = '', rest = ''] }: Row): boolean =>
  /:\d\d:\d\d$/.test(time) && /^\d{3}[\s\]]/.test(rest);

/** A table drawn with bars, as in Markdown, is not a file of values. */
export const isDrawn = ({ cells }: Row): boolean =>
  cells[0] === '' || cells.some((cell) => RULE.test(cell) || cell.endsWith('\t'));

/** Prose puts a space behind every comma. */
export const isSpaced = ({ cells }: Row): boolean =>
  cells.every((cell, at) => at === 0 || cell === '' || cell[0] === ' ');

/** Where comments open with a quote mark, two of them pass for one cell that hides the lines between. */
export const hidesLines = ({ contents: [first = ''] }: Row): boolean => first.includes('\n');
