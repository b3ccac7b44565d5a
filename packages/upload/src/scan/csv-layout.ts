// Statements and reports are not one bare table: title rows or a summary stand above it, and closing lines below.
import type { Reason } from '../verdict.js';
import { MAX_ROW_CHARACTERS, notCsv, type Row } from './csv-rows.js';

const MAX_CLOSING_LINES = 30;
/** A summary may run into the header of its table, with no blank line between, only this early. */
const MAX_SUMMARY_LINES = 50;
/** A header and two rows make a further table. */
const LEAST_TABLE_ROWS = 3;

/** An address in angle brackets is none. */
const MARKUP = /<(?![\w.+-]{1,64}@[\w.-]{1,128}>)[a-z?!/%]|^#!/i;
/** Spreadsheets save a blank row as its delimiters. */
const NO_VALUES = /^[,;|\t" ]+$/;
const CLOSING_WORD =
  /(?<!\p{L})(?:(?:sub|grand ?)?tota+l[ei]?s?|balance|\p{L}{0,12}sald[oi]|solde|summ[ae]?|gesamt\p{L}{0,12}|kontostand|end of|trailer|итого|остаток)(?!\p{L})|合計|合计|残高/iu;

const startsWithDigit = ({ text }: Row): boolean => /^["' ]*[+-]?\d/.test(text);
const hasWords = ({ text }: Row): boolean => /\p{L}/u.test(text);
const isHeader = (row: Row): boolean => hasWords(row) && !/(?:^|[,;|\t])["' ]*[+-]?\d/.test(row.text);

/** Whether a row that does not fit the table is a remark on it, rather than a damaged row like the one above. */
function isRemark(row: Row, above: Row): boolean {
  if (row.followsBlank || NO_VALUES.test(row.text)) return true;
  if (CLOSING_WORD.test(row.text) || /^"?[#*=]|^"?--/.test(row.text)) return true;
  if (row.fields > above.fields || !hasWords(row) || startsWithDigit(row)) return false;
  if (row.fields > 1) return startsWithDigit(above);
  const words = row.text.trim().split(/\s+/).length;
  return row.text.includes(':') || words > (startsWithDigit(above) ? 1 : 2);
}

/** Follows the widths of a file's rows. */
export class TableLayout {
  #columns: number;
  /** The last row of the table so far; none while the title rows last. */
  #last: Row | undefined;
  /** The rows since, which are closing lines or the start of a further table. */
  #loose: Row[] = [];

  constructor(columns: number) {
    this.#columns = columns;
  }

  add(row: Row): Reason | undefined {
    const last = this.#last;
    const loose = this.#loose;
    if (row.fields === this.#columns && (loose.length === 0 || row.followsBlank || loose[0]?.followsBlank)) {
      this.#last = row;
      if (loose.length > 0) this.#loose = [];
      return undefined;
    }
    if (!last) return undefined;
    loose.push(row);
    const [first = row] = loose;
    const isSound =
      (isRemark(first, last) || this.#mayHeadTable(first)) &&
      (row.fields !== this.#columns || isRemark({ ...row, fields: 0 }, last)) &&
      loose.length <= MAX_CLOSING_LINES &&
      row.text.length < MAX_ROW_CHARACTERS &&
      !MARKUP.test(row.text);
    if (!isSound) return this.#refuse(first);
    const latest = loose.slice(-LEAST_TABLE_ROWS);
    const isTable =
      row.fields > 1 && latest.length === LEAST_TABLE_ROWS && latest.every(({ fields }) => fields === row.fields);
    if (isTable && (loose.some(({ followsBlank }) => followsBlank) || this.#mayHeadTable(first))) {
      this.#columns = row.fields;
      this.#last = row;
      this.#loose = [];
    }
    return undefined;
  }

  end(): Reason | undefined {
    const [first, second] = this.#loose;
    if (!first || isRemark(first, this.#last as Row) || first.fields === second?.fields) return undefined;
    return this.#refuse(first);
  }

  #mayHeadTable(row: Row): boolean {
    return row.line <= MAX_SUMMARY_LINES && row.fields > this.#columns && isHeader(row) && !isHeader(this.#last as Row);
  }

  #refuse({ line, fields }: Row): Reason {
    return notCsv(line, `expected ${this.#columns} fields, found ${fields}`);
  }
}
