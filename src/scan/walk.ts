import type { Dirent, Stats } from 'node:fs';
import { lstat, opendir, stat } from 'node:fs/promises';
import { sep } from 'node:path';
import type { Kind } from './special-files.js';

export interface WalkOptions {
  followLinks: boolean;
  /** Levels of folders to enter; with 0, a folder is itself the result. */
  maxDepth: number;
  /** Both take the path below the starting folder, with forward slashes. */
  wantsFile(relative: string): boolean;
  wantsFolder(relative: string): boolean;
}

/** Paths are bytes, as a name need not be valid UTF-8. */
export type Visit = { path: Buffer; kind: Kind } | { path: Buffer; error: unknown };

/** Entries are sorted in batches, so that a huge folder needs no more memory than this many. */
const BATCH_ENTRIES = 4096;
const SEPARATOR = Buffer.from(sep);

async function* entriesOf(folder: Buffer): AsyncGenerator<Dirent<Buffer>[]> {
  const byName = (a: Dirent<Buffer>, b: Dirent<Buffer>): number => Buffer.compare(a.name, b.name);
  let batch: Dirent<Buffer>[] = [];
  for await (const entry of await opendir(folder, { encoding: 'buffer' as BufferEncoding, bufferSize: 256 })) {
    if (batch.push(entry as unknown as Dirent<Buffer>) < BATCH_ENTRIES) continue;
    yield batch.sort(byName);
    batch = [];
  }
  yield batch.sort(byName);
}

const identityOf = ({ dev, ino }: Stats): string => `${dev}:${ino}`;

export class Walker {
  /** The folders entered so far. Kept only when links are followed, as only links can loop. */
  readonly #entered = new Set<string>();

  constructor(private readonly options: WalkOptions) {}

  async *walk(path: Buffer): AsyncGenerator<Visit> {
    let kind: Kind;
    try {
      kind = await this.#resolve(path, await lstat(path));
    } catch (error) {
      yield { path, error };
      return;
    }
    if (kind.isDirectory() && this.options.maxDepth > 0) yield* this.#enter(path, '', 1);
    else yield { path, kind };
  }

  /** A link stays a link if it leads nowhere, or to a folder that has been entered. */
  async #resolve(path: Buffer, kind: Kind): Promise<Kind> {
    if (!kind.isSymbolicLink() || !this.options.followLinks) return kind;
    const target = await stat(path).catch(() => undefined);
    return !target || (target.isDirectory() && this.#entered.has(identityOf(target))) ? kind : target;
  }

  async *#enter(folder: Buffer, below: string, depth: number): AsyncGenerator<Visit> {
    const { followLinks, maxDepth, wantsFile, wantsFolder } = this.options;
    const prefix = folder.at(-1) === SEPARATOR[0] ? folder : Buffer.concat([folder, SEPARATOR]);
    try {
      if (depth > maxDepth) throw new Error(`it lies more than ${maxDepth} folders deep`);
      if (followLinks) this.#entered.add(identityOf(await stat(folder)));
      for await (const batch of entriesOf(folder)) {
        for (const entry of batch) {
          const path = Buffer.concat([prefix, entry.name]);
          const relative = below + entry.name.toString();
          const kind = entry.isSymbolicLink() ? await this.#resolve(path, entry) : entry;
          if (!kind.isDirectory()) {
            if (wantsFile(relative)) yield { path, kind };
          } else if (wantsFolder(relative)) yield* this.#enter(path, `${relative}/`, depth + 1);
        }
      }
    } catch (error) {
      yield { path: folder, error };
    }
  }
}
