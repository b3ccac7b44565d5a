import type { TextSample } from '../format.js';
import { leadingLines } from '../lines.js';

const LINES_CHECKED = 48;
const LINE_CHARACTERS_CHECKED = 256;
const ENTRY = /^( *)((?:- +)*)(?:([\w$@./<-][\w$@./<{}+*-]*|"[^"]*"|'[^']*'):(?: +(.*)|$))?/;
/** The value goes on in the lines below: a block scalar, or an open quote or bracket. */
const CONTINUES = /^(?:[|>][+\d-]*$|["'[{])/;
const NOT_A_VALUE = /^[^"'[{#][^#]*(?:[;{]$|: )/;

/**
 * Whether the lines form a block mapping or a list of mappings. Notes and mail headers are made of `Key: value` lines
 * too, so there must also be a document marker, nesting, or several keys that start in lower case.
 */
export function isYaml(sample: TextSample): boolean {
  let keys = 0;
  const lowerCaseKeys = new Set<string>();
  let nestedKeys = 0;
  let nestedItems = 0;
  let markers = 0;
  let isOpen = false;
  let isInValue = false;
  let keyIndent = -1;
  for (const whole of leadingLines(sample, sample.body, LINES_CHECKED)) {
    const line = whole.slice(0, LINE_CHARACTERS_CHECKED).trimEnd();
    const [, spaces = '', dashes = '', key, value = ''] = ENTRY.exec(line) ?? [];
    if (line.length === spaces.length || line[spaces.length] === '#') continue;
    if (isInValue && (spaces.length > keyIndent || /^ *[\]}]/.test(line))) continue;
    isInValue = false;
    if (/^(?:---|\.\.\.)(?: |$)/.test(line)) {
      // Front matter ends at its second marker, and an article follows: Markdown's headings pass for comments.
      if (markers++ > 0 && line[0] === '-') keys = 0;
      isOpen = false;
    } else if (key !== undefined) {
      if (NOT_A_VALUE.test(value)) return false;
      keys++;
      if (/^["'$]?[a-z_]/.test(key)) lowerCaseKeys.add(key);
      if (isOpen && spaces.length + dashes.length > keyIndent) nestedKeys++;
      keyIndent = spaces.length + dashes.length;
      isOpen = value === '' || value[0] === '&' || value[0] === '#';
      isInValue = CONTINUES.test(value);
    } else if (dashes !== '' || line.trim() === '-') {
      if (isOpen) nestedItems++;
      isOpen = false;
    } else if (keys === 0 || spaces.length <= keyIndent) return false;
  }
  if (keys === 0) return false;
  if (sample.body.startsWith('---')) return true;
  return nestedKeys > 0 ? lowerCaseKeys.size > 0 || nestedKeys > 1 : lowerCaseKeys.size >= (nestedItems > 0 ? 1 : 3);
}
