import { MediaType } from '@filesniff/core';
import {
  type Attempt,
  childrenNamed,
  type Element,
  Mistake,
  parseElements,
  required,
  Unusable,
  wholeNumber,
} from './elements.js';
import { type Glob, globOf } from './globs.js';
import type { MimeInfoLimits } from './limits.js';
import { type Dialect, type Match, matchOf } from './magic.js';
import { configError, type Source, textOf } from './sources.js';

const FREEDESKTOP = 'http://www.freedesktop.org/standards/shared-mime-info';
const DEFAULT_PRIORITY = 50;
const MAX_PRIORITY = 100;

export interface Magic {
  mime: string;
  priority: number;
  /** The place of its file among the sources. */
  rank: number;
  match: Match;
}

/** What is left out matches anything. */
export interface Root {
  root?: string;
  namespace?: string;
}

/** A rule that was left out of a plugin. */
export interface SkippedRule {
  /** The type that it stands under. */
  mime: string;
  path: string;
  line: number;
  reason: string;
}

/** All that the sources say of one type. */
export interface Entry {
  mime: string;
  description?: string;
  /** The place of the last file that speaks of it. */
  rank: number;
  aliases: string[];
  parents: string[];
  globs: Glob[];
  magic: Magic[];
  roots: Root[];
  /** With a match skipped, a true file may fail all the others. */
  lacksMagic?: boolean;
}

export type Database = ReadonlyMap<string, Entry>;

/** Tika tells versions apart by a parameter, which results do not carry. */
function typeOf(element: Element): string {
  const text = required(element, 'type');
  const type = MediaType.tryParse(text);
  if (!type) throw new Mistake(element, `${JSON.stringify(text)} is not a media type; expected type/subtype`);
  return type.essence;
}

function rootOf(element: Element): Root {
  const { localName, namespaceURI } = element.attributes;
  if (!localName && !namespaceURI) throw new Mistake(element, '<root-XML> needs a localName or a namespaceURI');
  if (/[\s<>*/]|:$/.test(localName ?? '')) throw new Mistake(element, 'the localName is not the name of an element');
  return { root: localName?.split(':').at(-1) || undefined, namespace: namespaceURI || undefined };
}

function append<Item>(list: Item[], items: readonly (Item | undefined)[]): void {
  for (const item of items) if (item !== undefined) list.push(item);
}

class DatabaseReader {
  readonly database = new Map<string, Entry>();
  readonly skipped: SkippedRule[] = [];

  constructor(
    private readonly limits: MimeInfoLimits,
    private readonly skipsMistakes: boolean,
  ) {}

  add(source: Source, rank: number): void {
    const { fileBytes, nesting, rangeBytes } = this.limits;
    const root = parseElements(textOf(source, fileBytes), source.path, nesting);
    const dialect = { isTika: !Object.values(root.attributes).includes(FREEDESKTOP), rangeBytes };
    try {
      for (const element of childrenNamed(root, 'mime-type')) {
        const attempt = this.#attemptFor(element, source.path);
        attempt(() => this.#addType(element, rank, dialect, attempt));
      }
    } catch (error) {
      throw error instanceof Mistake ? configError(source.path, error.element.line, error.message) : error;
    }
  }

  #attemptFor({ attributes }: Element, path: string): Attempt {
    return (read) => {
      try {
        return read();
      } catch (error) {
        if (!(error instanceof (this.skipsMistakes ? Mistake : Unusable))) throw error;
        this.skipped.push({ mime: attributes.type ?? '', path, line: error.element.line, reason: error.message });
        return undefined;
      }
    };
  }

  /** Parents and globs are gathered backwards, so that a later element's come first once they are turned round. */
  #addType(element: Element, rank: number, dialect: Dialect, attempt: Attempt): void {
    const mime = typeOf(element);
    const entry = this.database.get(mime) ?? { mime, rank, aliases: [], parents: [], globs: [], magic: [], roots: [] };
    this.database.set(mime, entry);
    const all = (name: string): Element[] => childrenNamed(element, name);
    const rules = <Rule>(name: string, read: (child: Element) => Rule): (Rule | undefined)[] =>
      all(name).map((child) => attempt(() => read(child)));
    const otherTypes = (name: string): (string | undefined)[] => rules(name, typeOf).filter((other) => other !== mime);
    const magicOf = (child: Element): Magic => {
      const priority = wholeNumber(child, 'priority', DEFAULT_PRIORITY, MAX_PRIORITY);
      return { mime, priority, rank, match: matchOf(child, dialect, attempt) };
    };
    const comment = [...all('comment'), ...all('_comment')][0]?.text.trim().replace(/\s+/g, ' ');
    entry.rank = rank;
    entry.description = comment || entry.description;
    if (all('glob-deleteall').length > 0) entry.globs = [];
    if (all('magic-deleteall').length > 0) entry.magic = [];
    const skippedBefore = this.skipped.length;
    append(entry.magic, rules('magic', magicOf));
    entry.lacksMagic ||= this.skipped.length > skippedBefore;
    append(entry.aliases, otherTypes('alias'));
    append(entry.parents, otherTypes('sub-class-of').reverse());
    append(entry.globs, rules('glob', globOf).reverse());
    append(entry.roots, rules('root-XML', rootOf));
  }
}

/** A later source adds to the earlier ones, and outranks them. */
export function readDatabase(
  sources: readonly Source[],
  limits: MimeInfoLimits,
  skipsMistakes: boolean,
): { database: Database; skipped: SkippedRule[] } {
  const reader = new DatabaseReader(limits, skipsMistakes);
  for (const [rank, source] of sources.entries()) reader.add(source, rank);
  for (const { parents, globs } of reader.database.values()) {
    parents.reverse();
    globs.reverse();
  }
  return reader;
}
