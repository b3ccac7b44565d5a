import { definePlugin, type FileTypeDetector, lazyDetector, type Plugin } from '@filesniff/core';
import type { ExtensionRule } from './name-table.js';

export type { ExtensionRule };

declare module '@filesniff/core' {
  interface DetectorRules {
    extension: ExtensionRule;
  }
}

export const extensionDetector: FileTypeDetector = lazyDetector(
  { id: 'extension', basis: 'name' },
  () => (require('./detector.js') as typeof import('./detector.js')).extensionDetector,
);

export const extensionPlugin: Plugin = definePlugin({ id: 'extension', detectors: [extensionDetector] });
