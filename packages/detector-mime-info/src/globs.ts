import { type Element, flag, required, Unusable, wholeNumber } from './elements.js';
import { compileRegex } from './regex.js';

const DEFAULT_WEIGHT = 50;
const MAX_WEIGHT = 100;
/** No file system has longer names, and the cost of a wildcard grows with the name. */
const MAX_NAME_CHARACTERS = 1024;
const WILDCARD = /[*?[\\]/;

export interface Glob {
  pattern: string;
  weight: number;
  isCaseSensitive: boolean;
  /** Set for a plain `*.ext`. */
  extension?: string;
  matches(name: string, lowerName: string): boolean;
}

const TOKEN = /\[[!^]?.[^\]]*\]|\\.|./gsu;
type Step = '*' | ((character: string) => boolean);

function stepOf(token: string): Step {
  if (token === '*') return '*';
  if (token === '?') return () => true;
  if (token.length < 3 || token[0] !== '[') return (character) => character === token.replace(/^\\(?=.)/, '');
  const isNegated = token.length > 3 && (token[1] === '!' || token[1] === '^');
  const ranges = [...token.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gsu)];
  return (character) => ranges.some(([, low = '', high = low]) => character >= low && character <= high) !== isNegated;
}

/** fnmatch(3). Only the last `*` is ever retried, so no pattern takes exponential time. */
function matchesSteps(steps: readonly Step[], name: string): boolean {
  const characters = [...name];
  let next = 0;
  let star = -1;
  let resume = 0;
  for (let at = 0; at < characters.length; ) {
    const step = steps[next];
    if (step === '*') [star, resume] = [next++, at];
    else if (step?.(characters[at] as string)) [next, at] = [next + 1, at + 1];
    else if (star >= 0) [next, at] = [star + 1, ++resume];
    else return false;
  }
  return steps.slice(next).every((step) => step === '*');
}

function matcherOf(pattern: string): (name: string) => boolean {
  if (!WILDCARD.test(pattern)) return (name) => name === pattern;
  const suffix = pattern.slice(1);
  if (pattern[0] === '*' && !WILDCARD.test(suffix)) return (name) => name.endsWith(suffix);
  const steps = (pattern.match(TOKEN) ?? []).map(stepOf);
  return (name) => matchesSteps(steps, name);
}

export function globOf(element: Element): Glob {
  const given = required(element, 'pattern');
  if (given.length > MAX_NAME_CHARACTERS) {
    throw new Unusable(element, `the pattern is over ${MAX_NAME_CHARACTERS} characters`);
  }
  const pattern = given.normalize();
  const weight = wholeNumber(element, 'weight', DEFAULT_WEIGHT, MAX_WEIGHT);
  if (flag(element, 'isregex')) {
    const regex = compileRegex(element, pattern, true);
    return { pattern, weight, isCaseSensitive: true, matches: (name) => name.search(regex) === 0 };
  }
  const isCaseSensitive = flag(element, 'case-sensitive');
  const compared = isCaseSensitive ? pattern : pattern.toLowerCase();
  const matcher = matcherOf(compared);
  const extension = /^\*\.([^*?[\\A-Z]+)$/.exec(compared)?.[1];
  const matches: Glob['matches'] = (name, lowerName) => matcher(isCaseSensitive ? name : lowerName);
  return { pattern, weight, isCaseSensitive, extension, matches };
}

/** Whole names come first, then the heavier, the longer, and the one that minds case. */
const compare = (a: Glob, b: Glob): number =>
  Number(WILDCARD.test(a.pattern)) - Number(WILDCARD.test(b.pattern)) ||
  b.weight - a.weight ||
  b.pattern.length - a.pattern.length ||
  Number(b.isCaseSensitive) - Number(a.isCaseSensitive);

/** The types that a path's last part may stand for, best first. */
export function typesOfName(globs: readonly { mime: string; glob: Glob }[], path: string): string[] {
  const start = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'), path.length - MAX_NAME_CHARACTERS - 1) + 1;
  const name = path.slice(start).normalize();
  const lowerName = name.toLowerCase();
  const matching = globs.filter(({ glob }) => glob.matches(name, lowerName)).sort((a, b) => compare(a.glob, b.glob));
  return [...new Set(matching.map(({ mime }) => mime))];
}
