import { definePlugin, type FileTypeDetector, lazyDetector, type Plugin } from '@filesniff/core';
import type { XmlRule } from './rule.js';

export type { XmlMatch, XmlPattern, XmlRule } from './rule.js';

declare module '@filesniff/core' {
  interface DetectorRules {
    xml: XmlRule;
  }
}

export const xmlDetector: FileTypeDetector = lazyDetector(
  { id: 'xml', refines: ['application/xml'] },
  () => (require('./built-in.js') as typeof import('./built-in.js')).xmlDetector,
);

export const xmlPlugin: Plugin = definePlugin({ id: 'xml', detectors: [xmlDetector] });
