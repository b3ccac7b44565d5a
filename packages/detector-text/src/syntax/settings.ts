import type { TextSample } from '../format.js';
import { leadingLines } from '../lines.js';

const LINES_CHECKED = 48;
const LINE_CHARACTERS_CHECKED = 256;
const SECTION = /^\[\[?[^[\]]+\]\]?\s*(?:[#;].*)?$/;
const TOML_TABLE = /^\[\[? *(?:[\w-]+|"[^"]*"|'[^']*')(?:\.(?:[\w-]+|"[^"]*"|'[^']*'))* *\]/;
const ASSIGNMENT = /^([\w"'$%@*.][^=(){};<>]*)=(?!=)[ \t]*(.*)$/;
const TOML_KEY = /^(?:[\w.-]|"[^"]*"|'[^']*')+[ \t]*$/;
const TOML_VALUE = /^(?:(?:"(?:[^"\\]|\\.)*"|'[^']*'|true|false|[+-]?\d[\d_.:TZe+-]*)\s*(?:#.*)?$|"""|'''|[[{])/;
const CLOSERS = [
  ['"""', '"""'],
  ["'''", "'''"],
  ['[', ']'],
] as const;

/** What ends a TOML value that goes on past its first line. */
function closerOf(value: string): string | undefined {
  const [opener = '', closer] = CLOSERS.find(([start]) => value.startsWith(start)) ?? [];
  return closer !== undefined && !value.includes(closer, opener.length) ? closer : undefined;
}

/** Tells sections of `key = value` lines, and whether every value is typed as TOML demands. */
export function settingsSyntax(sample: TextSample): 'toml' | 'ini' | undefined {
  let sections = 0;
  let assignments = 0;
  let strays = 0;
  let isToml = true;
  let hasTomlValue = false;
  let closer: string | undefined;
  for (const whole of leadingLines(sample, sample.body, LINES_CHECKED)) {
    const line = whole.slice(0, LINE_CHARACTERS_CHECKED).trim();
    if (closer !== undefined) {
      if (closer === ']' ? /^\]|\]$/.test(line) : whole.includes(closer)) closer = undefined;
    } else if (line === '' || line[0] === '#') continue;
    else if (line[0] === ';') isToml = false;
    else if (SECTION.test(line)) {
      sections++;
      isToml &&= TOML_TABLE.test(line);
    } else {
      const [, key, value = ''] = ASSIGNMENT.exec(line) ?? [];
      if (key === undefined) {
        // An indented line continues a value.
        if (assignments === 0 || !/^\s/.test(whole)) strays++;
        if (sections === 0 || strays > 2) return undefined;
        isToml = false;
        continue;
      }
      assignments++;
      isToml &&= TOML_KEY.test(key) && (TOML_VALUE.test(value) || whole.length > LINE_CHARACTERS_CHECKED);
      hasTomlValue ||= /^["'[{]/.test(value) && key.endsWith(' ');
      closer = isToml && whole.length <= LINE_CHARACTERS_CHECKED ? closerOf(value) : undefined;
    }
  }
  if (sections === 0 || assignments <= strays * 4) return undefined;
  return isToml && hasTomlValue ? 'toml' : 'ini';
}
