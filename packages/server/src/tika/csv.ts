import type { Fields } from './fields.js';

const FORMULA = /^\s*[-=+@]|^[\t\r]/;
const NUMBER = /^-\d+(?:\.\d+)?$/;

/** A cell that a spreadsheet would run gets an apostrophe first. */
function cellOf(value: string): string {
  const text = FORMULA.test(value) && !NUMBER.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A row for each field: its name, then its values. */
export function* csvOf(fields: Fields): Generator<string> {
  for (const [name, values] of Object.entries(fields)) yield `${[name, values].flat().map(cellOf).join(',')}\r\n`;
}
