// Time and peak memory of the built package on large workbooks and PDFs, each in a process of its own.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratchFolder } from './scratch.js';
import { printTable } from './table.js';

const { pdf, shown } = require('../packages/extract/src/formats/pdf/pdf.fixtures.js');
const { xlsx } = require('../packages/extract/src/formats/ooxml/ooxml.fixtures.js');

const COLUMNS = 'ABCDEFGHIJ';
const LINES_PER_PAGE = 50;
const times = (count: number, make: (index: number) => string): string[] =>
  Array.from({ length: count }, (_, index) => make(index));

/** Four columns of different shared strings, and two each of plain numbers, formatted numbers and dates. */
function workbook(cells: number): Buffer {
  const rows = cells / COLUMNS.length;
  const cell = (row: number, column: number): string => {
    const value =
      column < 4 ? `t="s"><v>${4 * row + column}` : `s="${column % 3}"><v>${30_000 + ((row * column) % 20_000) + 0.25}`;
    return `<c r="${COLUMNS[column]}${row + 1}" ${value}</v></c>`;
  };
  const data = times(
    rows,
    (row) => `<row r="${row + 1}">${times(COLUMNS.length, (column) => cell(row, column)).join('')}</row>`,
  );
  return xlsx({
    sheets: { Data: `<sheetData>${data.join('')}</sheetData>` },
    strings: times(4 * rows, (index) => `<t>Customer number ${index}</t>`),
    formats: [0, 4, 14],
  });
}

const book = (pages: number): Buffer =>
  pdf(
    times(pages, (page) =>
      times(LINES_PER_PAGE, (line) =>
        shown(`Line ${line} of page ${page}: the quick brown fox jumps over the lazy dog again`, 750 - 14 * line),
      ).join(''),
    ),
  );

const SCRIPT = `
  const start = performance.now();
  require('./packages/extract/dist/index.js').extractFile(process.argv[1]).then(({ text, limit }) => {
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
    const seconds = [(performance.now() - start) / 1e3, (userCPUTime + systemCPUTime) / 1e6].map((it) => it.toFixed(1) + ' s');
    console.log(JSON.stringify([limit ?? text.length.toLocaleString('en'), ...seconds, Math.round(maxRSS * 1.024e-3) + ' MB']));
  });`;

const path = join(scratchFolder(), 'large');
function measured(label: string, bytes: Buffer): string[] {
  writeFileSync(path, bytes);
  return [label, ...JSON.parse(execFileSync(process.execPath, ['-e', SCRIPT, path], { cwd: ROOT, encoding: 'utf8' }))];
}

printTable([
  ['file', 'characters', 'time', 'CPU time', 'peak memory'],
  ...[250_000, 500_000, 1_000_000].map((cells) =>
    measured(`xlsx, ${cells.toLocaleString('en')} cells`, workbook(cells)),
  ),
  ...[500, 1000, 2000].map((pages) => measured(`PDF, ${pages.toLocaleString('en')} pages`, book(pages))),
]);
