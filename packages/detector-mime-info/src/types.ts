import type { TypeDefinition } from '@filesniff/core';
import type { Database, Entry } from './database.js';

const XML = 'application/xml';

/** The types that are text, by their names or through any parent. It works down from those, to meet each type once. */
function textTypesOf(database: Database): ReadonlySet<string> {
  const children = new Map<string, string[]>();
  for (const { mime, parents } of database.values()) {
    for (const parent of parents) children.get(parent)?.push(mime) ?? children.set(parent, [mime]);
  }
  const names = [...database.keys(), ...children.keys()];
  const texts = new Set(names.filter((mime) => mime.startsWith('text/') || mime === XML || mime.endsWith('+xml')));
  for (const text of texts) for (const child of children.get(text) ?? []) texts.add(child);
  return texts;
}

/** The catalogue has one parent for a type, and being text matters most: a script is text first, a program second. */
function parentOf({ mime, parents, roots }: Entry, textTypes: ReadonlySet<string>): string | undefined {
  const texts = parents.filter((parent) => textTypes.has(parent));
  const parent = texts.find((text) => text !== 'text/plain') ?? texts[0] ?? parents[0];
  return parent ?? (roots.length > 0 && mime !== XML && mime !== 'text/html' ? XML : undefined);
}

/** With `isDecisive`, a binary file that lacks a type's magic is not of that type, whatever its name. */
export function typesOf(database: Database, isDecisive: boolean): TypeDefinition[] {
  const entries = [...database.values()].sort((a, b) => b.rank - a.rank);
  const parents = new Set(entries.flatMap((entry) => entry.parents));
  const textTypes = textTypesOf(database);
  return entries.map((entry) => {
    const { mime, description, aliases, globs, magic, roots } = entry;
    const parent = parentOf(entry, textTypes);
    const byWeight = globs.toSorted((a, b) => b.weight - a.weight);
    const extensions = [...new Set(byWeight.flatMap(({ extension }) => extension ?? []))];
    // Magic for text, or for what a container holds, is a hint that many true files lack.
    const isAlways =
      isDecisive && magic.length > 0 && !entry.lacksMagic && parent === undefined && !textTypes.has(mime);
    const content = isAlways ? 'always' : magic.length + roots.length > 0 ? 'sometimes' : undefined;
    return { mime, description, extensions, aliases, parent, content, container: parents.has(mime) || undefined };
  });
}
