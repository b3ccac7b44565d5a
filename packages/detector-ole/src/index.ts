import { definePlugin, type FileTypeDetector, type Plugin } from '@filesniff/core';
import { createOleDetector } from './detector.js';
import type { OleRule } from './rule.js';
import { rules } from './rules.js';

export type { OleCondition, OleRule } from './rule.js';

declare module '@filesniff/core' {
  interface DetectorRules {
    ole: OleRule;
  }
}

export const oleDetector: FileTypeDetector = createOleDetector(rules);

export const olePlugin: Plugin = definePlugin({ id: 'ole', detectors: [oleDetector] });
