import { FilesniffError, type Types } from '@filesniff/core';
import type { TypeList } from './type-list.js';

const UNKNOWN_DATA = 'application/octet-stream';

/** A claim admits no binary type by itself, so content must tell the type, its container or a format of its family. */
function canBeAdmitted(mime: string, types: Types): boolean {
  const type = types.get(mime);
  const line = [mime, ...types.ancestors(mime)];
  if (mime === UNKNOWN_DATA || line.some((kind) => types.get(kind)?.content)) return true;
  // Text may be claimed as a type that does not say whether it is binary.
  if (type?.parent === undefined && !/^(?:audio|font|image|video)\//.test(mime)) return true;
  return types
    .list({ byContent: true })
    .some((other) => types.isA(other.mime, mime) || other.alsoDeclared?.some((name) => types.canonical(name) === mime));
}

/**
 * Tells of listed types that no file can be shown to have. A list of nothing else would refuse every upload, which is
 * an error; where other entries work, it is a warning.
 */
export function reportUnadmittable(allow: TypeList, types: Types): void {
  const isListedByName = (mime: string): boolean =>
    types.get(mime)?.extensions.some((extension) => allow.endingOf([extension])) ?? false;
  const dead = allow.listedTypes.filter((mime) => !canBeAdmitted(mime, types) && !isListedByName(mime));
  if (dead.length === 0) return;
  const problems = dead.map((mime) => {
    const [extension] = types.get(mime)?.extensions ?? [];
    const remedy = extension
      ? `list ".${extension}" to admit unidentified files of that name`
      : 'add a detector for it';
    return `"${mime}" in "allow" can never be admitted, as no detector tells it from content; ${remedy}`;
  });
  const message = problems.join('. ');
  if (dead.length === allow.size) throw new FilesniffError('ERR_INVALID_ARGUMENT', message);
  console.warn(`filesniff: ${message}`);
}
