// Values as a spreadsheet shows them (ECMA-376 Part 1, 18.8.30 and 18.8.31).
import { format, isDateFormat } from 'numfmt';
import { floatOf } from '../shared/bytes.js';

/** Strings are far lighter than elements, so a workbook may share this many times `limits.elements`. */
export const STRINGS_PER_ELEMENT = 8;
const MAX_CODE_CHARS = 255;
const DAYS_FROM_1900_TO_1904 = 1462;
const DAY_MS = 86_400_000;
const SERIAL_EPOCH_MS = Date.UTC(1899, 11, 30);

const EAST_ASIAN_DATES = [27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58];
/** As Excel shows them in the United States; the file does not say where it was made. */
const BUILT_IN: Readonly<Record<number, string>> = {
  ...Object.fromEntries(EAST_ASIAN_DATES.map((id) => [id, 'yyyy-mm-dd'])),
  ...Object.fromEntries([32, 33, 34, 35, 55, 56].map((id) => [id, 'h:mm:ss'])),
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  5: '$#,##0_);($#,##0)',
  6: '$#,##0_);($#,##0)',
  7: '$#,##0.00_);($#,##0.00)',
  8: '$#,##0.00_);($#,##0.00)',
  9: '0%',
  10: '0.00%',
  11: '0.00E+00',
  12: '# ?/?',
  13: '# ??/??',
  14: 'm/d/yy',
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  18: 'h:mm AM/PM',
  19: 'h:mm:ss AM/PM',
  20: 'h:mm',
  21: 'h:mm:ss',
  22: 'm/d/yy h:mm',
  37: '#,##0_);(#,##0)',
  38: '#,##0_);(#,##0)',
  39: '#,##0.00_);(#,##0.00)',
  40: '#,##0.00_);(#,##0.00)',
  41: '#,##0;(#,##0);"-"',
  42: '$#,##0;$(#,##0);$"-"',
  43: '#,##0.00;(#,##0.00);"-"',
  44: '$#,##0.00;$(#,##0.00);$"-"',
  45: 'mm:ss',
  46: '[h]:mm:ss',
  47: 'mm:ss.0',
  48: '##0.0E+0',
};

export const ERRORS: Readonly<Record<number, string>> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};

export const booleanText = (value: unknown): string => (value ? 'TRUE' : 'FALSE');

/** Excel keeps 15 digits. A whole number shows them all, as in a wide column, and a fraction shows 10 decimals. */
function general(value: number): string {
  if (Number.isInteger(value) && Math.abs(value) < 1e15) return String(value);
  const size = Math.abs(value);
  if (size >= 1e15) return Number(value.toPrecision(15)).toExponential().toUpperCase();
  if (size < 1e-9) return Number(value.toPrecision(6)).toExponential().toUpperCase();
  if (size < 1e-6) return value.toFixed(15).replace(/0+$/, '');
  return String(size < 0.1 ? Number(value.toPrecision(10)) : Number(Number(value.toFixed(10)).toPrecision(15)));
}

export class NumberFormats {
  is1904 = false;
  /** The workbook's own formats, by id. */
  readonly codes = new Map<number, string>();
  /** The id of the format of each cell style. */
  readonly idsOfStyles: number[] = [];

  byStyle(value: number, style: number): string {
    const id = this.idsOfStyles[style] ?? 0;
    return this.byCode(value, this.codes.get(id) ?? BUILT_IN[id]);
  }

  byCode(value: number, code: string | undefined): string {
    if (!Number.isFinite(value)) return '#NUM!';
    if (!code || code === '@' || code.length > MAX_CODE_CHARS || /^general$/i.test(code)) return general(value);
    try {
      // A span of hours is the same in both calendars.
      const isShifted = this.is1904 && !/\[(h+|m+|s+)\]/i.test(code) && isDateFormat(code);
      return format(code, isShifted ? value + DAYS_FROM_1900_TO_1904 : value, { nbsp: false });
    } catch {
      return general(value);
    }
  }
}

export function serialOfDate(iso: string): number {
  const dated = iso.includes('-') ? iso : `1899-12-30T${iso.replace(/^T/, '')}`;
  return (Date.parse(/T[\d:.]+$/.test(dated) ? `${dated}Z` : dated) - SERIAL_EPOCH_MS) / DAY_MS;
}

/** A number packed into 30 bits ([MS-XLS] 2.5.217). */
export function rkNumber(packed: number): number {
  const value = packed & 2 ? packed >> 2 : floatOf(packed & ~3, 0);
  return packed & 1 ? value / 100 : value;
}
