import type { ZipDirectory } from '@filesniff/containers/zip';
import { definePlugin, type FileTypeDetector, lazyDetector, type Plugin, type Reading } from '@filesniff/core';
import { REFINED } from './refined.js';
import type { ZipRule } from './rule.js';

export type { ZipDirectory, ZipEntry } from '@filesniff/containers/zip';
export type { ZipCondition, ZipRule } from './rule.js';

declare module '@filesniff/core' {
  interface DetectorRules {
    zip: ZipRule;
  }
}

// Each `require` names its export, so that a bundler can drop the other.

/** The central directory of a zip of `size` bytes, up to `maxEntries`; `undefined` if it has none. */
export function readZipDirectory(size: number, maxEntries: number): Reading<ZipDirectory | undefined> {
  return (require('./built-in.js') as typeof import('./built-in.js')).readZipDirectory(size, maxEntries);
}

export const zipDetector: FileTypeDetector = lazyDetector(
  { id: 'zip', refines: REFINED },
  () => (require('./built-in.js') as typeof import('./built-in.js')).zipDetector,
);

export const zipPlugin: Plugin = definePlugin({ id: 'zip', detectors: [zipDetector] });
