import type { Confidence, DetectionInput, Finding, Reading, TypeDefinition } from '@filesniff/core';

/** Bytes to match: hex pairs, `??` for any byte and `"quoted"` ASCII, as in `'89 "PNG" 0D 0A'`. */
export type Pattern = string;

export interface PlacedPattern {
  bytes: Pattern;
  /** 0 unless given. A negative offset counts from the end of the file. */
  offset?: number;
  /** How many bytes further on the match may also start. */
  range?: number;
  /** Hex pairs, one for each byte: only the bits that are set are compared. */
  mask?: string;
  /** Another signature that must match too. Its offset is a place in the file, like this one's. */
  and?: Signature;
}

export type Signature = Pattern | PlacedPattern;

/** `true` confirms the format, a media type or a finding names another, and anything falsy rejects. */
export type CheckResult = boolean | string | Finding | undefined;

/** An entry with neither a signature nor a check only defines a type, for another entry's check to return. */
export interface MagicFormat extends TypeDefinition {
  /** Any one of a list will do. */
  signature?: Signature | readonly Signature[];
  /** Tests the structure behind the signature. Without a signature, it is tried when nothing else matches. */
  check?(input: DetectionInput): CheckResult | Reading<CheckResult>;
  /**
   * Whether a file of this format may begin with nothing but text. If not, a signature that text could spell is
   * ignored in text. It is `false` for the built-in formats and `true` for added ones, unless given.
   */
  text?: boolean;
  /** Such a file is text if it begins as ASCII text (PostScript, RTF), and its result then has a `charset`. */
  hasCharset?: boolean;
  /**
   * Of several matches the highest priority is tried first, then the longest signature. 0 unless given. Below 0, a
   * format waits for the signatures that lie beyond the head or at the end of the file.
   */
  priority?: number;
  confidence?: Confidence;
}
