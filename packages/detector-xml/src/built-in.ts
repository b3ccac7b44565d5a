// A module of its own, as the build loads its code on first use.
import type { FileTypeDetector } from '@filesniff/core';
import { createXmlDetector } from './detector.js';
import { vocabularies } from './vocabularies/index.js';

export const xmlDetector: FileTypeDetector = createXmlDetector(vocabularies);
