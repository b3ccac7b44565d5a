import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import {
  type DetectOptions,
  type DetectorRegistry,
  type FilePath,
  FilesniffError,
  type FileType,
  type Strategy,
} from '@filesniff/core';
import { getDefaultRegistry } from '../default-registry.js';
import { matcherOf } from './patterns.js';
import { linkAt, typeOfSpecialFile } from './special-files.js';
import { type Path, textIfValid, type Visit, Walker } from './walk.js';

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
  /** For a symbolic link that was not followed: what it names, and whether that leads nowhere. */
  link?: { target: string; broken: boolean };
} & ({ type: FileType; error?: undefined } | { error: FilesniffError; type?: undefined });

const DEFAULT_MAX_DEPTH = 256;
/** Files are read synchronously, which is several times faster; other work gets a turn this often. */
const FILES_PER_TURN = 64;

const isOnePath = (paths: unknown): paths is FilePath =>
  typeof paths === 'string' || paths instanceof URL || ArrayBuffer.isView(paths);

function toPath(path: FilePath): Path {
  if (path instanceof URL) return fileURLToPath(path);
  return typeof path === 'string' ? path : textIfValid(Buffer.from(path));
}

function placeOf({ path }: Visit): Pick<ScanEntry, 'path' | 'pathBytes'> {
  return typeof path === 'string' ? { path } : { path: path.toString(), pathBytes: path };
}

function failed(visit: Visit, cause: unknown): ScanEntry {
  const place = placeOf(visit);
  if (cause instanceof FilesniffError) return { ...place, error: cause };
  const message = `Cannot read ${place.path}: ${(cause as Error).message}`;
  return { ...place, error: new FilesniffError('ERR_IO', message, { path: place.path, cause }) };
}

function identify(visit: Visit, registry: DetectorRegistry, options: DetectOptions): ScanEntry | Promise<ScanEntry> {
  if ('error' in visit) return failed(visit, visit.error);
  const found = (type: FileType): ScanEntry => Object.assign(placeOf(visit), { type });
  try {
    if (visit.kind.isSymbolicLink()) return { ...found(typeOfSpecialFile(visit.kind)), link: linkAt(visit.path) };
    if (!visit.kind.isFile()) return found(typeOfSpecialFile(visit.kind));
    return found(registry.detectFileSync(visit.path, options));
  } catch (error) {
    if ((error as FilesniffError).code !== 'ERR_ASYNC_DETECTOR') return failed(visit, error);
    return registry.detectFile(visit.path, options).then(found, (cause) => failed(visit, cause));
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
  let files = 0;
  for await (const root of isOnePath(paths) ? [paths] : paths) {
    for (const visit of walker.walk(toPath(root))) {
      if (++files % FILES_PER_TURN === 0) await setImmediate();
      signal?.throwIfAborted();
      yield identify(visit, registry, { strategy });
    }
  }
  signal?.throwIfAborted();
}
