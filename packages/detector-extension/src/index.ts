import { definePlugin, type Plugin } from '@filesniff/core';
import { extensionDetector } from './detector.js';
import type { ExtensionRule } from './name-table.js';

export { type ExtensionRule, extensionDetector };

declare module '@filesniff/core' {
  interface DetectorRules {
    extension: ExtensionRule;
  }
}

export const extensionPlugin: Plugin = definePlugin({ id: 'extension', detectors: [extensionDetector] });
