import type { DetectionInput, FileTypeDetector, TypeDefinition, Types } from '@filesniff/core';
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

/** Whether nothing says if files of the type are text or binary, as for `application/x-acme` in a `mime.types`. */
function isOfUnknownKind(mime: string, types: Types): boolean {
  const type = types.get(mime);
  if (!type || type.content || type.parent || type.fits || isBuiltIn(mime)) return false;
  return !/^(?:audio|font|image|video)\//.test(mime) && types.ancestors(mime).length === 1;
}

export function detectorsOf(
  find: (key: string) => TableEntry | undefined,
  deferredTypes: () => readonly TypeDefinition[],
): FileTypeDetector[] {
  const claimedAsUnknownKind = new WeakSet<DetectionInput>();
  const names: FileTypeDetector = {
    id: 'tables',
    basis: 'name',
    deferredTypes,
    detect(input) {
      const name = fileNameOf(input.name ?? '');
      const entry = name === '' ? undefined : find(keyOf(name));
      if (!entry) return undefined;
      const finding = claimOfRule(entry, name, input.types);
      if (isOfUnknownKind(finding.mime as string, input.types)) claimedAsUnknownKind.add(input);
      return entry.description ? { ...finding, description: entry.description } : finding;
    },
  };
  // A claim narrows plain text only to a kind of text. Seen as mere bytes, it can take a type of unknown kind too.
  const plainText: FileTypeDetector = {
    id: 'tables-text',
    detect: (input) =>
      claimedAsUnknownKind.has(input) && input.name !== undefined && input.charset && input.head.length > 0
        ? { mime: OCTET_STREAM, evidence: 'text, which the type in the table may be' }
        : undefined,
  };
  return [names, plainText];
}
