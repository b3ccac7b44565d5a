import { inflateRaw, Output } from '@filesniff/containers/compression';
import type { NamePattern } from '@filesniff/containers/zip';
import { LOCAL_HEADER, LOCAL_HEADER_BYTES, type ZipEntry } from '@filesniff/containers/zip';
import { charsetOfBom, type DetectionInput, decodeText, latin1, type Reading, u16le, u32le } from '@filesniff/core';
import { forEachContentType } from './content-types.js';
import { forEachElement } from './markup.js';

const STORED = 0;
const DEFLATED = 8;
/** Deflate adds a few bytes to each block that it cannot shrink. */
const DEFLATE_OVERHEAD_BYTES = 1024;
/** How much of a member a rule's `contains` is looked for in. */
const SEARCHED_BYTES = 4096;
/** The same for a member that is a zip itself, whose names lie all through it. */
const SEARCHED_ZIP_BYTES = 512 * 1024;
const MIMETYPE_BYTES = 256;
const CONTENT_TYPES = '[content_types].xml';
const NO_TYPES: ReadonlySet<string> = new Set();

function wideCharsetOf(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0x3c && bytes[1] === 0) return 'utf-16le';
  return bytes[0] === 0 && bytes[1] === 0x3c && bytes[2] === 0 ? 'utf-16be' : charsetOfBom(bytes);
}

/** Clearing a new buffer costs as much as inflating a short list. What is inflated is decoded before the next read. */
const scratch = new Uint8Array(4 * SEARCHED_BYTES);

/** What rules may ask of one zip. All names and text are in lower case. */
export class ZipContents {
  /** The type that the `mimetype` member or an OpenDocument manifest states. */
  mimetype: string | undefined;
  /** The content types of an Open Packaging Conventions package's parts. */
  #contentTypes: ReadonlySet<string> = NO_TYPES;
  /** Whether a limit kept part of a declaration from being read. */
  isCutShort = false;
  readonly #files = new Map<string, ZipEntry>();
  readonly #names: string[] = [];
  #allNames: string | undefined;
  readonly #typeLists: ZipEntry[] = [];
  readonly #starts = new Map<ZipEntry, string>();

  /** `isPartial` says that the zip may have more entries than these. */
  constructor(
    private readonly input: DetectionInput,
    entries: readonly ZipEntry[],
    readonly isPartial: boolean,
  ) {
    for (const entry of entries) {
      const { name } = entry;
      // Folders and the resource forks that macOS adds say nothing of a format.
      if ((name.endsWith('/') && entry.size === 0) || name.startsWith('__macosx/')) continue;
      if (name === CONTENT_TYPES) this.#typeLists.push(entry);
      this.#files.set(name, entry);
      this.#names.push(name);
    }
  }

