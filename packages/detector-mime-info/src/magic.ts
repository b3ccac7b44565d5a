import { type Attempt, childrenNamed, type Element, Mistake, required, Unusable, wholeNumber } from './elements.js';
import { compileRegex } from './regex.js';
import { type Pattern, patternOf } from './values.js';

/** How far a regular expression sees past the last offset of its range. */
const REGEX_BYTES = 8192;
/** The specification keeps a value's length in two bytes. */
const MAX_VALUE_BYTES = 0xffff;

export interface Test {
  offset: number;
  /** How many later offsets are tried too. */
  range: number;
  /** The bytes that it needs from `offset` on. */
  length: number;
  pattern: Pattern | RegExp;
}

export interface Match {
  /** A mere group has none. */
  test?: Test;
  children: Match[];
  /** How many children must hold as well. */
  needed: number;
}

export interface Dialect {
  isTika: boolean;
  rangeBytes: number;
}

/** In place of a skipped match: its alternatives still count, and what needs it never holds. */
const NEVER: Match = { children: [], needed: 1 };

function testOf(element: Element, { isTika, rangeBytes }: Dialect): Test {
  const { type = 'string', offset: offsets = '0' } = element.attributes;
  const text = required(element, 'value');
  const [, first, last = first] = /^\s*(\d{1,15})\s*(?::\s*(\d{1,15})\s*)?$/.exec(offsets) ?? [];
  const offset = Number(first);
  const range = Number(last) - offset;
  if (!(range >= 0)) throw new Mistake(element, `the offset ${JSON.stringify(offsets)} is not a number or first:last`);
  if (range > rangeBytes) throw new Mistake(element, `the range is wider than the limit rangeBytes (${rangeBytes})`);
  if (type === 'regex') {
    // Tika undoes one level of backslashes before it compiles a value.
    const pattern = compileRegex(element, text.replaceAll('\\\\', '\\'), false);
    return { offset, range, length: range + REGEX_BYTES, pattern };
  }
  const pattern = patternOf(element, type, text, isTika);
  if (pattern.value.length > MAX_VALUE_BYTES) throw new Unusable(element, `the value is over ${MAX_VALUE_BYTES} bytes`);
  return { offset, range, length: range + pattern.value.length, pattern };
}

/** A `<magic>` or a `<match>`. */
export function matchOf(element: Element, dialect: Dialect, attempt: Attempt): Match {
  const children = childrenNamed(element, 'match').map(
    (child) => attempt(() => matchOf(child, dialect, attempt)) ?? NEVER,
  );
  const isGroup = element.name === 'magic' || (element.attributes.value === undefined && children.length > 0);
  if (isGroup && children.length === 0) throw new Mistake(element, '<magic> needs a <match>');
  const needed = wholeNumber(element, 'minShouldMatch', Math.min(1, children.length), children.length);
  if (isGroup && needed === 0) throw new Mistake(element, 'a minShouldMatch of 0 would match every file');
  return { test: isGroup ? undefined : testOf(element, dialect), children, needed };
}

export const testsOf = ({ test, children }: Match): Test[] => [...(test ? [test] : []), ...children.flatMap(testsOf)];

/** Whether the test holds, where `start` is the place of its offset in `bytes`. */
export function passes({ range, length, pattern }: Test, bytes: Buffer, start: number): boolean {
  if (pattern instanceof RegExp) {
    const text = bytes.toString('latin1', start, start + length);
    for (let at = 0; at <= range && at < text.length; at++) {
      pattern.lastIndex = at;
      if (pattern.test(text)) return true;
    }
    return false;
  }
  const { value, mask } = pattern;
  if (!mask && range > 0) return bytes.subarray(start, start + length).includes(value);
  for (let at = start, last = Math.min(start + range, bytes.length - value.length); at <= last; at++) {
    let same = 0;
    while (
      same < value.length &&
      (((bytes[at + same] as number) ^ (value[same] as number)) & (mask?.[same] ?? 0xff)) === 0
    )
      same++;
    if (same === value.length) return true;
  }
  return false;
}

export function holds({ test, children, needed }: Match, run: (test: Test) => boolean): boolean {
  if (test && !run(test)) return false;
  let missing = needed;
  for (let next = 0; missing > 0 && next < children.length; next++) {
    if (holds(children[next] as Match, run)) missing--;
  }
  return missing === 0;
}
