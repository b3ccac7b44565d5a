import { definePlugin, type Plugin } from '@filesniff/core';
import { xmlDetector } from './built-in.js';
import type { XmlRule } from './rule.js';

export type { XmlMatch, XmlPattern, XmlRule } from './rule.js';

declare module '@filesniff/core' {
  interface DetectorRules {
    xml: XmlRule;
  }
}

export { xmlDetector };

export const xmlPlugin: Plugin = definePlugin({ id: 'xml', detectors: [xmlDetector] });
