import type { FileType } from 'filesniff';

export type OutputFormat = 'text' | 'markdown';

export interface ExtractOptions {
  /** The file's name: a claim that detection weighs. It never chooses the extractor. */
  name?: string;
  /** A `Content-Type` that came with the file; likewise a claim. */
  declaredType?: string;
  /** `text` unless given. */
  format?: OutputFormat;
  /** Opens an encrypted PDF. */
  password?: string;
  /** `true` reads no text and opens no embedded file. */
  metadataOnly?: boolean;
  /** `false` leaves attachments, embedded files and the members of archives unopened. */
  embedded?: boolean;
  /** `false` skips language detection. */
  language?: boolean;
  signal?: AbortSignal;
}

/** One name for a fact, whatever the format. A fact that the file does not give is absent. */
export interface Metadata {
  title?: string;
  author?: string;
  subject?: string;
  keywords?: string[];
  /** ISO 8601; with no zone if the file gives none. */
  created?: string;
  modified?: string;
  pages?: number;
  width?: number;
  height?: number;
  durationSeconds?: number;
  sampleRate?: number;
  channels?: number;
  artist?: string;
  album?: string;
  from?: string;
  to?: string[];
  cameraMake?: string;
  cameraModel?: string;
  latitude?: number;
  longitude?: number;
  /** What only this format has, as values that JSON can hold. */
  extra?: Record<string, unknown>;
}

export interface Language {
  /** ISO 639-1. */
  code: string;
  /** From 0 to 1. */
  confidence: number;
}

/** A page, slide or sheet: `text.slice(start, end)`. */
export interface Page {
  label: string;
  start: number;
  end: number;
}

export interface Warning {
  /** Ours are `no-extractor`, `no-text`, `damaged`, `limit`, `encrypted` and `embedded-failed`. */
  code: string;
  message: string;
}

/** Plain data, like `FileType`. */
export interface Extraction {
  type: FileType;
  /** The id of the extractor that read the file, if there was one. */
  extractor?: string;
  /** The file's own text, then that of its embedded files. */
  text: string;
  metadata: Metadata;
  language?: Language;
  pages?: Page[];
  embedded: (Extraction & { name?: string })[];
  warnings: Warning[];
  /** The limit that cut the result short, here or in an embedded file. */
  limit?: string;
}
