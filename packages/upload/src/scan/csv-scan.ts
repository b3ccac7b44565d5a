import { type Reason, reasonOf } from '../verdict.js';
import type { Scan } from './scan.js';

const DELIMITERS = [',', ';', '\t', '|'];
/** The delimiter and the number of columns are taken from this many rows. */
const SAMPLE_ROWS = 20;

type State = 'field-start' | 'bare' | 'quoted' | 'quote-seen' | 'closed';

/** Splits text into rows as RFC 4180 does, with any line ends, and reports each row's width. */
class RowReader {
  #state: State = 'field-start';
  #fields = 1;
  #isBlank = true;
  #line = 1;
  #rowLine = 1;
  #previous = '';

  constructor(
    private readonly delimiter: string | undefined,
    private readonly onRow: (fields: number) => string | undefined,
  ) {}

  read(text: string): Reason | undefined {
    for (let at = 0; at < text.length; at++) {
      const character = text[at] as string;
      const problem = this.#step(character);
      if (problem) return this.#refuse(problem);
      if (character === '\r' || (character === '\n' && this.#previous !== '\r')) this.#line++;
      if (this.#isBlank) this.#rowLine = this.#line;
      this.#previous = character;
    }
    return undefined;
  }

  end(): Reason | undefined {
    return this.#state === 'quoted' ? this.#refuse('a quotation mark is never closed') : this.read('\n');
  }

  #step(character: string): string | undefined {
    if (this.#state === 'quoted') {
      if (character === '"') this.#state = 'quote-seen';
    } else if (character === '\n' || character === '\r') return this.#endRow();
    else if (character === this.delimiter) {
      this.#fields++;
      this.#isBlank = false;
      this.#state = 'field-start';
    } else if (character === ' ' || character === '\x1a') {
      if (this.#state === 'quote-seen') this.#state = 'closed';
    } else {
      this.#isBlank = false;
      if (this.#state === 'field-start') this.#state = character === '"' ? 'quoted' : 'bare';
      else if (this.#state === 'quote-seen' && character === '"') this.#state = 'quoted';
      // Tab-separated files seldom quote, so `"Duke" Ellington` is a fair field there.
      else if (this.delimiter === '\t') this.#state = 'bare';
      else if (this.#state !== 'bare') return 'text follows a closing quotation mark';
    }
    return undefined;
  }

  #endRow(): string | undefined {
    const problem = this.#isBlank ? undefined : this.onRow(this.#fields);
    this.#state = 'field-start';
    this.#fields = 1;
    this.#isBlank = true;
    return problem;
  }

  #refuse(problem: string): Reason {
    return reasonOf('not-csv', `The file stops being CSV at line ${this.#rowLine}: ${problem}.`, this.#rowLine);
  }
}

interface Shape {
  delimiter?: string;
  columns: number;
  /** The rows of the sample that have this shape. */
  rows: number;
}

function shapeWith(delimiter: string, sample: string): Shape {
  const widths: number[] = [];
  new RowReader(delimiter, (fields) => (widths.push(fields) < SAMPLE_ROWS ? undefined : 'enough')).read(`${sample}\n`);
  const shapes = widths
    .filter((columns) => columns > 1)
    .map((columns) => ({ delimiter, columns, rows: widths.filter((width) => width === columns).length }));
  const [best] = shapes.sort((a, b) => b.rows - a.rows);
  // A stray comma does not make a table of a single column.
  return best && (best.columns === widths[0] || 2 * best.rows >= widths.length) ? best : { columns: 1, rows: 0 };
}

/** Checks that quotes pair up and that, after any title rows, every row is as wide as the table. */
export class CsvScan implements Scan {
  #reader: RowReader | undefined;

  read(text: string): Reason | undefined {
    this.#reader ??= readerFor(text);
    return this.#reader.read(text);
  }

  end(): Reason | undefined {
    return this.#reader?.end();
  }
}

function readerFor(sample: string): RowReader {
  const shapes = DELIMITERS.map((delimiter) => shapeWith(delimiter, sample));
  const { delimiter, columns } = shapes.sort((a, b) => b.rows - a.rows || b.columns - a.columns)[0] as Shape;
  let hasBegun = false;
  return new RowReader(delimiter, (fields) => {
    hasBegun ||= fields === columns;
    return hasBegun && fields !== columns ? `expected ${columns} fields, found ${fields}` : undefined;
  });
}
