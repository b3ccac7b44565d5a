import { DetectorRegistry, type FileType } from '@filesniff/core';
import { magicDetector } from '@filesniff/detector-magic';
import { oleDetector } from '@filesniff/detector-ole';
import { zipDetector } from '@filesniff/detector-zip';
import { NAMES } from './names.js';
import { textDetector } from './text.js';

export interface FileTypeResult {
  readonly ext: string;
  readonly mime: string;
}

let registry: DetectorRegistry | undefined;
let resultsByType: Map<string, FileTypeResult[]> | undefined;

/** A registry of its own, so that an application's plugins and settings do not change these answers. */
export function getRegistry(): DetectorRegistry {
  registry ??= new DetectorRegistry({
    strategy: 'content-only',
    detectors: [magicDetector, zipDetector, oleDetector, textDetector],
  });
  return registry;
}

function indexNames(): Map<string, FileTypeResult[]> {
  const index = new Map<string, FileTypeResult[]>();
  for (const [ext, mime, ...ours] of NAMES) {
    for (const type of (ours.length > 0 ? ours : [mime]).map((name) => getRegistry().types.canonical(name))) {
      index.set(type, [...(index.get(type) ?? []), { ext, mime }]);
    }
  }
  return index;
}

/** file-type's name for a type or, where it has none, for the nearest parent. */
export function translate({ mime, extension, inner }: FileType): FileTypeResult | undefined {
  resultsByType ??= indexNames();
  const { types } = getRegistry();
  const detected = inner && types.isA(inner.mime, 'application/x-tar') ? 'tar.gz' : extension;
  for (const type of [mime, ...types.ancestors(mime)]) {
    const results = resultsByType.get(type);
    const result = results?.find(({ ext }) => ext === detected) ?? results?.[0];
    if (result) return { ...result };
  }
  return undefined;
}
