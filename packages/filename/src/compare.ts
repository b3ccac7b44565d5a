import { checkedName } from './arguments.js';

export interface CaseOptions {
  ignoreCase?: boolean;
}

/** Sorting a run of accents takes quadratic time. No language needs more than 30 in a row (UAX #15, "Stream-Safe Text"). */
const LONGEST_RUN = /\p{M}{30}(?=\p{M})/gu;

function compose(name: string): string {
  let composed = '';
  let start = 0;
  for (const run of name.matchAll(LONGEST_RUN)) {
    const end = run.index + run[0].length;
    composed += name.slice(start, end).normalize('NFC');
    start = end;
  }
  return composed + name.slice(start).normalize('NFC');
}

/** A form in which equal names are identical: accents are composed, and case is folded without regard to locale. */
export function fold(name: string, ignoreCase: boolean): string {
  if (!/[^ -~]/.test(name)) return ignoreCase ? name.toLowerCase() : name;
  const composed = compose(name);
  // Lower-casing picks the final sigma by position, which would make the result depend on what follows.
  return ignoreCase ? compose(composed.toLowerCase().replaceAll('ς', 'σ')) : composed;
}

/** Orders names or paths by UTF-16 code unit. `/` equals `\`, and a composed accent equals a decomposed one. */
export function compareNames(first: string, second: string, { ignoreCase = false }: CaseOptions = {}): number {
  const keyOf = (name: string): string => fold(checkedName(name), ignoreCase).replaceAll('\\', '/');
  const [a, b] = [keyOf(first), keyOf(second)];
  return a === b ? 0 : a < b ? -1 : 1;
}

export function sameName(first: string, second: string, options?: CaseOptions): boolean {
  return compareNames(first, second, options) === 0;
}
