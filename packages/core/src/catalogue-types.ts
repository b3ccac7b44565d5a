// The catalogue and a detector's input, which refer to each other: an input has the types, and a type may test an input.
import type { Limits } from './limits.js';

export interface TypeDefinition {
  mime: string;
  description?: string;
  /** Lower case, without the dot; the usual one first. */
  extensions?: readonly string[];
  aliases?: readonly string[];
  /**
   * Implied for `text/*` and for suffixes such as `+xml`, `+json`, `+yaml`, `+zip` and `+gzip`. A type with no parent and
   * no `content` may be text or binary; `application/octet-stream` says that it is binary.
   */
  parent?: string;
  /**
   * How well content tells this type. `always`: a detector knows every such file, so a claim of the type that no
   * detector confirms is a mismatch. `sometimes`: some such files bear no mark, so a claim may still narrow to it.
   */
  content?: 'always' | 'sometimes';
  /** Other formats are built on this one (zip, SQLite), so a name that we cannot check is no mismatch. */
  container?: boolean;
  /** Extensions that such files truthfully carry, but that stand for another type (`mp4` for `audio/mp4`). */
  alsoNamed?: readonly string[];
  /** Other types that honest senders declare for such files. */
  alsoDeclared?: readonly string[];
  /**
   * Unrelated formats may bear its extensions too, so such a name is no evidence against other content, unless the
   * name detector knows the extension to be in general use for this type. Large tables of formats set it on every row.
   */
  sharesExtensions?: boolean;
  /** Types that such files are taken for, as a template is for HTML. A finding of one gives way to a claim that fits. */
  resembles?: readonly string[];
  /**
   * Whether a claim of this type is believable for content that no detector confirmed as such. If it holds for text
   * whose type is only a guess, it stands in for a missing mark.
   */
  fits?(input: DetectionInput): boolean;
}

/** What a catalogue knows of a type: every definition of it, merged. */
export interface TypeInfo extends Readonly<TypeDefinition> {
  readonly extensions: readonly string[];
  readonly aliases: readonly string[];
}

export interface TypeFilter {
  /** `image`, `audio` and so on. */
  topLevel?: string;
  /** Only the types that content can (or cannot) confirm. */
  byContent?: boolean;
}

/** The catalogue of a registry. Its methods take aliases, any letter case and parameters. */
export interface Types {
  get(mime: string): TypeInfo | undefined;
  /** The name that results use for a type. */
  canonical(mime: string): string;
  /** Whether `mime` is `ancestor` or descends from it. */
  isA(mime: string, ancestor: string): boolean;
  /** The parent, its parent and so on, up to `application/octet-stream`. */
  ancestors(mime: string): readonly string[];
  /** The types that an extension may stand for, best first. */
  byExtension(extension: string): readonly string[];
  list(filter?: TypeFilter): TypeInfo[];
}

export interface DetectionInput {
  /** The first `limits.headBytes` bytes, or all of a shorter input. */
  readonly head: Uint8Array;
  /** Unknown for a stream whose end has not been seen. */
  readonly size: number | undefined;
  /** Whether `head` is the whole input. */
  readonly complete: boolean;
  /** The claims. Content detectors do not see them under `content-only`. */
  readonly name: string | undefined;
  readonly declaredType: string | undefined;
  /** The type that earlier detectors found. */
  readonly found: string | undefined;
  /** The charset that an earlier detector found. */
  readonly charset: string | undefined;
  /** The head decoded in `charset`, without a byte-order mark; `undefined` while there is no charset. */
  readonly text: string | undefined;
  readonly limits: Readonly<Limits>;
  readonly types: Types;
  /** Records that a limit cut the search short. The detector then gives the broader type, or passes. */
  reachLimit(name: keyof Limits): void;
}
