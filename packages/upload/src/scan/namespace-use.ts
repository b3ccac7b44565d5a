const SCRIPTABLE = ['1999/xhtml', '2000/svg', '1999/XSL/Transform', '1998/Math/MathML'];
export const SCRIPTABLE_NAMESPACES: readonly string[] = SCRIPTABLE.map((path) => `http://www.w3.org/${path}`);
const PREFIX = String.raw`[\w.-]{1,32}`;
// A DTD can have the spaces around a value trimmed, and supply a value that no element shows. Under the doctype of
// XHTML, `&colon;`, `&period;` and `&sol;` spell the punctuation, which is then missing from the normalised text.
const NAMESPACE = new RegExp(
  `["'] ?http:?/?/?www[.]?w3[.]?org/?(?:${SCRIPTABLE.join('|').replaceAll('/', '/?')}) ?["']`,
  'g',
);
const BINDING = new RegExp(` xmlns:(${PREFIX}) ?= ?$`);
const LONGEST_BINDING = 48;
const PREFIXED_ELEMENT = new RegExp(`<(${PREFIX}):`, 'g');
const MAX_PREFIXES = 256;

/**
 * Tells whether an element may be in a namespace that a browser runs. Office suites declare every namespace that they
 * know, so one that is plainly bound to a prefix counts only if an element has that prefix.
 */
export class NamespaceUse {
  readonly #bound = new Set<string>();
  readonly #used = new Set<string>();

  /** `text` is normalised, and its first `seen` characters were the end of the last one. */
  isShownBy(text: string, seen: number): boolean {
    for (const { index, 0: value } of text.matchAll(NAMESPACE)) {
      if (index + value.length <= seen) continue;
      const prefix = BINDING.exec(text.slice(Math.max(0, index - LONGEST_BINDING), index))?.[1];
      if (prefix === undefined || this.#bound.add(prefix).size > MAX_PREFIXES) return true;
    }
    for (const [, prefix] of text.matchAll(PREFIXED_ELEMENT)) {
      if (this.#used.size > MAX_PREFIXES) break;
      this.#used.add(prefix as string);
    }
    return [...this.#bound].some((prefix) => this.#used.size > MAX_PREFIXES || this.#used.has(prefix));
  }
}
