import { type DetectorRegistry, FilesniffError, type FileType } from '@filesniff/core';
import { formatLayeredName, type Layer } from '@filesniff/filename';
import { type ArchiveLimit, type Budget, INNER_BYTES_PER_BYTE, LimitError } from '../content/budget.js';
import { type Content, chunksOf, isRange, type Member, type Range } from '../content/content.js';
import { inflate } from '../content/inflate.js';
import { innerCostOf } from './inner-cost.js';
import { tarMembers } from './tar.js';
import { zipMembers } from './zip.js';

export interface ListedMember {
  /** A layered name, which `detectMember` takes if the archive is a file. */
  name: string;
  /** As the archive states it. */
  size: number;
  type: FileType;
  error?: undefined;
  /** Set on an archive that `depth` kept from being opened. */
  limit?: 'depth';
}

/** A member that could not be read, or an archive that could not be listed to its end. */
export interface UnreadMember {
  name: string;
  size?: undefined;
  type?: undefined;
  error: FilesniffError;
  /** Set if a limit was the cause. */
  limit?: ArchiveLimit;
}

export type MemberResult = ListedMember | UnreadMember;

type Scheme = 'zip' | 'tar' | 'tgz';

export interface Archive {
  scheme: Scheme;
  content: Content;
}

interface Identified {
  type: FileType;
  /** Still from its first byte. */
  content: Content;
  close(): Promise<unknown>;
}

/** The longest path of any system, which is that of Windows. */
const MAX_PATH_CHARACTERS = 32_767;
/** Of a longer one, a result shows this much. */
const SHOWN_CHARACTERS = 255;

/** `./a`, `/a` and `a` are extracted to the same place. */
const withoutRoot = (path: string): string => path.replace(/^(?:\.?\/)+/, '');

const shownPath = (path: string): string =>
  (path.length > MAX_PATH_CHARACTERS ? `${path.slice(0, SHOWN_CHARACTERS)}…` : path).replaceAll('\0', '\ufffd');

/** The state of one call: it identifies members, and opens those that are archives. */
export class Explorer {
  #innerBytesLeft = 0;

  constructor(
    private readonly registry: DetectorRegistry,
    private readonly budget: Budget,
    private readonly base: string,
  ) {}

  /** The outermost archive, by its content alone. */
  async open(content: Range): Promise<Archive> {
    this.#innerBytesLeft = this.budget.limits.innerBytes + content.size * INNER_BYTES_PER_BYTE;
    const { type } = await this.#identify(content, undefined);
    return this.#asArchive(type, content, []);
  }

  async *list(archive: Archive, outer: readonly Layer[], depth: number): AsyncGenerator<MemberResult> {
    try {
      for await (const member of this.#membersOf(archive)) {
        yield* this.#listMember(member, [...outer, { scheme: archive.scheme, path: member.path }], depth);
        if (this.budget.isExhausted || this.#innerBytesLeft < 0) return;
      }
    } catch (error) {
      yield this.#unread(outer, error);
    }
  }

  async find(archive: Archive, layers: readonly Layer[], level = 0): Promise<FileType> {
    const wanted = withoutRoot(layers[level]?.path ?? '');
    const reached = layers.slice(0, level + 1);
    for await (const member of this.#membersOf(archive)) {
      if (member.path.length > MAX_PATH_CHARACTERS || withoutRoot(member.path) !== wanted) continue;
      const { type, content, close } = await this.#identify(await member.open(), member.path);
      try {
        return level === layers.length - 1
          ? type
          : await this.find(this.#asArchive(type, content, reached), layers, level + 1);
      } finally {
        await close();
      }
    }
    const path = this.#nameOf(reached);
    const cause = Object.assign(new Error('no such member'), { code: 'ENOENT' });
    throw new FilesniffError('ERR_IO', `Cannot read ${path}: ${cause.message}`, { path, cause });
  }

  async *#listMember(member: Member, layers: readonly Layer[], depth: number): AsyncGenerator<MemberResult> {
    let identified: Identified | undefined;
    try {
      if (member.path.length > MAX_PATH_CHARACTERS) throw new LimitError('nameLength', MAX_PATH_CHARACTERS);
      if (member.path.includes('\0')) throw new FilesniffError('ERR_UNSUPPORTED', "The member's name holds a NUL");
      identified = await this.#identify(await member.open(), member.path);
      const { type, content } = identified;
      this.#innerBytesLeft -= await innerCostOf(type, content, member.size, this.budget);
      if (this.#innerBytesLeft < 0) throw new LimitError('innerBytes', this.budget.limits.innerBytes);
      const listed: ListedMember = { name: this.#nameOf(layers), size: member.size, type };
      const scheme = this.#schemeOf(type);
      const mayOpen = layers.length < depth;
      yield scheme && !mayOpen ? { ...listed, limit: 'depth' } : listed;
      if (scheme && mayOpen) yield* this.list({ scheme, content }, layers, depth);
    } catch (error) {
      yield this.#unread(layers, error);
    } finally {
      await identified?.close();
    }
  }

  async #identify(content: Content, name: string | undefined): Promise<Identified> {
    const options = {
      name,
      signal: this.budget.signal,
      strategy: name === undefined ? ('content-only' as const) : undefined,
    };
    if (isRange(content)) return { type: await this.registry.detect(content, options), content, close: async () => {} };
    const chunks = chunksOf(content);
    const { type, stream } = await this.registry.detectStream(chunks, options);
    return { type, content: stream, close: () => chunks.return(undefined) };
  }

  #schemeOf({ mime, inner }: FileType): Scheme | undefined {
    const { types } = this.registry;
    if (types.isA(mime, 'application/zip')) return 'zip';
    if (types.isA(mime, 'application/x-tar')) return 'tar';
    return types.isA(mime, 'application/gzip') && inner && types.isA(inner.mime, 'application/x-tar')
      ? 'tgz'
      : undefined;
  }

  #asArchive(type: FileType, content: Content, layers: readonly Layer[]): Archive {
    const scheme = this.#schemeOf(type);
    if (scheme) return { scheme, content };
    const path = this.#nameOf(layers);
    throw new FilesniffError('ERR_UNSUPPORTED', `${path} is ${type.mime}, not a zip, a tar or a gzipped tar`, { path });
  }

  #membersOf({ scheme, content }: Archive): AsyncGenerator<Member> {
    if (scheme === 'zip') return zipMembers(content, this.budget);
    return tarMembers(scheme === 'tar' ? content : inflate(content, 'gzip', this.budget), this.budget);
  }

  #nameOf(layers: readonly Layer[]): string {
    const printable = layers.map(({ scheme, path }) => ({ scheme, path: shownPath(path) }));
    return formatLayeredName({ base: this.base, layers: printable });
  }

  /** An abort, or a fault of ours, is no fact about a member. */
  #unread(layers: readonly Layer[], error: unknown): UnreadMember {
    this.budget.signal?.throwIfAborted();
    if (!(error instanceof FilesniffError)) throw error;
    const name = this.#nameOf(layers);
    return error instanceof LimitError ? { name, error, limit: error.limit } : { name, error };
  }
}
