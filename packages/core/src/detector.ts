import type { DetectionInput, TypeDefinition } from './catalogue-types.js';
import type { ByteSource } from './sources/byte-source.js';

export type { DetectionInput };

export type Confidence = 'certain' | 'likely' | 'guess';

/** What a detector found. One with a `charset` and no `mime` adds that fact and leaves the chain open. */
export interface Finding {
  mime?: string;
  /** `certain` unless given. A `guess` gives way to a name that fits as well. */
  confidence?: Confidence;
  /** Says that the content is text, and in which encoding. */
  charset?: string;
  /** For a type that the catalogue lacks. */
  extension?: string;
  description?: string;
  /** What was seen, in a few words, for `explain`. */
  evidence?: string;
  /** Says that a limit met on the way did not make this answer any broader. */
  exact?: boolean;
  /** What a compressed file holds, or a prefix of it: the chain runs on it in turn. */
  inner?: ByteSource;
  /** Name detectors only: the other types that the name may stand for, best first. */
  alternatives?: readonly string[];
  /** Name detectors only: the name of what a compressed file holds (`a.tar` for `a.tgz`). */
  innerName?: string;
}

/** A negative offset counts from the end. The reply is short, or empty, where the input or a limit ends. */
export interface ReadRequest {
  offset: number;
  length: number;
}

/** Code that yields its reads and so serves synchronous and asynchronous callers alike. */
export type Reading<Result> = Generator<ReadRequest, Result, Uint8Array>;

export interface FileTypeDetector {
  readonly id: string;
  /** Once a type is found, this detector runs only if that type is one of these or descends from one. */
  readonly refines?: readonly string[];
  /** `name` marks a detector that looks at `input.name` alone. It always runs, and its finding is only a claim. */
  readonly basis?: 'content' | 'name';
  /** Leading bytes wanted in `input.head`, if more than `limits.headBytes`. */
  readonly headBytes?: number;
  /** The types it can find. A registry adds them to its catalogue. */
  readonly types?: readonly TypeDefinition[];
  /**
   * For a detector whose `types` is a getter that loads a large table: the catalogue then reads that only when it is
   * asked for a type other than these. No other table may add to them or to their ancestors, which must be among them,
   * and the names in `types` and `refines` must be the lower-case ones that results use.
   */
  readonly commonTypes?: readonly TypeDefinition[];
  /** A large table of lesser types, which the catalogue loads when it first lacks an answer. */
  deferredTypes?(): readonly TypeDefinition[];
  /**
   * Tells what the input is, or returns `undefined` for "I don't know".
   *
   * It may look at `input.head`. To read more it is a generator that yields `{ offset, length }` and is resumed with
   * the bytes; core bounds those reads. It may be `async` instead, which rules out `detectSync`. It must not change
   * or keep any bytes, and must not throw on malformed or truncated input. If `input.found` is set, it may only
   * narrow that type.
   */
  detect(input: DetectionInput): Finding | undefined | Reading<Finding | undefined> | Promise<Finding | undefined>;
  /** For a detector driven by a table: a new detector that tries `rules` ahead of its own. */
  withRules?(rules: readonly TypeDefinition[]): FileTypeDetector;
}

/** The shape of the rules that each detector takes, by its id. A detector's package adds its own line. */
// biome-ignore lint/suspicious/noEmptyInterface: filled by declaration merging
export interface DetectorRules {}

export type RuleOf<Id extends string> = Id extends keyof DetectorRules
  ? DetectorRules[Id] & TypeDefinition
  : TypeDefinition & Record<string, unknown>;

/** Tells a generator from a plain result, for code that calls a function that may be either. */
export function isReading<Result>(value: Result | Reading<Result>): value is Reading<Result> {
  return typeof value === 'object' && value !== null && typeof (value as Reading<Result>).next === 'function';
}
