import { definePlugin, type FileTypeDetector, type Plugin } from '@filesniff/core';
import { createZipDetector } from './detector.js';
import type { ZipRule } from './rule.js';
import { rules } from './rules/index.js';

export type { ZipCondition, ZipRule } from './rule.js';
export { readZipDirectory, type ZipDirectory } from './zip/directory.js';
export type { ZipEntry } from './zip/entry.js';

declare module '@filesniff/core' {
  interface DetectorRules {
    zip: ZipRule;
  }
}

export const zipDetector: FileTypeDetector = createZipDetector(rules);

export const zipPlugin: Plugin = definePlugin({ id: 'zip', detectors: [zipDetector] });
