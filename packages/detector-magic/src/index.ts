import { definePlugin, type FileTypeDetector, type Plugin } from '@filesniff/core';
import { createMagicDetector } from './detector.js';
import type { MagicFormat } from './format.js';
import { formats } from './formats/index.js';

export type { CheckResult, MagicFormat, Pattern, PlacedPattern, Signature } from './format.js';

declare module '@filesniff/core' {
  interface DetectorRules {
    magic: MagicFormat;
  }
}

export const magicDetector: FileTypeDetector = createMagicDetector(formats);

export const magicPlugin: Plugin = definePlugin({ id: 'magic', detectors: [magicDetector] });
