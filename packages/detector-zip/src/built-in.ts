import type { FileTypeDetector } from '@filesniff/core';
import { createZipDetector } from './detector.js';
import { rules } from './rules/index.js';

export { readZipDirectory } from '@filesniff/containers/zip';

export const zipDetector: FileTypeDetector = createZipDetector(rules);
