import { charsetOfBom, type DetectorRegistry, decodeText, type FileType, type FileTypeDetector } from '@filesniff/core';
import { createRegistry } from '../standard-chain.js';
import { NAMES } from './names.js';

export interface FileTypeResult {
  readonly ext: string;
  readonly mime: string;
}

/** Enough for `<?xml ` after a byte-order mark, in any encoding. */
const DECLARATION_BYTES = 28;

/** file-type knows XML by its declaration alone, and looks no further. */
const xmlDeclaration: FileTypeDetector = {
  id: 'xml',
  detect({ head }) {
    const charset = charsetOfBom(head);
    if (!charset && head[0] !== 0x3c) return undefined;
    const start = decodeText(head.subarray(0, DECLARATION_BYTES), charset ?? 'utf-8');
    return /^<\?xml\s/.test(start) ? { mime: 'application/xml' } : undefined;
  },
};

let registry: DetectorRegistry | undefined;
let resultsByType: Map<string, FileTypeResult[]> | undefined;

/** A registry of its own, so that an application's plugins and settings do not change these answers. */
export function getRegistry(): DetectorRegistry {
  registry ??= createRegistry({ strategy: 'content-only' }).unregister('extension').replace('xml', xmlDeclaration);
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
