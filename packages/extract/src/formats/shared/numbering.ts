// List numbers as Word counts them (ECMA-376 Part 1, 17.9).
import type { ListItemOptions } from '../../extractor.js';

export interface ListLevel {
  start: number;
  /** As OOXML names it: `decimal`, `lowerRoman`, `bullet` and so on. */
  format: string;
  /** Such as `%1.%2)`, where each digit is a level. */
  template: string;
}

export const LIST_LEVELS = 9;
const MAX_TEMPLATE_CHARS = 100;
const MAX_ROMAN = 4000;
const MAX_LETTERED = 26 * 30;
const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});
const ORDINAL_SUFFIXES = ['th', 'st', 'nd', 'rd'];

function roman(number: number): string {
  let [text, rest] = ['', number];
  for (const [letters, value] of ROMAN) for (; rest >= value; rest -= value) text += letters;
  return text;
}

const lettered = (number: number): string =>
  String.fromCharCode(0x61 + ((number - 1) % 26)).repeat(Math.ceil(number / 26));

/** A format that is not listed here is shown in digits. */
export function formatNumber(number: number, format: string): string {
  if (format === 'none' || format === 'bullet') return '';
  if (format === 'decimalZero') return String(number).padStart(2, '0');
  if (format === 'ordinal')
    return number + ((Math.floor(number / 10) % 10 !== 1 && ORDINAL_SUFFIXES[number % 10]) || 'th');
  let text = String(number);
  if (format.endsWith('Roman') && number > 0 && number < MAX_ROMAN) text = roman(number);
  if (format.endsWith('Letter') && number > 0 && number < MAX_LETTERED) text = lettered(number);
  return format.startsWith('upper') ? text.toUpperCase() : text;
}

export const noteMark = (number: number, isEndnote: boolean): string =>
  `[${formatNumber(number, isEndnote ? 'lowerRoman' : 'decimal')}]`;

/** One instance of a list. Instances of one definition share `counts`, and so go on from each other. */
export class List {
  constructor(
    private readonly levels: readonly (ListLevel | undefined)[],
    private readonly counts: number[] = [],
    /** The levels that start again at this instance's first item. */
    private readonly restarts: Set<number> = new Set(),
  ) {}

  /** Counts an item. `undefined` if it shows neither number nor bullet. */
  next(level: number): ListItemOptions | undefined {
    const { levels, counts } = this;
    const own = levels[level];
    if (!own) return undefined;
    counts.length = this.restarts.delete(level) ? level : level + 1;
    for (let above = 0; above < level; above++) counts[above] ??= levels[above]?.start ?? 1;
    counts[level] = (counts[level] ?? own.start - 1) + 1;
    if (own.format === 'bullet') return { level };
    const marker = own.template.slice(0, MAX_TEMPLATE_CHARS).replace(/%([1-9])/g, (_, digit: string) => {
      const shown = levels[Number(digit) - 1];
      return formatNumber(counts[Number(digit) - 1] ?? shown?.start ?? 1, shown?.format ?? 'decimal');
    });
    return marker.trim() ? { level, marker } : undefined;
  }
}
