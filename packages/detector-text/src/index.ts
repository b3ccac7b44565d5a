import { definePlugin, type FileTypeDetector, type Plugin } from '@filesniff/core';
import { createTextDetector } from './detector.js';
import type { TextFormat } from './format.js';
import { formats } from './formats/index.js';

export type { TextFormat, TextSample } from './format.js';

declare module '@filesniff/core' {
  interface DetectorRules {
    text: TextFormat;
  }
}

export const textDetector: FileTypeDetector = createTextDetector(formats);

export const textPlugin: Plugin = definePlugin({ id: 'text', detectors: [textDetector] });
