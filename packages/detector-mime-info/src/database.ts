import { MediaType } from '@filesniff/core';
import type { XmlMatch } from '@filesniff/detector-xml';
import { childrenNamed, type Element, Mistake, parseElements, required, wholeNumber } from './elements.js';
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
  roots: XmlMatch[];
}

export type Database = ReadonlyMap<string, Entry>;

/** Tika tells versions apart by a parameter, which results do not carry. */
function typeOf(element: Element): string {
  const text = required(element, 'type');
  const type = MediaType.tryParse(text);
  if (!type) throw new Mistake(element, `${JSON.stringify(text)} is not a media type; expected type/subtype`);
  return type.essence;
}

function rootOf(element: Element): XmlMatch {
  const { localName, namespaceURI } = element.attributes;
  if (!localName && !namespaceURI) throw new Mistake(element, '<root-XML> needs a localName or a namespaceURI');
  if (/[\s<>*/]|:$/.test(localName ?? '')) throw new Mistake(element, 'the localName is not the name of an element');
  return { root: localName?.split(':').at(-1) || undefined, namespace: namespaceURI };
}

function addType(database: Map<string, Entry>, element: Element, rank: number, dialect: Dialect): void {
  const mime = typeOf(element);
  const entry = database.get(mime) ?? { mime, rank, aliases: [], parents: [], globs: [], magic: [], roots: [] };
  database.set(mime, entry);
  const all = (name: string): Element[] => childrenNamed(element, name);
  const otherTypes = (name: string): string[] =>
    all(name)
      .map(typeOf)
      .filter((other) => other !== mime);
  const comment = [...all('comment'), ...all('_comment')][0]?.text.trim().replace(/\s+/g, ' ');
  const magic = all('magic').map((child) => {
    const priority = wholeNumber(child, 'priority', DEFAULT_PRIORITY, MAX_PRIORITY);
    return { mime, priority, rank, match: matchOf(child, dialect) };
  });
  entry.rank = rank;
  entry.description = comment || entry.description;
  entry.aliases = entry.aliases.concat(otherTypes('alias'));
  entry.parents = otherTypes('sub-class-of').concat(entry.parents);
  entry.globs = all('glob')
    .map(globOf)
    .concat(all('glob-deleteall').length > 0 ? [] : entry.globs);
  entry.magic = magic.concat(all('magic-deleteall').length > 0 ? [] : entry.magic);
  entry.roots = entry.roots.concat(all('root-XML').map(rootOf));
}

/** A later source adds to the earlier ones, and outranks them. */
export function readDatabase(sources: readonly Source[], { fileBytes, nesting, rangeBytes }: MimeInfoLimits): Database {
  const database = new Map<string, Entry>();
  for (const [rank, source] of sources.entries()) {
    const root = parseElements(textOf(source, fileBytes), source.path, nesting);
    const dialect = { isTika: !Object.values(root.attributes).includes(FREEDESKTOP), rangeBytes };
    try {
      for (const element of childrenNamed(root, 'mime-type')) addType(database, element, rank, dialect);
    } catch (error) {
      throw error instanceof Mistake ? configError(source.path, error.element.line, error.message) : error;
    }
  }
  return database;
}
