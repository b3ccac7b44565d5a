import { definePlugin, type FileTypeDetector, lazyDetector, type Plugin } from '@filesniff/core';
import type { TextFormat } from './format.js';

export type { TextFormat, TextSample } from './format.js';

declare module '@filesniff/core' {
  interface DetectorRules {
    text: TextFormat;
  }
}

export const textDetector: FileTypeDetector = lazyDetector(
  { id: 'text', refines: ['text/plain'] },
  () => (require('./built-in.js') as typeof import('./built-in.js')).textDetector,
);

export const textPlugin: Plugin = definePlugin({ id: 'text', detectors: [textDetector] });
