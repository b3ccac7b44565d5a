import { existsSync, openAsBlob } from 'node:fs';
import type { DetectorRegistry, FileType } from '@filesniff/core';
import { type ScanEntry, scan } from 'filesniff/scan';
import type { Inspector } from './file-flags/index.js';
import type { Flags } from './flags.js';
import { exactPath, isRegularFile, type Row, shownPath } from './row.js';
import type { Target } from './targets.js';

const LAYERED_NAME = /^[a-z]{2,}:.*!\//i;

const isSpecial = (target: Target): target is string =>
  typeof target === 'string' && (target === '-' || (LAYERED_NAME.test(target) && !existsSync(target)));

/** Turns what the user named into rows of output. */
export class RowSource {
  constructor(
    private readonly flags: Flags,
    private readonly registry: DetectorRegistry,
    private readonly inspector: Inspector | undefined,
  ) {}

  async *rowsOf(targets: AsyncIterable<Target>): AsyncGenerator<Row> {
    const iterator = targets[Symbol.asyncIterator]();
    let step = await iterator.next();
    // A run of plain paths goes through one scan, which then knows the folders that it has entered.
    async function* plainPaths(): AsyncGenerator<Target> {
      for (; !step.done && !isSpecial(step.value); step = await iterator.next()) yield step.value;
    }
    try {
      while (!step.done) {
        if (isSpecial(step.value)) {
          yield* this.#guarded(step.value, step.value === '-' ? this.#standardInput() : this.#member(step.value));
          step = await iterator.next();
        } else yield* this.#files(plainPaths());
      }
    } finally {
      await iterator.return?.();
    }
  }

  async *#guarded(path: string, rows: AsyncIterable<Row>): AsyncGenerator<Row> {
    try {
      for await (const row of rows) yield this.inspector?.finish(row) ?? row;
    } catch (error) {
      yield { path, error: error as Error };
    }
  }

  async *#files(paths: AsyncIterable<Target>): AsyncGenerator<Row> {
    const { flags, registry, inspector } = this;
    const { include, exclude, dereference: followLinks } = flags;
    const maxDepth = flags.recursive ? undefined : 0;
    // Under name-only the scan opens nothing.
    const strategy = inspector?.opensFiles ? 'name-only' : flags.strategy;
    for await (const entry of scan(paths, { include, exclude, strategy, followLinks, maxDepth, registry })) {
      const path = shownPath(entry);
      const row = { path, type: entry.type, link: entry.link, error: entry.error, ...(await inspector?.file(entry)) };
      if (flags.members && isRegularFile(entry) && this.#isArchive(row))
        yield* this.#guarded(path, this.#members(entry));
      else yield inspector?.finish(row) ?? row;
    }
  }

  #isArchive({ type }: Row): boolean {
    const isA = (mime: string | undefined, ancestor: string): boolean => this.registry.types.isA(mime ?? '', ancestor);
    const isTarInGzip = isA(type?.mime, 'application/gzip') && isA(type?.inner?.mime, 'application/x-tar');
    return isTarInGzip || isA(type?.mime, 'application/zip') || isA(type?.mime, 'application/x-tar');
  }

  async *#members(entry: ScanEntry): AsyncGenerator<Row> {
    const { listMembers } = await import('filesniff/archive');
    const restoreAccessTime = this.inspector?.noteAccessTime(exactPath(entry));
    try {
      const input = entry.pathBytes ? await openAsBlob(Buffer.from(entry.pathBytes)) : entry.path;
      for await (const { name, ...outcome } of listMembers(input, { name: entry.path, registry: this.registry })) {
        yield { path: name, ...outcome };
      }
    } finally {
      restoreAccessTime?.();
    }
  }

  async *#member(name: string): AsyncGenerator<Row> {
    const { detectMember } = await import('filesniff/archive');
    const detect = (): Promise<FileType> => detectMember(name, { registry: this.registry });
    yield { path: name, ...((await this.inspector?.member(name, detect)) ?? { type: await detect() }) };
  }

  async *#standardInput(): AsyncGenerator<Row> {
    const { flags, registry, inspector } = this;
    if (inspector?.readsTwice) {
      yield { path: '-', ...(await inspector.stream(process.stdin)) };
      return;
    }
    const { type, stream } = await registry.detectStream(process.stdin, { name: flags.name, strategy: flags.strategy });
    stream.destroy();
    yield { path: '-', type };
  }
}
