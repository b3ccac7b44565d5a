// Which files an `allow` list admits beyond the types that it has: those that honestly go by one of its entries.
import type { FileType, TypeInfo, Types } from '@filesniff/core';
import { isActiveExtension, isActiveType } from './active.js';
import type { Identity } from './identify.js';
import type { Rules } from './options.js';

export const hasFalseName = ({ mismatches }: FileType): boolean => mismatches.some(({ source }) => source === 'name');

/** A format is named as its parent is, unless that is a mere container: a docx is not `.amf` because a zip may be. */
function goesBy(mime: string, extension: string, types: Types): boolean {
  const parents = types.ancestors(mime).filter((parent) => !types.get(parent)?.container);
  return [mime, ...parents].some((kind) => {
    const type = types.get(kind);
    return type?.extensions.includes(extension) || type?.alsoNamed?.includes(extension);
  });
}

/** Whether the list has a type that honest senders declare for such files: XHTML as HTML, Word 2 as Word. */
function isKinOfListed(mime: string, { allow, registry: { types } }: Rules): boolean {
  const isText = (kind: string): boolean => types.isA(kind, 'text/plain');
  return (types.get(mime)?.alsoDeclared ?? []).some((other) => {
    if (!allow.names(other) || (isActiveType(mime, types) && !isActiveType(other, types))) return false;
    const [usual = ''] = types.get(other)?.extensions ?? [];
    // Windows declares CSV as Excel, but whoever lists Excel does not mean CSV.
    return (
      goesBy(mime, usual, types) ||
      (allow.listedTypes.includes(types.canonical(other)) && (!isText(mime) || isText(other)))
    );
  });
}

/** Whether one format is a variant of the other: both tables, both pictures, or sound in a container for video. */
function isAlike({ mime, charset }: FileType, usualType: string): boolean {
  const [own, usual] = [mime, usualType].map((kind) => kind.slice(0, kind.indexOf('/')));
  if (usual === 'text') return charset !== undefined;
  return usual === 'video' ? own === 'video' || own === 'audio' : own === usual && (own === 'image' || own === 'audio');
}

/** Text bears its name honestly if that name gave it its type (`configure.ac`), or stands for any text. */
function isFairText({ mime, charset, basis }: FileType, extension: string, types: Types): boolean {
  // PEM and the like are no kind of plain text only because they have a binary form too; RTF can embed objects.
  const isPlain = types.byExtension(extension)[0] === 'text/plain' && mime !== 'application/rtf';
  return charset !== undefined && (basis === 'name' || isPlain);
}

/** Whether the list has this type, one of its kin, or an extension that the file truthfully bears. */
export function isListed(type: FileType, ending: readonly string[], rules: Rules): boolean {
  const { allow, registry } = rules;
  const { types } = registry;
  const { mime } = type;
  if (allow.names(mime) || isKinOfListed(mime, rules)) return true;
  const last = ending.at(-1) ?? '';
  if (type.basis === 'none' || !goesBy(mime, last, types)) return false;
  // A program may be named `.bin`, but that is no way to allow programs.
  if (isActiveType(mime, types) && !isActiveExtension(last)) return false;
  if (allow.endingOf(ending)) return true;
  const [usualType = ''] = types.byExtension(last);
  // The check of its structure then says that it is encrypted, or admits it as such.
  if (rules.structure && mime === 'application/x-tika-ooxml-protected') return allow.names(usualType);
  return allow.names(usualType) && isAlike(type, usualType) && !isActiveExtension(last);
}

/**
 * The listed extension that a file bears, where content cannot tell more: it shows only text, a container or nothing,
 * and does not speak against the name. Many formats have no mark, or share their extension with one that has.
 */
export function unprovenEnding(
  { type, unconfirmed }: Identity,
  ending: readonly string[],
  { allow, registry }: Rules,
): string | undefined {
  const { types } = registry;
  // Listing plain text lists its extension: a note with a certificate in it is still a `.txt`.
  const isNote = ending.at(-1) === 'txt' && type.charset !== undefined && allow.listedTypes.includes('text/plain');
  const listed = allow.endingOf(ending) ?? (isNote ? 'txt' : undefined);
  if (listed === undefined || hasFalseName(type)) return undefined;
  if (isFairText(type, listed, types) && !isActiveType(type.mime, types)) return listed;
  const isText = type.charset !== undefined;
  if (!types.get(type.mime)?.container && !(isText && type.confidence === 'guess')) return undefined;
  const meant: Partial<TypeInfo> = types.get(unconfirmed?.mime ?? registry.detectName(`a.${listed}`).mime) ?? {};
  // Where such files mostly bear a mark, one without it is more likely a disguise than a rare variant.
  if (meant.content === 'sometimes' && !types.isA(meant.mime as string, 'text/plain')) return undefined;
  if (unconfirmed?.basis === 'content') return undefined;
  return isText || meant.mime !== 'text/plain' ? listed : undefined;
}
