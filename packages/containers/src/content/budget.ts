import { FilesniffError } from '@filesniff/core';

/** What one call may cost, over all levels of nesting together. */
export interface ArchiveLimits {
  /** Entries looked at, folders and links included. */
  members: number;
  /** Bytes unpacked. Packed data that is longer than what it gives counts with its own length. */
  bytes: number;
  /** The size of anything that must be held in memory whole, such as a zip inside compressed data. */
  heldBytes: number;
  /** A tar's long names and pax headers: of one member, and of all together beyond 4 KiB each. */
  headerBytes: number;
  /** Bytes unpacked to tell what packed members hold, beyond 100 times the size of the archive. */
  innerBytes?: number;
}

export type ArchiveLimit = keyof ArchiveLimits | 'depth' | 'nameLength';

/** Several times what a tar member's long name, times and attributes usually take. */
const HEADER_BYTES_PER_MEMBER = 4096;
/** More than logs and tables shrink by. */
export const INNER_BYTES_PER_BYTE = 100;
const MIB = 1024 * 1024;

export const DEFAULT_ARCHIVE_LIMITS: Readonly<Required<ArchiveLimits>> = Object.freeze({
  members: 100_000,
  bytes: 1024 * MIB,
  heldBytes: 64 * MIB,
  headerBytes: MIB,
  innerBytes: 2 * MIB,
});

export class LimitError extends FilesniffError {
  constructor(
    readonly limit: ArchiveLimit,
    value: number,
  ) {
    super('ERR_LIMIT', `Stopped at the limit "${limit}", which is ${value}`);
  }
}

export function damaged(problem: string, cause?: unknown): FilesniffError {
  return new FilesniffError('ERR_IO', `The archive is damaged: ${problem}`, { cause });
}

export function checkedCount(name: string, value: number, least: number): number {
  if ((Number.isSafeInteger(value) || value === Number.POSITIVE_INFINITY) && value >= least) return value;
  throw new FilesniffError('ERR_INVALID_ARGUMENT', `"${name}" must be a whole number, ${least} or more; got ${value}`);
}

/** What is left of the limits. Readers that are given one budget share it, so nesting cannot multiply the cost. */
export class Budget {
  readonly limits: Required<ArchiveLimits> = { ...DEFAULT_ARCHIVE_LIMITS };
  readonly #spent = { members: 0, bytes: 0, headerBytes: 0 };

  constructor(
    overrides: Partial<ArchiveLimits> = {},
    readonly signal?: AbortSignal,
  ) {
    for (const [name, value] of Object.entries(overrides)) {
      if (!Object.hasOwn(this.limits, name)) {
        const known = Object.keys(this.limits).join(', ');
        throw new FilesniffError('ERR_INVALID_ARGUMENT', `Unknown limit "${name}"; expected one of ${known}`);
      }
      if (value !== undefined) this.limits[name as keyof ArchiveLimits] = checkedCount(name, value, 0);
    }
  }

  get membersLeft(): number {
    return this.limits.members - this.#spent.members;
  }

  get bytesLeft(): number {
    return this.limits.bytes - this.#spent.bytes;
  }

  /** Headers pack a thousand times smaller and are dear to read, so not every member may have the longest. */
  get #headerBytesLeft(): number {
    const { members, headerBytes } = this.#spent;
    return this.limits.headerBytes + members * HEADER_BYTES_PER_MEMBER - headerBytes;
  }

  /** Whether a limit on the whole call has been passed. */
  get isExhausted(): boolean {
    return this.membersLeft < 0 || this.bytesLeft < 0 || this.#headerBytesLeft < 0;
  }

  spend(limit: 'members' | 'bytes' | 'headerBytes', amount: number): void {
    this.signal?.throwIfAborted();
    this.#spent[limit] += amount;
    if (limit !== 'headerBytes') this.check(limit, this.#spent[limit]);
    else if (this.#headerBytesLeft < 0) throw new LimitError(limit, this.limits[limit]);
  }

  check(limit: keyof ArchiveLimits, amount: number): void {
    if (amount > this.limits[limit]) throw new LimitError(limit, this.limits[limit]);
  }
}
