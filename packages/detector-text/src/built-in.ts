// A module of its own, as the build loads its code on first use.
import type { FileTypeDetector } from '@filesniff/core';
import { createTextDetector } from './detector.js';
import { formats } from './formats/index.js';

export const textDetector: FileTypeDetector = createTextDetector(formats);
