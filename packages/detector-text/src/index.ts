import { definePlugin, type Plugin } from '@filesniff/core';
import { textDetector } from './built-in.js';
import type { TextFormat } from './format.js';

export type { TextFormat, TextSample } from './format.js';

declare module '@filesniff/core' {
  interface DetectorRules {
    text: TextFormat;
  }
}

export { textDetector };

export const textPlugin: Plugin = definePlugin({ id: 'text', detectors: [textDetector] });
