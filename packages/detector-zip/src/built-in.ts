// A module of its own, as the build loads its code on first use.
import type { FileTypeDetector } from '@filesniff/core';
import { createZipDetector } from './detector.js';
import { rules } from './rules/index.js';

export { readZipDirectory } from '@filesniff/containers/zip';

export const zipDetector: FileTypeDetector = createZipDetector(rules);
