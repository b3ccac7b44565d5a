import { isUtf8 } from 'node:buffer';
import { type Dirent, lstatSync, opendirSync, type Stats, statSync } from 'node:fs';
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

/** A path is bytes only where it is not valid UTF-8. */
export type Path = string | Buffer;

export type Visit = { path: Path; kind: Kind } | { path: Path; error: unknown };

interface Entry {
  name: Path;
  label: string;
  kind: Kind;
}

/** Entries are sorted in batches, so that a huge folder needs no more memory than this many. */
const BATCH_ENTRIES = 4096;

export const textIfValid = (bytes: Buffer): Path => (isUtf8(bytes) ? bytes.toString() : bytes);

function joined(folder: Path, name: Path): Path {
  const separator = folder.toString().endsWith(sep) ? '' : sep;
  if (typeof folder === 'string' && typeof name === 'string') return folder + separator + name;
  return Buffer.concat([folder, separator, name].map((part) => Buffer.from(part)));
}

function* entriesOf(folder: Path): Generator<Entry> {
  const byName = (a: Entry, b: Entry): number => (a.label < b.label ? -1 : 1);
  const directory = opendirSync(folder, { encoding: 'buffer' as BufferEncoding, bufferSize: 256 });
  const next = (): Dirent<Buffer> | null => directory.readSync() as unknown as Dirent<Buffer> | null;
  try {
    let batch: Entry[] = [];
    for (let kind = next(); kind; kind = next()) {
      const name = textIfValid(kind.name);
      if (batch.push({ name, label: name.toString(), kind }) < BATCH_ENTRIES) continue;
      yield* batch.sort(byName);
      batch = [];
    }
    yield* batch.sort(byName);
  } finally {
    directory.closeSync();
  }
}

const identityOf = ({ dev, ino }: Stats): string => `${dev}:${ino}`;

export class Walker {
  /** The folders entered so far. Kept only when links are followed, as only links can loop. */
  readonly #entered = new Set<string>();

  constructor(private readonly options: WalkOptions) {}

  *walk(path: Path): Generator<Visit> {
    let kind: Kind;
    try {
      kind = this.#resolve(path, lstatSync(path));
    } catch (error) {
      yield { path, error };
      return;
    }
    if (kind.isDirectory() && this.options.maxDepth > 0) yield* this.#enter(path, '', 1);
    else yield { path, kind };
  }

  /** A link stays a link if it leads nowhere, or to a folder that has been entered. */
  #resolve(path: Path, kind: Kind): Kind {
    if (!this.options.followLinks || !kind.isSymbolicLink()) return kind;
    try {
      const target = statSync(path);
      return target.isDirectory() && this.#entered.has(identityOf(target)) ? kind : target;
    } catch {
      return kind;
    }
  }

  *#enter(folder: Path, below: string, depth: number): Generator<Visit> {
    const { followLinks, maxDepth, wantsFile, wantsFolder } = this.options;
    try {
      if (depth > maxDepth) throw new Error(`it lies more than ${maxDepth} folders deep`);
      if (followLinks) this.#entered.add(identityOf(statSync(folder)));
      for (const entry of entriesOf(folder)) {
        const path = joined(folder, entry.name);
        const relative = below + entry.label;
        const kind = this.#resolve(path, entry.kind);
        if (!kind.isDirectory()) {
          if (wantsFile(relative)) yield { path, kind };
        } else if (wantsFolder(relative)) yield* this.#enter(path, `${relative}/`, depth + 1);
      }
    } catch (error) {
      yield { path: folder, error };
    }
  }
}
