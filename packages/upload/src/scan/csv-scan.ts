import type { Reason } from '../verdict.js';
import { TableLayout } from './csv-layout.js';
import { notCsv, RowReader } from './csv-rows.js';
import type { Scan } from './scan.js';

const DELIMITERS = [',', ';', '\t', '|'];
/** The delimiter and the number of columns are taken from this many rows. */
const SAMPLE_ROWS = 20;

interface Shape {
  delimiter?: string;
  columns: number;
  /** The rows of the sample that have this shape. */
  rows: number;
  /** The rows that the delimiter splits at all, which tells it from a decimal comma where a summary comes first. */
  splitRows: number;
}

function shapeWith(delimiter: string, sample: string): Shape {
  const widths: number[] = [];
  const reader = new RowReader(delimiter, ({ fields, line }) =>
    widths.push(fields) < SAMPLE_ROWS ? undefined : notCsv(line, 'the sample is full'),
  );
  reader.read(`${sample}\n`);
  const shapes = widths
    .filter((columns) => columns > 1)
    .map((columns) => ({ delimiter, columns, rows: widths.filter((width) => width === columns).length }));
  const [best] = shapes.sort((a, b) => b.rows - a.rows);
  // A stray comma does not make a table of a single column.
  return best && (best.columns === widths[0] || 2 * best.rows >= widths.length)
    ? { ...best, splitRows: shapes.length }
    : { columns: 1, rows: 0, splitRows: 0 };
}

/** Checks that quotes pair up and that, between any title rows and closing lines, every row is as wide as its table. */
export class CsvScan implements Scan {
  #table: { reader: RowReader; layout: TableLayout } | undefined;

  read(text: string): Reason | undefined {
    if (!this.#table) {
      const shapes = DELIMITERS.map((delimiter) => shapeWith(delimiter, text));
      const { delimiter, columns } = shapes.sort(
        (a, b) => b.splitRows - a.splitRows || b.rows - a.rows || b.columns - a.columns,
      )[0] as Shape;
      const layout = new TableLayout(columns);
      this.#table = { reader: new RowReader(delimiter, (row) => layout.add(row)), layout };
    }
    return this.#table.reader.read(text);
  }

  end(): Reason | undefined {
    return this.#table?.reader.end() ?? this.#table?.layout.end();
  }
}
