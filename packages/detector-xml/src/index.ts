import { definePlugin, type FileTypeDetector, type Plugin } from '@filesniff/core';
import { createXmlDetector } from './detector.js';
import type { XmlRule } from './rule.js';
import { vocabularies } from './vocabularies/index.js';

export type { XmlMatch, XmlPattern, XmlRule } from './rule.js';

declare module '@filesniff/core' {
  interface DetectorRules {
    xml: XmlRule;
  }
}

export const xmlDetector: FileTypeDetector = createXmlDetector(vocabularies);

export const xmlPlugin: Plugin = definePlugin({ id: 'xml', detectors: [xmlDetector] });
