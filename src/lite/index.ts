// Core's chain with compact detectors and a small catalogue, for pages that count their bytes. See docs/bundles.md.
import { DEFAULT_LIMITS, type DetectOptions, type FileType, type Input, type SyncInput } from '@filesniff/core';
import { Chain, drive, driveSync, nameOf, queryOf, type Steps, toSource } from '@filesniff/core/internal';
import { createCatalogue } from './catalogue.js';
import { charsetDetector } from './charset.js';
import { extensionDetector } from './extension.js';
import { magicDetector } from './magic.js';
import { oleDetector } from './ole.js';
import { textDetector } from './text.js';
import { xmlDetector } from './xml.js';
import { zipDetector } from './zip.js';

export type { ByteSource, Confidence, DetectOptions, FileType, Mismatch, Strategy } from '@filesniff/core';

const DETECTORS = [
  magicDetector,
  zipDetector,
  oleDetector,
  charsetDetector,
  xmlDetector,
  textDetector,
  extensionDetector,
];

const types = createCatalogue();
const chain = new Chain(DETECTORS, { types, limits: DEFAULT_LIMITS, onDetectorError: 'throw', unchecked: new Set() });

function run(input: Input, options: DetectOptions | undefined): Steps<FileType> {
  const source = toSource(input);
  const query = queryOf(options, 'most-specific', nameOf(input));
  // A type that this catalogue lacks may well be another name for the right one.
  if (query.declaredType && !types.get(query.declaredType)) query.declaredType = undefined;
  return chain.run(source, query);
}

/** Identifies bytes, a Blob, a File or a ByteSource of a common format. A File's name is a claim. */
export async function detect(input: Input, options?: DetectOptions): Promise<FileType> {
  return drive(run(input, options), options?.signal);
}

export function detectSync(input: SyncInput, options?: DetectOptions): FileType {
  return driveSync(run(input, options));
}
