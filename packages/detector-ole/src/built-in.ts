import type { FileTypeDetector } from '@filesniff/core';
import { createOleDetector } from './detector.js';
import { rules } from './rules.js';

export const oleDetector: FileTypeDetector = createOleDetector(rules);
