import { parser as saxParser, type Tag } from 'sax';
import { configError } from './sources.js';

export interface Element {
  /** Without its prefix. */
  name: string;
  attributes: Readonly<Record<string, string | undefined>>;
  children: Element[];
  text: string;
  line: number;
}

/** Something wrong with one element. The loader adds the file's name. */
export class Mistake extends Error {
  constructor(
    readonly element: Element,
    problem: string,
  ) {
    super(problem);
  }
}

/** A rule that may be right for another reader, but that this one cannot run. */
export class Unusable extends Mistake {}

/** Reads one rule. `undefined` if it is skipped. */
export type Attempt = <Rule>(read: () => Rule) => Rule | undefined;

export const childrenNamed = ({ children }: Element, name: string): Element[] =>
  children.filter((child) => child.name === name);

export function required(element: Element, attribute: string): string {
  const value = element.attributes[attribute];
  if (value) return value;
  throw new Mistake(element, `<${element.name}> needs the attribute "${attribute}"`);
}

export function wholeNumber(element: Element, attribute: string, fallback: number, most: number): number {
  const value = element.attributes[attribute]?.trim();
  if (value === undefined) return fallback;
  if (/^\d+$/.test(value) && Number(value) <= most) return Number(value);
  throw new Mistake(element, `the ${attribute} ${JSON.stringify(value)} is not a whole number from 0 to ${most}`);
}

export function flag(element: Element, attribute: string): boolean {
  const value = element.attributes[attribute]?.trim().toLowerCase() ?? 'false';
  if (value === 'true' || value === 'false') return value === 'true';
  throw new Mistake(element, `"${attribute}" must be true or false`);
}

/** The document as a tree, without translations, which are nine tenths of a system's database. */
export function parseElements(text: string, path: string, nesting: number): Element {
  const parser = saxParser(true);
  const document: Element = { name: '', attributes: {}, children: [], text: '', line: 1 };
  const open = [document];
  let line = 1;
  parser.onerror = ({ message }) => {
    throw configError(path, parser.line + 1, `is not well-formed XML: ${message.split('\n')[0]}`);
  };
  parser.onopentagstart = () => {
    // The character that ended the name may have been a line feed.
    line = parser.line + (parser.column === 0 ? 0 : 1);
  };
  parser.onopentag = (tag) => {
    if (open.length > nesting) throw configError(path, line, `is nested deeper than the limit nesting (${nesting})`);
    const { name, attributes } = tag as Tag;
    const element: Element = { name: name.slice(name.indexOf(':') + 1), attributes, children: [], text: '', line };
    const language = attributes['xml:lang'];
    if (language === undefined || language === 'en') open.at(-1)?.children.push(element);
    open.push(element);
  };
  parser.ontext = parser.oncdata = (characters) => {
    (open.at(-1) as Element).text += characters;
  };
  parser.onclosetag = () => open.pop();
  parser.write(text).close();
  const [root, second] = document.children;
  if (root?.name !== 'mime-info') throw configError(path, root?.line ?? 1, 'the root element must be <mime-info>');
  if (second) throw configError(path, second.line, 'has a second root element');
  return root;
}