  find(pattern: NamePattern): ZipEntry | undefined {
    if (pattern.end === undefined) return this.#files.get(pattern.start);
    // One search of all names together turns most patterns away.
    this.#allNames ??= this.#names.join('\n');
    if (!this.#allNames.includes(pattern.end || pattern.start)) return undefined;
    for (const name of this.#names) if (pattern.matches(name)) return this.#files.get(name);
    return undefined;
  }

  holdsAll(patterns: readonly NamePattern[]): boolean {
    for (let index = 0; index < patterns.length; index++) if (!this.find(patterns[index] as NamePattern)) return false;
    return true;
  }

  hasContentTypes(wanted: readonly string[]): boolean {
    const types = this.#contentTypes;
    return types.size > 0 && types.has(wanted[0] as string) && wanted.every((type) => types.has(type));
  }

  holdsOnly(patterns: readonly NamePattern[]): boolean {
    return this.#names.length > 0 && this.#names.every((name) => patterns.some((pattern) => pattern.matches(name)));
  }

  *startOf(entry: ZipEntry): Reading<string> {
    const wanted = entry.name.endsWith('.zip') ? SEARCHED_ZIP_BYTES : SEARCHED_BYTES;
    const text = this.#starts.get(entry) ?? (yield* this.#readText(entry, wanted, latin1)).text;
    this.#starts.set(entry, text);
    return text;
  }

  /** Reads what the zip declares itself to be. */
  *readDeclarations(): Reading<void> {
    const mimetype = this.#files.get('mimetype');
    if (mimetype) this.mimetype = (yield* this.#readText(mimetype, MIMETYPE_BYTES, latin1)).text.trim();
    const manifest = !this.mimetype && this.#files.has('content.xml') && this.#files.get('meta-inf/manifest.xml');
    if (manifest) {
      forEachElement(yield* this.startOf(manifest), SEARCHED_BYTES, (_, attributes) => {
        if (attributes.get('full-path') === '/') this.mimetype = attributes.get('media-type');
      });
    }
    if (this.#typeLists.length > 0) yield* this.#readContentTypes();
  }

  // ECMA-376 part 2, "Mapping content types". Readers differ on which of two lists counts, so both do.
  *#readContentTypes(): Reading<void> {
    const { limits } = this.input;
    const types = new Set<string>();
    const overridden = new Set<string>();
    const defaults: [extension: string, type: string][] = [];
    const visit = (isDefault: boolean, subject: string, type: string): void => {
      if (isDefault) defaults.push([subject, type]);
      else {
        types.add(type);
        overridden.add(subject.slice(1));
      }
    };
    const lists = this.#typeLists.slice(0, 2);
    if (this.#typeLists.length > lists.length) this.#reachLimit('entries');
    for (const list of lists) {
      const maxBytes = Math.floor(limits.inflateBytes / lists.length);
      const { text, isCut } = yield* this.#readText(list, maxBytes, (bytes) => decodeText(bytes, 'utf-8'));
      if (isCut) this.#reachLimit('inflateBytes');
      if (!forEachContentType(text, limits.entries, visit)) this.#reachLimit('entries');
    }
    // Some writers list a default for every extension that they know, so one counts only if a part may take it.
    const used = new Set<string>();
    for (const name of this.#names) {
      if (name !== CONTENT_TYPES && !overridden.has(name)) used.add(name.slice(name.lastIndexOf('.') + 1));
    }
    for (const [extension, type] of defaults) if (this.isPartial || used.has(extension)) types.add(type);
    this.#contentTypes = types;
  }

  #reachLimit(name: 'entries' | 'inflateBytes'): void {
    this.input.reachLimit(name);
    this.isCutShort = true;
  }

  *#readText(
    entry: ZipEntry,
    wanted: number,
    decodeNarrow: (bytes: Uint8Array) => string,
  ): Reading<{ text: string; isCut: boolean }> {
    const maxBytes = Math.min(wanted, this.input.limits.inflateBytes);
    const { bytes, isCut } = yield* this.#read(entry, maxBytes);
    if (isCut && maxBytes < wanted) this.#reachLimit('inflateBytes');
    const charset = wideCharsetOf(bytes);
    const text = charset === 'utf-8' ? decodeNarrow(bytes.subarray(3)) : charset && decodeText(bytes, charset);
    return { text: (text ?? decodeNarrow(bytes)).toLowerCase(), isCut };
  }

  *#read(entry: ZipEntry, maxBytes: number): Reading<{ bytes: Uint8Array; isCut: boolean }> {
    const { method, offset, compressedSize } = entry;
    const isReadable = !entry.isEncrypted && (method === STORED || method === DEFLATED) && offset >= 0;
    const header = isReadable ? yield { offset, length: LOCAL_HEADER_BYTES } : undefined;
    if (!header || u32le(header, 0) !== LOCAL_HEADER) return { bytes: new Uint8Array(0), isCut: false };
    const length = Math.min(compressedSize, method === STORED ? maxBytes : maxBytes + DEFLATE_OVERHEAD_BYTES);
    const packed = yield { offset: offset + LOCAL_HEADER_BYTES + u16le(header, 26) + u16le(header, 28), length };
    const hasMore = packed.length === length && length < compressedSize;
    if (method === STORED) return { bytes: packed, isCut: hasMore };
    // The stated size is only a hint: it may be false, or not known yet.
    for (let capacity = Math.min(Math.max(entry.size + 1, SEARCHED_BYTES), maxBytes); ; capacity = maxBytes) {
      const output = new Output(capacity, this.input.limits.chainLength, capacity, scratch.subarray(0, capacity));
      const ending = inflateRaw(packed, output);
      if (output.isFull && capacity < maxBytes) continue;
      return { bytes: output.bytes, isCut: ending === 'full' || (ending === 'starved' && hasMore) };
    }
  }
}
