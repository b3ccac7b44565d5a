import { definePlugin, type FileTypeDetector, lazyDetector, type Plugin } from '@filesniff/core';
import type { OleRule } from './rule.js';

export type { OleCondition, OleRule } from './rule.js';

declare module '@filesniff/core' {
  interface DetectorRules {
    ole: OleRule;
  }
}

export const oleDetector: FileTypeDetector = lazyDetector(
  { id: 'ole', refines: ['application/x-ole-storage'] },
  () => (require('./built-in.js') as typeof import('./built-in.js')).oleDetector,
);

export const olePlugin: Plugin = definePlugin({ id: 'ole', detectors: [oleDetector] });
