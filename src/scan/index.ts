import { isUtf8 } from 'node:buffer';
import { fileURLToPath } from 'node:url';
import { type DetectorRegistry, type FilePath, FilesniffError, type FileType, type Strategy } from '@filesniff/core';
import { getDefaultRegistry } from '../default-registry.js';
import { matcherOf } from './patterns.js';
import { typeOfSpecialFile } from './special-files.js';
import { type Visit, Walker } from './walk.js';

export interface ScanOptions {
  /** Wildcards for files inside folders. One with a `/` matches the path below the folder, any other the name. */
  include?: readonly string[];
  /** As `include`, and a folder that matches is not entered. */
  exclude?: readonly string[];
  followLinks?: boolean;
  /** Levels of folders to enter, 256 unless given; a deeper folder is reported as an error. 0 enters none. */
  maxDepth?: number;
  registry?: DetectorRegistry;
  strategy?: Strategy;
  signal?: AbortSignal;
}

export type ScanEntry = {
  path: string;
  /** The exact path, where it is not valid UTF-8 and `path` only resembles it. */
  pathBytes?: Uint8Array;
} & ({ type: FileType; error?: undefined } | { error: FilesniffError; type?: undefined });

const DEFAULT_MAX_DEPTH = 256;
/** Files being read at once: enough to keep the thread pool busy. */
const CONCURRENT_FILES = 16;

const isOnePath = (paths: unknown): paths is FilePath =>
  typeof paths === 'string' || paths instanceof URL || ArrayBuffer.isView(paths);

function toBytes(path: FilePath): Buffer {
  if (path instanceof URL) return Buffer.from(fileURLToPath(path));
  return typeof path === 'string' ? Buffer.from(path) : Buffer.from(path);
}

async function identify(visit: Visit, registry: DetectorRegistry, strategy: Strategy | undefined): Promise<ScanEntry> {
  const path = visit.path.toString();
  const place = isUtf8(visit.path) ? { path } : { path, pathBytes: visit.path };
  try {
    if ('error' in visit) throw visit.error;
    if (!visit.kind.isFile()) return { ...place, type: typeOfSpecialFile(visit.kind) };
    return { ...place, type: await registry.detectFile(place.pathBytes ?? path, { strategy }) };
  } catch (cause) {
    if (cause instanceof FilesniffError) return { ...place, error: cause };
    const message = `Cannot read ${path}: ${(cause as Error).message}`;
    return { ...place, error: new FilesniffError('ERR_IO', message, { path, cause }) };
  }
}

/** Identifies files, and the files inside folders. What cannot be read is an entry with an `error`; the scan goes on. */
export async function* scan(
  paths: FilePath | Iterable<FilePath> | AsyncIterable<FilePath>,
  options: ScanOptions = {},
): AsyncGenerator<ScanEntry, void> {
  const { include = [], exclude = [], followLinks = false, maxDepth = DEFAULT_MAX_DEPTH, strategy, signal } = options;
  const registry = options.registry ?? getDefaultRegistry();
  const [isIncluded, isExcluded] = [matcherOf(include), matcherOf(exclude)];
  const walker = new Walker({
    followLinks,
    maxDepth,
    wantsFile: (relative) => (include.length === 0 || isIncluded(relative)) && !isExcluded(relative),
    wantsFolder: (relative) => !signal?.aborted && !isExcluded(relative),
  });
  const pending: Promise<ScanEntry>[] = [];
  const oldest = async (): Promise<ScanEntry> => {
    const entry = await (pending.shift() as Promise<ScanEntry>);
    signal?.throwIfAborted();
    return entry;
  };
  try {
    for await (const root of isOnePath(paths) ? [paths] : paths) {
      for await (const visit of walker.walk(toBytes(root))) {
        if (pending.push(identify(visit, registry, strategy)) >= CONCURRENT_FILES) yield await oldest();
      }
    }
    while (pending.length > 0) yield await oldest();
    signal?.throwIfAborted();
  } finally {
    // A scan that is left early has closed its files by the time it returns.
    await Promise.all(pending);
  }
}
