import { entityExpander } from './entities.js';
import { parse, STOP } from './parser.js';
import { type Doctype, matchAt, search } from './prolog.js';

export interface Root {
  /** With its prefix. */
  qualifiedName: string;
  name: string;
  /** Empty if there is none, or the prefix is not bound. */
  namespace: string;
  attributes: Map<string, string>;
  /** Where the start tag ends; `undefined` if the text ends first. */
  end: number | undefined;
  /** Whether attributes were left unread. */
  isCrowded: boolean;
}

/** sax is slow for each character, so it gets this many for each attribute that may be read. */
const CHARACTERS_PER_ATTRIBUTE = 32;

const NAME = /<([^\s/>]*)/y;
const DELIMITER = /["'>]/g;

/** The start tag with each quoted value replaced by its number, so that sax never steps through path data. */
function skeletonOf(
  text: string,
  start: number,
  values: string[],
  most: number,
): { tag: string; end: number | undefined } {
  let tag = '';
  for (let from = start; ; ) {
    const at = search(DELIMITER, text, from);
    tag += text.slice(from, at);
    if (text[at] === '>') return { tag: `${tag}>`, end: at + 1 };
    const closing = at < text.length ? text.indexOf(text[at] as string, at + 1) : -1;
    if (closing < 0 || values.length > most + 1) return { tag, end: undefined };
    tag += `"#${values.push(text.slice(at + 1, closing)) - 1}"`;
    from = closing + 1;
  }
}

const PLAIN_TAG = /^<[A-Za-z][\w.:-]*(?:[ \t\r\n]+[A-Za-z][\w.:-]*="#\d+")*[ \t\r\n]*\/?>$/;
const PLAIN_ATTRIBUTE = /\s([\w.:-]+)="(#\d+)"/g;

/** Calls `take` with each attribute of a skeleton, the first of each name, until it returns `false`. */
function readAttributes(tag: string, take: (name: string, value: string) => boolean): void {
  if (!tag.includes('=')) return;
  // Nearly every tag is plain, and loading and starting sax costs more than all the rest of a detection.
  if (PLAIN_TAG.test(tag)) {
    const seen = new Set<string>();
    for (const [, name = '', value = ''] of tag.matchAll(PLAIN_ATTRIBUTE)) {
      if (!seen.has(name) && !take(name, value)) return;
      seen.add(name);
    }
    return;
  }
  parse(tag, (parser) => {
    parser.onattribute = ({ name, value }) => {
      if (!take(name, value)) throw STOP;
    };
  });
}

const LISTED_ELEMENT = /^<!ATTLIST\s+(\S+)/;
const DEFAULT_NAMESPACE = /\s(xmlns[^\s"']{0,256})\s+[A-Z]+\s+(?:#FIXED\s+)?(?:"([^"]*)"|'([^']*)')/g;

/** The namespace that the internal subset gives an element by default, which browsers honour. */
function defaultNamespace(doctype: Doctype | undefined, element: string, attribute: string): string | undefined {
  for (const list of doctype?.attributeLists ?? []) {
    if (LISTED_ELEMENT.exec(list)?.[1] !== element) continue;
    for (const [, name, double, single] of list.matchAll(DEFAULT_NAMESPACE)) {
      if (name === attribute) return double ?? single;
    }
  }
  return undefined;
}

export function readRoot(text: string, start: number, doctype: Doctype | undefined, maxAttributes: number): Root {
  const qualifiedName = matchAt(NAME, text, start)?.[1] ?? '';
  const values: string[] = [];
  const { tag: skeleton, end } = skeletonOf(text, start, values, maxAttributes);
  const maxCharacters = (maxAttributes + 1) * CHARACTERS_PER_ATTRIBUTE;
  const tag = skeleton.length > maxCharacters ? skeleton.replace(/\s{2,}/g, ' ') : skeleton;
  const expand = entityExpander(doctype?.entities);
  const attributes = new Map<string, string>();
  readAttributes(tag.slice(0, maxCharacters), (name, value) => {
    attributes.set(name, expand((value[0] === '#' ? values[Number(value.slice(1))] : undefined) ?? value));
    return attributes.size <= maxAttributes;
  });
  const colon = qualifiedName.indexOf(':');
  const binding = colon < 0 ? 'xmlns' : `xmlns:${qualifiedName.slice(0, colon)}`;
  const namespace = attributes.get(binding) ?? expand(defaultNamespace(doctype, qualifiedName, binding) ?? '');
  const isCrowded = Math.max(values.length, attributes.size) > maxAttributes || tag.length > maxCharacters;
  return {
    qualifiedName,
    name: qualifiedName.slice(colon + 1),
    namespace: namespace.trim(),
    attributes,
    end,
    isCrowded,
  };
}
