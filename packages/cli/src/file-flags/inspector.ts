import { fileURLToPath } from 'node:url';
import { type ByteSource, type DetectorRegistry, type FileType, sourceFromBytes } from '@filesniff/core';
import { ByteCollector } from '@filesniff/core/internal';
import { parseLayeredName } from 'filesniff/filename';
import type { ScanEntry } from 'filesniff/scan';
import { type Flags, hasAny } from '../flags.js';
import { exactPath, isRegularFile, type Row } from '../row.js';
import { noteAccessTime } from './access-time.js';
import { ExcludedTests } from './excluded-tests.js';
import { brokenLinkError } from './failures.js';
import { FindingFilter } from './finding-filter.js';
import { furtherMatches } from './further-matches.js';
import { withSource } from './sources.js';

type Outcome = Omit<Row, 'path'>;

const READABLE_SPECIAL_FILES = ['inode/blockdevice', 'inode/chardevice', 'inode/fifo'];

/** Does what a plain scan does not: --explain, and the flags of `file` that change what is read or tested. */
export class Inspector {
  /** Whether it needs to go over the bytes more than once, or to see every verdict. */
  readonly readsTwice: boolean;
  /** Whether regular files are opened here, and not by the scan. */
  readonly opensFiles: boolean;
  readonly #tests: ExcludedTests;
  readonly #filter: FindingFilter | undefined;

  constructor(
    private readonly flags: Flags,
    private readonly registry: DetectorRegistry,
  ) {
    this.readsTwice = hasAny(flags, ['explain', 'keep-going']);
    this.opensFiles = this.readsTwice || hasAny(flags, ['preserve-date']);
    this.#tests = new ExcludedTests(flags, registry);
    if (flags['keep-going'] || !this.#tests.isEmpty) this.#filter = new FindingFilter(registry, this.#tests);
  }

  /** What to say instead of the scan's answer, if anything. */
  async file(entry: ScanEntry): Promise<Outcome | undefined> {
    const { flags, registry } = this;
    const isSpecial = flags['special-files'] && READABLE_SPECIAL_FILES.includes(entry.type?.mime ?? '');
    const linkError = entry.link?.broken && brokenLinkError(entry, flags);
    if (linkError) return { type: undefined, error: linkError };
    if (!isSpecial && !(this.opensFiles && isRegularFile(entry))) return undefined;

    const path = exactPath(entry);
    const options = { maxBytes: registry.limits.streamBytes, keepsAccessTime: flags['preserve-date'] === true };
    const restoreAccessTime = this.noteAccessTime(path);
    try {
      return await withSource(path, options, (source) => this.#examine(source, entry.path));
    } catch (error) {
      return { type: undefined, error: error as Error };
    } finally {
      restoreAccessTime?.();
    }
  }

  async stream(chunks: AsyncIterable<Uint8Array>): Promise<Outcome> {
    const { streamBytes } = this.registry.limits;
    const held = new ByteCollector(streamBytes);
    for await (const chunk of chunks) {
      held.add(chunk);
      if (held.length > streamBytes) break;
    }
    return this.#examine(sourceFromBytes(held.bytes, { complete: held.length <= streamBytes }), this.flags.name);
  }

  async member(layeredName: string, detect: () => Promise<FileType>): Promise<Outcome> {
    const { base } = parseLayeredName(layeredName);
    const restoreAccessTime = this.noteAccessTime(/^file:/i.test(base) ? fileURLToPath(base) : base);
    try {
      const type = await detect();
      return { type, further: await this.#further(type, detect) };
    } finally {
      restoreAccessTime?.();
    }
  }

  /** Under --preserve-date, the function that puts the file's access time back. */
  noteAccessTime(path: string | Buffer): (() => void) | undefined {
    return this.flags['preserve-date'] ? noteAccessTime(path) : undefined;
  }

  /** Every row passes through here last. */
  finish(row: Row): Row {
    return row.type && !this.#tests.isEmpty ? this.#tests.applyTo(row, row.type) : row;
  }

  async #examine(source: ByteSource, name: string | undefined): Promise<Outcome> {
    const { flags, registry } = this;
    const options = { name, strategy: flags.strategy };
    const outcome = flags.explain
      ? await registry.explain(source, options)
      : { type: await registry.detect(source, options) };
    const detectAgain = (): Promise<FileType> => registry.detect(source, { strategy: 'content-only' });
    return { ...outcome, further: await this.#further(outcome.type, detectAgain) };
  }

  async #further(first: FileType, detect: () => Promise<FileType>): Promise<Row['further']> {
    const filter = this.flags['keep-going'] && this.#filter;
    if (!filter) return undefined;
    return furtherMatches(first, this.registry.types, (known) => filter.passingOver(known, detect));
  }
}
