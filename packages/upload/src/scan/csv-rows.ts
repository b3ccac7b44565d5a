import { type Reason, reasonOf } from '../verdict.js';

type State = 'field-start' | 'bare' | 'quoted' | 'quote-seen' | 'closed';

/** How much of a row is kept for a look at its words. */
export const MAX_ROW_CHARACTERS = 2048;

export interface Row {
  fields: number;
  line: number;
  followsBlank: boolean;
  /** Its first `MAX_ROW_CHARACTERS`. */
  text: string;
}

export const notCsv = (line: number, problem: string): Reason =>
  reasonOf('not-csv', `The file stops being CSV at line ${line}: ${problem}.`, line);

/** Splits text into rows as RFC 4180 does, with any line ends, and reports each row that is not blank. */
export class RowReader {
  #state: State = 'field-start';
  #fields = 1;
  #isBlank = true;
  #line = 1;
  #rowLine = 1;
  #previous = '';
  #followsBlank = false;
  /** The part of the current row that came with earlier text. */
  #begun = '';

  constructor(
    private readonly delimiter: string | undefined,
    private readonly onRow: (row: Row) => Reason | undefined,
  ) {}

  read(text: string): Reason | undefined {
    let start = 0;
    for (let at = 0; at < text.length; at++) {
      const character = text[at] as string;
      const isLineEnd = character === '\r' || (character === '\n' && this.#previous !== '\r');
      if (this.#state !== 'quoted' && (character === '\r' || character === '\n')) {
        const reason = isLineEnd ? this.#endRow(text.slice(start, at)) : undefined;
        if (reason) return reason;
        start = at + 1;
      } else if (!this.#step(character)) return notCsv(this.#rowLine, 'text follows a closing quotation mark');
      if (isLineEnd) this.#line++;
      if (this.#isBlank) this.#rowLine = this.#line;
      this.#previous = character;
    }
    this.#begun = this.#rowText(text.slice(start));
    return undefined;
  }

  end(): Reason | undefined {
    return this.#state === 'quoted' ? notCsv(this.#rowLine, 'a quotation mark is never closed') : this.read('\n');
  }

  /** Whether the character may stand here. */
  #step(character: string): boolean {
    if (this.#state === 'quoted') {
      if (character === '"') this.#state = 'quote-seen';
    } else if (character === this.delimiter) {
      this.#fields++;
      this.#isBlank = false;
      this.#state = 'field-start';
    } else if (character === ' ' || character === '\x1a' || character === '\0') {
      if (this.#state === 'quote-seen') this.#state = 'closed';
    } else {
      this.#isBlank = false;
      if (this.#state === 'field-start') this.#state = character === '"' ? 'quoted' : 'bare';
      else if (this.#state === 'quote-seen' && character === '"') this.#state = 'quoted';
      // Tab-separated files seldom quote, so `"Duke" Ellington` is a fair field there.
      else if (this.delimiter === '\t') this.#state = 'bare';
      else if (this.#state !== 'bare') return false;
    }
    return true;
  }

  #rowText(rest: string): string {
    return this.#begun + rest.slice(0, MAX_ROW_CHARACTERS - this.#begun.length);
  }

  #endRow(rest: string): Reason | undefined {
    const row = {
      fields: this.#fields,
      line: this.#rowLine,
      followsBlank: this.#followsBlank,
      text: this.#rowText(rest),
    };
    const reason = this.#isBlank ? undefined : this.onRow(row);
    this.#followsBlank = this.#isBlank;
    this.#state = 'field-start';
    this.#fields = 1;
    this.#isBlank = true;
    this.#begun = '';
    return reason;
  }
}
