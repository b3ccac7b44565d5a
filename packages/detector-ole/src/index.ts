import { definePlugin, type Plugin } from '@filesniff/core';
import { oleDetector } from './built-in.js';
import type { OleRule } from './rule.js';

export type { OleCondition, OleRule } from './rule.js';

declare module '@filesniff/core' {
  interface DetectorRules {
    ole: OleRule;
  }
}

export { oleDetector };

export const olePlugin: Plugin = definePlugin({ id: 'ole', detectors: [oleDetector] });
