import type { TypeDefinition } from '@filesniff/core';
import type { Database, Entry } from './database.js';

const XML = 'application/xml';

function isText(mime: string, database: Database): boolean {
  const lineage = new Set([mime]);
  for (const member of lineage) {
    if (member.startsWith('text/') || member === XML || member.endsWith('+xml')) return true;
    for (const parent of database.get(member)?.parents ?? []) lineage.add(parent);
  }
  return false;
}

/** The catalogue has one parent for a type, and being text matters most: a script is text first, a program second. */
function parentOf({ mime, parents, roots }: Entry, database: Database): string | undefined {
  const texts = parents.filter((parent) => isText(parent, database));
  const parent = texts.find((text) => text !== 'text/plain') ?? texts[0] ?? parents[0];
  return parent ?? (roots.length > 0 && mime !== XML && mime !== 'text/html' ? XML : undefined);
}

/** With `isDecisive`, a binary file that lacks a type's magic is not of that type, whatever its name. */
export function typesOf(database: Database, isDecisive: boolean): TypeDefinition[] {
  const entries = [...database.values()].sort((a, b) => b.rank - a.rank);
  const parents = new Set(entries.flatMap((entry) => entry.parents));
  return entries.map((entry) => {
    const { mime, description, aliases, globs, magic, roots } = entry;
    const parent = parentOf(entry, database);
    const byWeight = globs.toSorted((a, b) => b.weight - a.weight);
    const extensions = [...new Set(byWeight.flatMap(({ extension }) => extension ?? []))];
    // Magic for text, or for what a container holds, is a hint that many true files lack.
    const isAlways = isDecisive && magic.length > 0 && parent === undefined && !isText(mime, database);
    const content = isAlways ? 'always' : magic.length + roots.length > 0 ? 'sometimes' : undefined;
    return { mime, description, extensions, aliases, parent, content, container: parents.has(mime) || undefined };
  });
}
