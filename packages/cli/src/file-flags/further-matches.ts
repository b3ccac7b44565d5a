import type { FileType, Types } from '@filesniff/core';
import type { Match } from '../row.js';

const MAX_ROUNDS = 16;
/** What is left when nothing more matches. */
const FALLBACKS = ['text/plain', 'application/octet-stream'];

/**
 * The other types that a file has: the broader ones of each match, whatever is found once the known ones are passed
 * over (a zip behind a picture), and last plain text or binary data.
 */
export async function furtherMatches(
  first: FileType,
  types: Types,
  detectPassingOver: (known: ReadonlySet<string>) => Promise<FileType>,
): Promise<Match[]> {
  const matches = new Map<string, Match>();
  const add = (mime: string, description = types.get(mime)?.description ?? mime): void => {
    if (!matches.has(mime)) matches.set(mime, { mime, description });
  };
  let match = first;
  for (let round = 0; round < MAX_ROUNDS && !FALLBACKS.includes(match.mime) && !matches.has(match.mime); round++) {
    add(match.mime, match.description);
    for (const broader of types.ancestors(match.mime)) if (!FALLBACKS.includes(broader)) add(broader);
    match = await detectPassingOver(new Set(matches.keys()));
  }
  if (FALLBACKS.includes(match.mime)) add(match.mime, match.description);
  matches.delete(first.mime);
  return [...matches.values()];
}
