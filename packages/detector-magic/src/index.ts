import { definePlugin, type FileTypeDetector, type Plugin } from '@filesniff/core';
import { createTieredDetector } from './detector.js';
import type { MagicFormat } from './format.js';
import { commonFormats } from './formats/common.js';

export type { CheckResult, MagicFormat, Pattern, PlacedPattern, Signature } from './format.js';

declare module '@filesniff/core' {
  interface DetectorRules {
    magic: MagicFormat;
  }
}

export const magicDetector: FileTypeDetector = createTieredDetector(
  commonFormats,
  () => (require('./formats/index.js') as typeof import('./formats/index.js')).formats,
);

export const magicPlugin: Plugin = definePlugin({ id: 'magic', detectors: [magicDetector] });
