import { definePlugin, type Plugin } from '@filesniff/core';
import { zipDetector } from './built-in.js';
import type { ZipRule } from './rule.js';

export type { ZipDirectory, ZipEntry } from '@filesniff/containers/zip';
export { readZipDirectory } from './built-in.js';
export type { ZipCondition, ZipRule } from './rule.js';

declare module '@filesniff/core' {
  interface DetectorRules {
    zip: ZipRule;
  }
}

export { zipDetector };

export const zipPlugin: Plugin = definePlugin({ id: 'zip', detectors: [zipDetector] });
