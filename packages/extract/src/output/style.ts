import type { Inline, ListItemOptions } from '../extractor.js';

/** How one output format spells each block. A block with nothing to show is the empty string. */
export interface Style {
  heading(text: Inline, level: number): string;
  paragraph(text: Inline): string;
  listItem(text: Inline, options: ListItemOptions & { level: number }): string;
  preformatted(text: string): string;
  cell(text: Inline): string;
  row(cells: readonly string[]): string;
  /** What follows a table's first row, which has `columns` cells, once its widest row is known. */
  afterFirstRow(columns: number, widest: number): string;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it finds
const UNSHOWN = /\x1b\[[\d;]{0,32}[mK]|[\0-\x08\x0b-\x1f\x7f-\x9f\xad\u2028\u2029\ufeff\ufffe\uffff]/g;
const LINE_BREAKS = '\r\v\f\x85\u2028\u2029';
const SURROGATE = /[\ud800-\udfff]/;
const LONE_SURROGATE = /\p{Surrogate}/gu;

/** Makes every line break `\n`, and drops control characters, a terminal's colour codes and soft hyphens. */
export function cleaned(text: string): string {
  const shown = text.replace(UNSHOWN, (character, at: number) =>
    LINE_BREAKS.includes(character) && !text.startsWith('\r\n', at) ? '\n' : '',
  );
  return SURROGATE.test(shown) ? shown.replace(LONE_SURROGATE, '\ufffd') : shown;
}

export const onOneLine = (text: string): string => text.replace(/[\t\n]+/g, ' ').trim();

export const textOf = (text: Inline): string =>
  typeof text === 'string' ? text : text.map((span) => (typeof span === 'string' ? span : span.text)).join('');
