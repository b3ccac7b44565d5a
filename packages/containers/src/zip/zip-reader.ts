import { type ByteSource, FilesniffError, u16le, u32le } from '@filesniff/core';
import { Budget, damaged } from '../content/budget.js';
import {
  asRange,
  type Content,
  collectBytes,
  isRange,
  metered,
  type Range,
  readFrom,
  slice,
} from '../content/content.js';
import { inflate } from '../content/inflate.js';
import { OverlapGuard } from '../content/overlap.js';
import { readZipDirectory, type ZipDirectory } from './directory.js';
import { LOCAL_HEADER, LOCAL_HEADER_BYTES, type ZipEntry } from './entry.js';

const STORED = 0;
const DEFLATED = 8;

export interface ZipArchive {
  /** In the order of the directory, folders included. Names have forward slashes, and may hold `../`. */
  readonly entries: readonly ZipEntry[];
  /** `false` if the directory breaks off, so that there may be more entries. */
  readonly isComplete: boolean;
  /** The first entry of this name; failing that, the first that differs only in case or by a slash in front. */
  find(name: string): ZipEntry | undefined;
  /** The content, unpacked as it is read. Its stated size and checksum are not checked. */
  stream(entry: ZipEntry): AsyncIterable<Uint8Array>;
  /** The whole content, up to the budget's `heldBytes`. */
  read(entry: ZipEntry): Promise<Uint8Array>;
}

const folded = (name: string): string => name.replace(/^\//, '').toLowerCase();

function firstBy(entries: readonly ZipEntry[], keyOf: (name: string) => string): Map<string, ZipEntry> {
  return new Map(entries.map((entry) => [keyOf(entry.name), entry] as const).reverse());
}

export class ZipReader implements ZipArchive {
  readonly entries: readonly ZipEntry[];
  readonly isComplete: boolean;
  readonly overlap: OverlapGuard;
  readonly #opened = new Set<ZipEntry>();
  #byName: Map<string, ZipEntry> | undefined;
  #byFoldedName: Map<string, ZipEntry> | undefined;

  /** Takes one entry more than the budget has left, and spends none. */
  static async open(zip: Range, budget: Budget): Promise<ZipReader> {
    const directory = await readFrom(zip, readZipDirectory(zip.size, budget.membersLeft + 1), budget);
    if (!directory) throw damaged('the zip has no central directory');
    return new ZipReader(zip, directory, budget);
  }

  private constructor(
    private readonly zip: Range,
    { entries, cutShortBy }: ZipDirectory,
    private readonly budget: Budget,
  ) {
    for (const entry of entries) entry.name = entry.name.replaceAll('\\', '/');
    this.entries = entries;
    this.isComplete = !cutShortBy;
    this.overlap = new OverlapGuard(zip.size);
  }

  find(name: string): ZipEntry | undefined {
    this.#byName ??= firstBy(this.entries, String);
    this.#byFoldedName ??= firstBy(this.entries, folded);
    return this.#byName.get(name) ?? this.#byFoldedName.get(folded(name));
  }

  async *stream(entry: ZipEntry): AsyncGenerator<Uint8Array> {
    const content = await this.contentOf(entry);
    yield* isRange(content) ? metered(content, this.budget) : content;
  }

  read(entry: ZipEntry): Promise<Uint8Array> {
    return collectBytes(this.stream(entry), this.budget);
  }

  /** A stored member can be read at any offset. */
  async contentOf(entry: ZipEntry): Promise<Content> {
    const { method, offset } = entry;
    if (entry.isEncrypted) throw new FilesniffError('ERR_UNSUPPORTED', 'The member is encrypted');
    if (method !== STORED && method !== DEFLATED) {
      throw new FilesniffError(
        'ERR_UNSUPPORTED',
        `The member uses compression method ${method}; only 0 and 8 are read`,
      );
    }
    const header = await slice(this.zip, offset, LOCAL_HEADER_BYTES).read(0, LOCAL_HEADER_BYTES);
    if (u32le(header, 0) !== LOCAL_HEADER) throw damaged('a member has no local header');
    const start = offset + LOCAL_HEADER_BYTES + u16le(header, 26) + u16le(header, 28);
    const data = slice(this.zip, start, entry.compressedSize);
    if (!this.#opened.has(entry)) this.overlap.claim(data.size);
    this.#opened.add(entry);
    return method === STORED || data.size === 0 ? data : inflate(data, 'deflate-raw', this.budget);
  }
}

/** Reads the central directory of a zip. Each entry counts towards the budget's `members`. */
export async function openZip(input: Uint8Array | ByteSource, budget: Budget = new Budget()): Promise<ZipArchive> {
  const reader = await ZipReader.open(asRange(input), budget);
  budget.spend('members', reader.entries.length);
  return reader;
}
