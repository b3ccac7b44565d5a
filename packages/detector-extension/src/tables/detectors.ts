import type { FileTypeDetector, TypeDefinition } from '@filesniff/core';
import { OCTET_STREAM } from '../built-in/meanings.js';
import { describe, isBuiltIn } from '../built-in/mime-db.js';
import { claimOfRule } from '../claim.js';
import { fileNameOf, keyOf } from '../file-name.js';
import { extensionKey } from '../name-table.js';
import type { TableEntry } from './entry.js';

/** The plugin's place: after the built-in content detectors, ahead of the built-in table. */
export const PLACE = { after: ['magic', 'zip', 'ole', 'xml', 'charset', 'text'], before: ['extension'] } as const;

/** One definition for each type that this package lacks. A later entry's description and parent win. */
export function newTypesOf(entries: readonly TableEntry[]): TypeDefinition[] {
  const merged = new Map<string, TypeDefinition & { extensions: string[] }>();
  for (const { mime: given, extensions = [], description, parent } of entries) {
    const mime = given.trim().toLowerCase();
    if (isBuiltIn(mime) || mime === OCTET_STREAM) continue;
    const type = merged.get(mime) ?? { mime, extensions: [] };
    for (const extension of extensions) type.extensions.push(extensionKey(extension));
    type.description = description ?? type.description ?? describe(mime, type.extensions[0]);
    type.parent = parent ?? type.parent;
    merged.set(mime, type);
  }
  return [...merged.values()];
}

export function detectorOf(
  find: (key: string) => TableEntry | undefined,
  deferredTypes: () => readonly TypeDefinition[],
): FileTypeDetector {
  return {
    id: 'tables',
    basis: 'name',
    deferredTypes,
    detect(input) {
      const name = fileNameOf(input.name ?? '');
      const entry = name === '' ? undefined : find(keyOf(name));
      if (!entry) return undefined;
      const finding = claimOfRule(entry, name, input.types);
      return entry.description ? { ...finding, description: entry.description } : finding;
    },
  };
}
