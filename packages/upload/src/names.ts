import type { FileType, Types } from '@filesniff/core';
import { safeName } from '@filesniff/filename';
import { isActiveExtension } from './active.js';

/** Leaves room for an extension. A later cut could turn `a.phpx.png` into `a.php.png`. */
const MAX_BASE_BYTES = 230;

const lastSegment = (name: string): string => name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);

/** Every extension of a name, as the most credulous server would read it: `a.PHP;.jpg. ` has `php` and `jpg`. */
export function extensionsOf(name: string): string[] {
  const plain = lastSegment(name)
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .toLowerCase();
  return plain
    .split('.')
    .slice(1)
    .map((part) => /^[\p{L}\p{N}_+-]*/u.exec(part.trim())?.[0] ?? '')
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

/** The client's name, made safe, with an extension that stands for the accepted type and nothing active before it. */
export function nameToStore(name: string, { mime, extension: usual, charset }: FileType, types: Types): string {
  const [stem = '', ...parts] = safeName(lastSegment(name), { maxBytes: MAX_BASE_BYTES }).split('.');
  const ending = `.${parts.join('.').toLowerCase()}`;
  const own = fairExtensions(mime, types)
    .filter((known) => ending.endsWith(`.${known}`))
    .find((known) => !isActiveExtension(known) || isActiveExtension(usual ?? ''));
  const extension = own ?? usual ?? (charset ? 'txt' : 'bin');
  const kept = ending.endsWith(`.${extension}`) ? parts.slice(0, -extension.split('.').length) : parts;
  const isLive = (part: string): boolean => isActiveExtension(extensionsOf(`.${part}`)[0] ?? '');
  const base = stem + kept.map((part) => (isLive(part) ? '_' : '.') + part).join('');
  return safeName(`${base}.${extension}`);
}
