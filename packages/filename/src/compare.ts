import { checkedName } from './arguments.js';

export interface CaseOptions {
  ignoreCase?: boolean;
}

/** A form in which equal names are identical: accents are composed, and case is folded without regard to locale. */
export function fold(name: string, ignoreCase: boolean): string {
  const composed = name.normalize('NFC');
  // Lower-casing picks the final sigma by position, which would make the result depend on what follows.
  return ignoreCase ? composed.toLowerCase().replaceAll('ς', 'σ').normalize('NFC') : composed;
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
