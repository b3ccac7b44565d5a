import type { Types } from 'filesniff';
import type { Extractor } from './extractor.js';

const ANY_FILE = 'application/octet-stream';

/** The first extractor of the type, else of its nearest parent, else of its family (`image/*`), else of any file. */
export function extractorFor(mime: string, extractors: readonly Extractor[], types: Types): Extractor | undefined {
  const lineage = [mime, ...types.ancestors(mime)].filter((type) => type !== ANY_FILE);
  for (const wanted of [...lineage, `${mime.split('/')[0]}/*`, ANY_FILE]) {
    const names = [wanted, ...(types.get(wanted)?.aliases ?? [])];
    const found = extractors.find((extractor) => extractor.types.some((type) => names.includes(type.toLowerCase())));
    if (found) return found;
  }
  return undefined;
}
