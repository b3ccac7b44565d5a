import { existsSync, openAsBlob } from 'node:fs';
import { type DetectorRegistry, sourceFromBytes } from '@filesniff/core';
import { ByteCollector } from '@filesniff/core/internal';
import { type ScanEntry, scan } from 'filesniff/scan';
import { escapeStrayBytes } from './escape.js';
import type { Flags } from './flags.js';
import type { Row } from './reports.js';

/** A string was typed as an argument, and may be `-` or a layered name. Bytes came from a list, and are a path. */
export type Target = string | Buffer;

const LAYERED_NAME = /^[a-z]{2,}:.*!\//i;

const isSpecial = (target: Target): target is string =>
  typeof target === 'string' && (target === '-' || (LAYERED_NAME.test(target) && !existsSync(target)));

/** Turns what the user named into rows of output. */
export class RowSource {
  constructor(
    private readonly flags: Flags,
    private readonly registry: DetectorRegistry,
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
      yield* rows;
    } catch (error) {
      yield { path, error: error as Error };
    }
  }

  async *#files(paths: AsyncIterable<Target>): AsyncGenerator<Row> {
    const { flags, registry } = this;
    const { include, exclude, strategy, dereference: followLinks } = flags;
    const maxDepth = flags.recursive ? undefined : 0;
    for await (const entry of scan(paths, { include, exclude, strategy, followLinks, maxDepth, registry })) {
      const path = entry.pathBytes ? escapeStrayBytes(entry.pathBytes) : entry.path;
      const isFile = entry.type !== undefined && !entry.type.mime.startsWith('inode/');
      if (isFile && flags.explain) yield* this.#guarded(path, this.#explained(path, entry));
      else if (isFile && flags.members && this.#isArchive(entry)) yield* this.#guarded(path, this.#members(entry));
      else yield { path, type: entry.type, error: entry.error };
    }
  }

  #isArchive({ type }: ScanEntry): boolean {
    const isA = (mime: string | undefined, ancestor: string): boolean => this.registry.types.isA(mime ?? '', ancestor);
    const isTarInGzip = isA(type?.mime, 'application/gzip') && isA(type?.inner?.mime, 'application/x-tar');
    return isTarInGzip || isA(type?.mime, 'application/zip') || isA(type?.mime, 'application/x-tar');
  }

  async *#explained(path: string, entry: ScanEntry): AsyncGenerator<Row> {
    const explanation = await this.registry.explainFile(entry.pathBytes ?? entry.path, {
      strategy: this.flags.strategy,
    });
    yield { path, ...explanation };
  }

  async *#members(entry: ScanEntry): AsyncGenerator<Row> {
    const { listMembers } = await import('filesniff/archive');
    const input = entry.pathBytes ? await openAsBlob(Buffer.from(entry.pathBytes)) : entry.path;
    for await (const { name, ...outcome } of listMembers(input, { name: entry.path, registry: this.registry })) {
      yield { path: name, ...outcome };
    }
  }

  async *#member(name: string): AsyncGenerator<Row> {
    const { detectMember } = await import('filesniff/archive');
    yield { path: name, type: await detectMember(name, { registry: this.registry }) };
  }

  async *#standardInput(): AsyncGenerator<Row> {
    const { flags, registry } = this;
    const options = { name: flags.name, strategy: flags.strategy };
    if (flags.explain) {
      const { streamBytes } = registry.limits;
      const held = new ByteCollector(streamBytes);
      for await (const chunk of process.stdin) {
        held.add(chunk);
        if (held.length > streamBytes) break;
      }
      const source = sourceFromBytes(held.bytes, { complete: held.length <= streamBytes });
      yield { path: '-', ...(await registry.explain(source, options)) };
      return;
    }
    const { type, stream } = await registry.detectStream(process.stdin, options);
    stream.destroy();
    yield { path: '-', type };
  }
}
