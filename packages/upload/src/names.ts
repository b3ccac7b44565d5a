import type { FileType, Types } from '@filesniff/core';
import { safeName } from '@filesniff/filename';
import { isActiveExtension, isActiveType } from './active.js';
import { hasFalseName } from './admission.js';

/** Leaves room for an extension. A later cut could turn `a.phpx.png` into `a.php.png`. */
const MAX_BASE_BYTES = 230;

/** Sixteen times what file systems allow. Normalising a name takes time that grows with the square of its length. */
export const MAX_NAME_LENGTH = 4096;

export const lastSegment = (name: string): string =>
  name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);

/**
 * Every extension of a name, as the most credulous server would read it: `a.PHP;.jpg. ` has `php` and `jpg`. A server
 * goes by a whole segment, up to where it may cut the name, so `a.MSI laptops.pdf` has no `msi`.
 */
export function extensionsOf(name: string): string[] {
  const plain = lastSegment(name)
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .toLowerCase();
  return plain
    .split('.')
    .slice(1)
    .map((part) => (part.split(/[;:%#?*"<>|/\\\p{Cc}]/u, 1)[0] as string).trim())
    .filter((extension) => extension !== '');
}

/** A table may be `.txt` and an animated PNG `.png`, but a docx is not `.zip`. */
function fairExtensions(mime: string, types: Types): string[] {
  const parents = types
    .ancestors(mime)
    .filter((parent) => !types.get(parent)?.container || types.isA(parent, 'text/plain'));
  const extensions = [mime, ...parents].flatMap((kind) => types.get(kind)?.extensions ?? []);
  return [...extensions, ...(types.get(mime)?.alsoNamed ?? [])];
}

/**
 * The client's name, made safe, with an extension that stands for the accepted type and nothing active before it.
 * `listed` is the name's own ending, if the file was admitted as a bearer of it.
 */
export function nameToStore(name: string, type: FileType, types: Types, listed?: string): string {
  const { mime, extension: usual, charset } = type;
  const [stem = '', ...parts] = safeName(lastSegment(name), { maxBytes: MAX_BASE_BYTES }).split('.');
  if (hasFalseName(type)) parts.pop();
  const ending = `.${parts.join('.').toLowerCase()}`;
  const own = fairExtensions(mime, types)
    .filter((known) => ending.endsWith(`.${known}`))
    .find((known) => !isActiveExtension(known) || (usual ? isActiveExtension(usual) : isActiveType(mime, types)));
  const extension = own ?? listed ?? usual ?? (charset ? 'txt' : 'bin');
  const kept = ending.endsWith(`.${extension}`) ? parts.slice(0, -extension.split('.').length) : parts;
  const isLive = (part: string): boolean => isActiveExtension(extensionsOf(`.${part}`)[0] ?? '');
  const base = stem + kept.map((part) => (isLive(part) ? '_' : '.') + part).join('');
  return safeName(`${base}.${extension}`);
}
