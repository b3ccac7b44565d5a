import { type Element, Mistake } from './elements.js';

const INLINE_FLAGS = /^\(\?([ims]+)\)/;
const JAVA_ESCAPE = /\\Q(.*?)(?:\\E|$)|\\./gs;
const ANCHORS: Record<string, string> = { '\\A': '(?<![^])', '\\z': '(?![^])', '\\Z': '(?=\\n?(?![^]))' };
const TOKEN = /\\.|\[(?:\\.|[^\]\\])*\]|\)(?:[*+]|\{\d+,\})?|\{\d+,\}|./gs;
const ENDLESS = /[*+]$|,\}$/;

/** `(a+)+` and its kin, which take exponential time on input made for them. */
function repeatsRepetition(source: string): boolean {
  const groups = [false];
  for (const [token] of source.matchAll(TOKEN)) {
    if (token === '(') groups.push(false);
    const isEndless = token[0] !== '\\' && ENDLESS.test(token);
    const holdsEndless = token[0] === ')' && groups.pop() === true;
    if (holdsEndless && isEndless) return true;
    if (holdsEndless || isEndless) groups[groups.length - 1] = true;
  }
  return false;
}

/** A Java regular expression as a sticky JavaScript one; with `isWhole`, it must match to the end. */
export function compileRegex(element: Element, pattern: string, isWhole: boolean): RegExp {
  const flags = INLINE_FLAGS.exec(pattern)?.[1] ?? '';
  const source = pattern.replace(INLINE_FLAGS, '').replace(JAVA_ESCAPE, (sequence, quoted?: string) => {
    if (/^\\[pPGhHR]$/.test(sequence))
      throw new Mistake(element, `${sequence} is not supported in a regular expression`);
    return quoted?.replace(/[^\w\s]/g, '\\$&') ?? ANCHORS[sequence] ?? sequence;
  });
  let regex: RegExp;
  try {
    regex = new RegExp(isWhole ? `(?:${source})$` : source, `${flags}y`);
  } catch (error) {
    throw new Mistake(element, (error as Error).message);
  }
  if (!repeatsRepetition(source)) return regex;
  throw new Mistake(element, 'the regular expression repeats a repetition, so a file could make it hang');
}
