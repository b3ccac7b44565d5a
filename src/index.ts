export {
  type ByteSource,
  type Confidence,
  type Contributions,
  DEFAULT_LIMITS,
  type DetectionInput,
  type DetectOptions,
  DetectorRegistry,
  definePlugin,
  type ErrorCode,
  type Explanation,
  FilesniffError,
  type FileType,
  type FileTypeDetector,
  type Finding,
  type Limits,
  MediaType,
  type Mismatch,
  type Plugin,
  type Position,
  type Reading,
  type Strategy,
  type StreamResult,
  type TypeDefinition,
  type TypeInfo,
  type Types,
  type UrlOptions,
  type Verdict,
} from '@filesniff/core';
export { decodeText } from '@filesniff/detector-charset';
export type { ExtensionRule } from '@filesniff/detector-extension';
export type { MagicFormat, Signature } from '@filesniff/detector-magic';
export type { OleRule } from '@filesniff/detector-ole';
export type { TextFormat } from '@filesniff/detector-text';
export type { XmlRule } from '@filesniff/detector-xml';
export type { ZipRule } from '@filesniff/detector-zip';
export * from './default-registry.js';
export { type CreateRegistryOptions, createRegistry, standardPlugins } from './standard-chain.js';
