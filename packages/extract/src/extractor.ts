import type { FileType } from 'filesniff';
import type { Metadata } from './extraction.js';
import type { ExtractionLimits } from './limits.js';

/** Reads one family of formats. */
export interface Extractor {
  id: string;
  /** Such as `application/pdf` or `image/*`. It also gets their descendants, unless another extractor is nearer. */
  types: readonly string[];
  /** The path or URL of a module that exports this extractor. Workers load it from there, so `isolate` needs it. */
  module?: string | URL;
  /**
   * Writes what a reader of the file sees to `sink`, in reading order. If it throws after writing text, the caller gets
   * that text with a warning. The methods of `input` and `sink` throw at a limit: let that pass.
   */
  extract(input: ExtractorInput, sink: Sink): void | Promise<void>;
}

export interface ExtractorInput {
  readonly type: FileType;
  readonly name: string | undefined;
  readonly size: number;
  readonly password: string | undefined;
  /** `false` if only metadata is wanted. The sink then drops text, so an extractor may return early. */
  readonly wantsText: boolean;
  /** `false` if the sink would drop embedded files. */
  readonly wantsEmbedded: boolean;
  readonly limits: Readonly<ExtractionLimits>;
  /** Aborts when the caller gives up or the time is over. */
  readonly signal: AbortSignal;
  /** What is left of `limits.unpackedBytes`. */
  readonly unpackableBytes: number;
  /** The whole file, which must not be changed. */
  bytes(): Promise<Uint8Array>;
  /** The whole file, decoded by its detected charset. */
  text(): Promise<string>;
  /** A part of the file, which may be larger than `limits.inputBytes`. Shorter at its end. */
  read(offset: number, length: number): Promise<Uint8Array>;
  /** Counts bytes against `limits.unpackedBytes`. */
  countUnpacked(bytes: number): void;
  /** Throws if the time is over. For long loops that write nothing. */
  checkpoint(): void;
  /** Ends the reading of this file, as having met the limit. */
  reachLimit(limit: keyof ExtractionLimits): never;
}

export interface Link {
  text: string;
  href: string;
}

/** The text of one block. It is never taken for markup. */
export type Inline = string | readonly (string | Link)[];

export interface ListItemOptions {
  /** From 0. */
  level?: number;
  /** As it is shown, such as `3.` or `b)`. Without one the item has a bullet. */
  marker?: string;
}

export interface EmbedOptions {
  /** The name that a reader sees. It heads the file's text. */
  name?: string;
  declaredType?: string;
  /** `true` puts the file's text at this place. Otherwise it follows all of the outer file's text. */
  inline?: boolean;
}

export interface Sink {
  /** `level` runs from 1 to 6. */
  heading(text: Inline, level?: number): void;
  paragraph(text: Inline): void;
  listItem(text: Inline, options?: ListItemOptions): void;
  /** Text whose spaces and lines matter, such as code. */
  preformatted(text: string): void;
  /** Rows that follow each other make a table. */
  row(cells: readonly Inline[]): void;
  /** Needed only between two tables with nothing between them. */
  endTable(): void;
  /** Starts a page, slide or sheet. The label is its number unless given. */
  page(label?: string): void;
  /** Needed only if text follows that belongs to no page. */
  endPage(): void;
  /** Adds facts. Empty ones are dropped, and the first value of each stands. */
  metadata(facts: Metadata): void;
  warn(code: string, message: string): void;
  /**
   * Extracts a file that lies inside this one; await each in turn. Given as a function, it is unpacked only if it is
   * wanted. If it cannot be unpacked or read, that is a warning.
   */
  embed(content: Uint8Array | (() => Uint8Array | Promise<Uint8Array>), options?: EmbedOptions): Promise<void>;
}
