import type { ExtractInput } from './content.js';
import type { Extraction, ExtractOptions } from './extraction.js';
import { ExtractorRegistry } from './extractor-registry.js';

export type { ExtractInput } from './content.js';
export { ExtractionError, type ExtractionErrorCode, type ExtractionErrorDetails } from './errors.js';
export type { Extraction, ExtractOptions, Language, Metadata, OutputFormat, Page, Warning } from './extraction.js';
export type { EmbedOptions, Extractor, ExtractorInput, Inline, Link, ListItemOptions, Sink } from './extractor.js';
export { createExtractor, type ExtractorOptions, type ExtractorRegistry } from './extractor-registry.js';
export { standardExtractors } from './formats/standard.js';
export type { IsolateOptions } from './isolate/pool.js';
export { detectLanguage } from './language.js';
export { DEFAULT_EXTRACTION_LIMITS, type ExtractionLimits } from './limits.js';
export { defineExtractorPlugin, type ExtractorContributions, type ExtractorPluginDefinition } from './plugin.js';

const standard = new ExtractorRegistry();

/** The text, metadata and language of bytes, a Blob or a stream. It runs in this process, with the default limits. */
export function extract(input: ExtractInput, options?: ExtractOptions): Promise<Extraction> {
  return standard.extract(input, options);
}

/** As `extract`, for a file. The path's name is the claim, unless `options.name` is given. */
export function extractFile(path: string | URL | Uint8Array, options?: ExtractOptions): Promise<Extraction> {
  return standard.extractFile(path, options);
}
