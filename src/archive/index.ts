import {
  type ArchiveInput,
  type ArchiveLimits,
  Budget,
  checkedCount,
  Explorer,
  LimitError,
  type MemberResult,
  openInput,
} from '@filesniff/containers/archive';
import { type DetectorRegistry, FilesniffError, type FileType } from '@filesniff/core';
import { parseLayeredName } from '@filesniff/filename';
import { getDefaultRegistry } from '../default-registry.js';

export type { ArchiveInput, ListedMember, MemberResult, UnreadMember } from '@filesniff/containers/archive';
export { type ArchiveLimits, DEFAULT_ARCHIVE_LIMITS } from '@filesniff/containers/archive';

export interface ArchiveOptions {
  /** Levels of archives to open, the outermost included: 1 for `listMembers` and 8 for `detectMember`, unless given. */
  depth?: number;
  limits?: Partial<ArchiveLimits>;
  registry?: DetectorRegistry;
  signal?: AbortSignal;
}

export interface ListOptions extends ArchiveOptions {
  /** What bytes or a Blob are called in layered names. */
  name?: string;
}

const MEMBER_DEPTH = 8;
/** A layered name has at most this many layers, and a zip that holds itself must end somewhere. */
const MAX_DEPTH = 32;
const SCHEMES = ['zip', 'jar', 'war', 'ear', 'tar', 'tgz'];

/**
 * The type of each file in a zip, a tar or a gzipped tar, without extracting any. It throws if the input cannot be
 * read or is no such archive; whatever goes wrong inside, a limit included, is a result with an `error`.
 */
export async function* listMembers(input: ArchiveInput, options: ListOptions = {}): AsyncGenerator<MemberResult, void> {
  const { registry = getDefaultRegistry(), depth = 1, signal } = options;
  const levels = Math.min(checkedCount('depth', depth, 1), MAX_DEPTH);
  const budget = new Budget(options.limits, signal);
  signal?.throwIfAborted();
  const { range, base, close } = await openInput(input, options.name);
  try {
    const explorer = new Explorer(registry, budget, base);
    yield* explorer.list(await explorer.open(range), [], levels);
  } finally {
    await close();
  }
}

/** The type of one member, by a layered name such as `zip:file:///a.zip!/b.txt`. */
export async function detectMember(name: string, options: ArchiveOptions = {}): Promise<FileType> {
  const { registry = getDefaultRegistry(), depth = MEMBER_DEPTH, signal } = options;
  const { base, layers } = parseLayeredName(name);
  if (layers.length === 0 || layers.some(({ path }) => path === '')) {
    throw new FilesniffError('ERR_INVALID_ARGUMENT', 'Expected the name of a member, such as zip:file:///a.zip!/b.txt');
  }
  if (layers.some(({ scheme }) => !SCHEMES.includes(scheme)) || /^(?!file:)[a-z][a-z0-9+.-]+:\/\//i.test(base)) {
    throw new FilesniffError('ERR_UNSUPPORTED', `Only local files and the schemes ${SCHEMES.join(', ')} can be read`);
  }
  if (layers.length > checkedCount('depth', depth, 1)) throw new LimitError('depth', depth);
  const budget = new Budget(options.limits, signal);
  signal?.throwIfAborted();
  const { range, close } = await openInput(base);
  try {
    const explorer = new Explorer(registry, budget, base);
    return await explorer.find(await explorer.open(range), layers);
  } finally {
    await close();
  }
}
