import type { FileTypeDetector } from '@filesniff/core';
import { createTextDetector } from './detector.js';
import { formats } from './formats/index.js';

export const textDetector: FileTypeDetector = createTextDetector(formats);
