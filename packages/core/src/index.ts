export { concatBytes, findText, hasText, latin1, u8, u16be, u16le, u32be, u32le, u64be, u64le } from './bytes.js';
export type { TypeDefinition, TypeFilter, TypeInfo, Types } from './catalogue-types.js';
export type { DetectorErrorPolicy } from './chain/settings.js';
export {
  type Confidence,
  type DetectionInput,
  type DetectorRules,
  type FileTypeDetector,
  type Finding,
  isReading,
  type Reading,
  type ReadRequest,
  type RuleOf,
} from './detector.js';
export type { Position } from './detector-list.js';
export { type ErrorCode, type ErrorDetails, FilesniffError } from './errors.js';
export { type DetectorOutline, lazyDetector } from './lazy-detector.js';
export { DEFAULT_LIMITS, type Limits } from './limits.js';
export { MediaType } from './media-type.js';
export {
  type Contributions,
  type DetectorClass,
  definePlugin,
  PLUGIN_API_VERSION,
  type Plugin,
  type PluginDefinition,
} from './plugins/plugin.js';
export { DetectorRegistry, type RegistryOptions, type StreamResult } from './registry.js';
export type { UrlOptions } from './remote/detect-url.js';
export {
  type DetectOptions,
  type Explanation,
  type FileType,
  type Mismatch,
  STRATEGIES,
  type Strategy,
  type Verdict,
} from './result.js';
export { assertKnownFields } from './rule-fields.js';
export { type ByteSource, sourceFromBytes } from './sources/byte-source.js';
export type { FilePath } from './sources/file-source.js';
export type { Input, SyncInput } from './sources/to-source.js';
export type { ByteStream, Replay } from './streams/peek-stream.js';
export {
  addDecoders,
  charsetOfBom,
  createDecoder,
  type Decoder,
  type DecoderSource,
  decodeText,
  hasBinaryBytes,
} from './text.js';
