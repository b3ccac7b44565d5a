import { type FileType, latin1 } from '@filesniff/core';
import { isActiveExtension, isActiveType, runsFromAnywhere } from './active.js';
import { hasFalseName, isListed, unprovenEnding } from './admission.js';
import type { Identity } from './identify.js';
import { extensionsOf, lastSegment, MAX_NAME_LENGTH } from './names.js';
import { isMarkdown, openingOf, opensWithInertBlock } from './opening.js';
import type { Rules } from './options.js';
import { holdsPage } from './scan/page-scan.js';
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

export function judgeName(name: string, { onNameMismatch }: Rules): Reason | undefined {
  if (name.includes('\0')) return reasonOf('nul-in-name', 'The file name contains a NUL character.');
  if (lastSegment(name).length > MAX_NAME_LENGTH) {
    return reasonOf('name-too-long', `The file name is longer than ${MAX_NAME_LENGTH} characters.`);
  }
  const hidden = onNameMismatch === 'refuse' && extensionsOf(name).slice(0, -1).find(runsFromAnywhere);
  return hidden ? reasonOf('hidden-extension', `The file name hides the executable extension .${hidden}.`) : undefined;
}

export const limitReached = (limit: string): Reason =>
  reasonOf('limit-reached', `The file is too large or complex to be identified for sure (limit: ${limit}).`);

/** Whether text that looks active by itself is harmless as the type that its name makes of it. */
function isExplained({ content, type }: Identity, head: Uint8Array, { allow, registry: { types } }: Rules): boolean {
  if (type.mime === content.mime || !types.isA(type.mime, 'text/plain')) return false;
  if (allow.names(type.mime)) return true;
  return content.confidence === 'guess' && !holdsPage(latin1(head));
}

/** A listed template may open with any part of a page, and listed Markdown with one that runs nothing. */
function mayOpenAsPage({ content, type }: Identity, head: Uint8Array, { allow, registry: { types } }: Rules): boolean {
  if (!allow.names(type.mime)) return false;
  if (types.get(type.mime)?.resembles?.includes('text/html')) return true;
  return isMarkdown(type.mime, types) && opensWithInertBlock(head, content);
}

function judgeActive(identity: Identity, ending: string[], head: Uint8Array, rules: Rules): Reason | undefined {
  const { content, type, unconfirmed } = identity;
  const { allow, registry, onNameMismatch } = rules;
  const isActive = ({ mime }: FileType): boolean => isActiveType(mime, registry.types);
  const isAdmitted = (found: FileType): boolean =>
    isListed(found, ending, rules) ||
    (allow.names(type.mime) && registry.types.isA(type.mime, found.mime)) ||
    (found === content && isExplained(identity, head, rules));
  const active = [content, type, unconfirmed].find((found) => found && isActive(found) && !isAdmitted(found));
  if (active)
    return reasonOf('active-content', `Files of this type (${label(active)}) can run code and are not allowed.`);
  // The policy names this active type, so it may look and be named as such.
  if (isActive(type)) return undefined;
  const opening = openingOf(head, content);
  if (opening && !(opening === 'page' && mayOpenAsPage(identity, head, rules))) {
    return reasonOf('active-content', 'The file is a script, program or web page, which is not allowed.');
  }
  const last = ending.at(-1) ?? '';
  if (!isActiveExtension(last) || allow.endingOf(ending) || onNameMismatch === 'rename') return undefined;
  return reasonOf('active-content', `Files named .${last} can run code and are not allowed.`);
}

function judgeAllowed(identity: Identity, ending: string[], rules: Rules): Reason | undefined {
  const { content, type, unconfirmed } = identity;
  const { allow } = rules;
  // Where only a claim gives the type, a wildcard is not enough: `image/*` admits no text that is named as an image.
  const isCovered = allow.covers(type.mime) && (allow.covers(content.mime) || !content.charset);
  if (isCovered || isListed(type, ending, rules) || unprovenEnding(identity, ending, rules)) return undefined;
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
  if (rules.deny.endingOf(ending)) return reasonOf('type-denied', 'Files with this extension are not allowed.');
  if (hasFalseName(type) && rules.onNameMismatch === 'refuse') {
    return reasonOf('name-mismatch', `The file name does not fit the content (${label(content)}).`);
  }
  // This limit only says why a large bzip2 file has no `inner`; its own type is settled.
  const isSettled = type.limit === 'inflateBytes' && content.mime === 'application/x-bzip2';
  if (type.limit && !isSettled) return limitReached(type.limit);
  return judgeActive(identity, ending, head, rules) ?? judgeAllowed(identity, ending, rules);
}
