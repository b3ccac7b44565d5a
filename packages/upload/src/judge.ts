import type { FileType } from '@filesniff/core';
import { isActiveExtension, isActiveType, runsFromAnywhere, startsActive } from './active.js';
import type { Identity } from './identify.js';
import { extensionsOf } from './names.js';
import type { Rules } from './options.js';
import { type Reason, reasonOf } from './verdict.js';

const label = ({ description, mime }: FileType): string => (description === mime ? mime : `${description}, ${mime}`);

const UNITS = [
  ['GiB', 2 ** 30],
  ['GB', 1e9],
  ['MiB', 2 ** 20],
  ['MB', 1e6],
  ['KiB', 2 ** 10],
] as const;

export function judgeSize(size: number, { maxBytes, allowEmpty }: Rules): Reason | undefined {
  if (size === 0 && !allowEmpty) return reasonOf('empty', 'The file is empty.');
  if (size <= maxBytes) return undefined;
  const [unit, bytes] = UNITS.find(([, bytes]) => maxBytes % bytes === 0) ?? ['bytes', 1];
  return reasonOf('too-large', `The file is larger than ${maxBytes / bytes} ${unit}.`);
}

export function judgeName(name: string): Reason | undefined {
  if (name.includes('\0')) return reasonOf('nul-in-name', 'The file name contains a NUL character.');
  const hidden = extensionsOf(name).slice(0, -1).find(runsFromAnywhere);
  return hidden ? reasonOf('hidden-extension', `The file name hides the executable extension .${hidden}.`) : undefined;
}

export const limitReached = (limit: string): Reason =>
  reasonOf('limit-reached', `The file is too large or complex to be identified for sure (limit: ${limit}).`);

function judgeActive(identity: Identity, ending: string[], head: Uint8Array, rules: Rules): Reason | undefined {
  const { content, type, unconfirmed } = identity;
  const { allow, registry } = rules;
  const isActive = ({ mime }: FileType): boolean => isActiveType(mime, registry.types);
  const isNamed = ({ mime }: FileType): boolean =>
    allow.names(mime) || (allow.names(type.mime) && registry.types.isA(type.mime, mime));
  const active = [content, type, unconfirmed].find((found) => found && isActive(found) && !isNamed(found));
  if (active)
    return reasonOf('active-content', `Files of this type (${label(active)}) can run code and are not allowed.`);
  // The policy names this active type, so it may look and be named as such.
  if (isActive(type)) return undefined;
  if (startsActive(head, content)) {
    return reasonOf('active-content', 'The file is a script or web page, which is not allowed.');
  }
  const last = ending.at(-1) ?? '';
  if (!isActiveExtension(last) || allow.listsEndingOf(ending)) return undefined;
  return reasonOf('active-content', `Files named .${last} can run code and are not allowed.`);
}

/** Some formats truthfully go by another's extension: a table with tabs as `.csv`, audio as `.mp4`. */
function goesByAllowedName({ mime, charset }: FileType, ending: string[], { allow, registry }: Rules): boolean {
  const last = ending.at(-1) ?? '';
  if (!registry.types.get(mime)?.alsoNamed?.includes(last)) return false;
  const [usualType = ''] = registry.types.byExtension(last);
  return (
    allow.listsEndingOf(ending) || (charset !== undefined && usualType.startsWith('text/') && allow.names(usualType))
  );
}

function judgeAllowed({ content, type, unconfirmed }: Identity, { allow }: Rules): Reason | undefined {
  // Where only a claim gives the type, a wildcard is not enough: `image/*` admits no text that is named as an image.
  if (allow.names(type.mime) || (allow.covers(type.mime) && (allow.covers(content.mime) || !content.charset))) {
    return undefined;
  }
  const claimed = unconfirmed ?? type;
  return allow.covers(claimed.mime)
    ? reasonOf('type-unconfirmed', `The content does not show that the file is of its type (${label(claimed)}).`)
    : reasonOf('type-not-allowed', `Files of this type (${label(type)}) are not allowed.`);
}

export function judgeType(identity: Identity, name: string, head: Uint8Array, rules: Rules): Reason | undefined {
  const { content, type, unconfirmed } = identity;
  const ending = extensionsOf(name);
  const denied = [type, content, unconfirmed].find((found) => found && rules.deny.covers(found.mime));
  if (denied) return reasonOf('type-denied', `Files of this type (${label(denied)}) are not allowed.`);
  if (rules.deny.listsEndingOf(ending)) return reasonOf('type-denied', 'Files with this extension are not allowed.');
  if (type.mismatches.some(({ source }) => source === 'name')) {
    return reasonOf('name-mismatch', `The file name does not fit the content (${label(content)}).`);
  }
  if (type.limit) return limitReached(type.limit);
  const isAllowedByName = type.basis === 'content' && goesByAllowedName(type, ending, rules);
  return judgeActive(identity, ending, head, rules) ?? (isAllowedByName ? undefined : judgeAllowed(identity, rules));
}
