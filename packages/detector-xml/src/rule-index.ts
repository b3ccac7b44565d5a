import type { Prolog } from './prolog.js';
import type { Root } from './root.js';
import { listOf, matchesOf, type XmlMatch, type XmlPattern, type XmlRule } from './rule.js';

/** How far past the root's start tag `contains` looks. */
export const CONTAINS_CHARACTERS = 1024;

export interface Opening {
  prolog: Prolog;
  root: Root;
  /** What follows the root's start tag. */
  body: string;
}

function fitsText(pattern: string, text: string): boolean {
  const isOpenEnded = pattern.endsWith('*');
  if (pattern[0] === '*') return isOpenEnded ? text.includes(pattern.slice(1, -1)) : text.endsWith(pattern.slice(1));
  return isOpenEnded ? text.startsWith(pattern.slice(0, -1)) : text === pattern;
}

const fits = (pattern: XmlPattern, text: string | undefined): boolean =>
  text !== undefined &&
  (typeof pattern === 'string' ? fitsText(pattern, text) : pattern.some((one) => fitsText(one, text)));

const fitsTable = (patterns: XmlMatch['attributes'], table: ReadonlyMap<string, string>): boolean =>
  patterns === undefined || Object.entries(patterns).every(([name, pattern]) => fits(pattern, table.get(name)));

function holds(match: XmlMatch, { prolog, root, body }: Opening): boolean {
  const { namespace, doctype, contains } = match;
  return (
    (namespace === undefined || fits(namespace, root.namespace)) &&
    (doctype === undefined || prolog.doctype?.ids.some((id) => fits(doctype, id)) === true) &&
    fitsTable(match.attributes, root.attributes) &&
    fitsTable(match.instructions, prolog.instructions) &&
    (contains === undefined || listOf(contains).some((text) => body.includes(text)))
  );
}

interface Entry {
  rule: XmlRule;
  match: XmlMatch;
}

/** Rules that name the root come first, then the others; within each kind the earlier wins. */
export class RuleIndex {
  readonly #byRoot = new Map<string, Entry[]>();
  readonly #anyRoot: Entry[] = [];

  constructor(rules: readonly XmlRule[]) {
    for (const rule of rules) {
      for (const match of matchesOf(rule)) {
        if (match.root === undefined) this.#anyRoot.push({ rule, match });
        for (const name of listOf(match.root ?? [])) {
          this.#byRoot.set(name, [...(this.#byRoot.get(name) ?? []), { rule, match }]);
        }
      }
    }
  }

  find(opening: Opening): XmlRule | undefined {
    const isMet = ({ match }: Entry): boolean => holds(match, opening);
    return (this.#byRoot.get(opening.root.name)?.find(isMet) ?? this.#anyRoot.find(isMet))?.rule;
  }
}
