import type { FileTypeDetector } from '@filesniff/core';
import { createXmlDetector } from './detector.js';
import { vocabularies } from './vocabularies/index.js';

export const xmlDetector: FileTypeDetector = createXmlDetector(vocabularies);
