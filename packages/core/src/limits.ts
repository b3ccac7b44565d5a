import { invalidArgument } from './errors.js';

/** What one detection may cost. Past a limit the answer is the broader type, with `limit` set to the limit's name. */
export interface Limits {
  /** Leading bytes that every detector gets in memory. */
  headBytes: number;
  /** Bytes read beyond the head, by all detectors together. */
  readBytes: number;
  /** Reads beyond the head, by all detectors together. */
  reads: number;
  /** Bytes of a stream that are held back, to be replayed, while detectors look ahead. */
  streamBytes: number;
  /** Bytes decoded in search of a root element or of the syntax of a text format. */
  textBytes: number;
  /** Bytes inflated from one archive member or compressed file. */
  inflateBytes: number;
  /** Entries looked at in the directory of one container. */
  entries: number;
  /** Steps along one chain of chunks, boxes, tags, directories or sectors. */
  chainLength: number;
  /** Levels of nesting followed inside one file. */
  nesting: number;
  /** Levels of compression looked through for `inner`. */
  innerDepth: number;
}

const KIB = 1024;
const MIB = 1024 * KIB;

export const DEFAULT_LIMITS: Readonly<Limits> = Object.freeze({
  headBytes: 8 * KIB,
  readBytes: 8 * MIB,
  reads: 1024,
  streamBytes: 4 * MIB,
  textBytes: 256 * KIB,
  inflateBytes: 1 * MIB,
  entries: 20_000,
  chainLength: 1024,
  nesting: 256,
  innerDepth: 2,
});

export function resolveLimits(overrides: Partial<Limits> = {}): Readonly<Limits> {
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(overrides)) {
    if (!Object.hasOwn(limits, name)) {
      throw invalidArgument(`Unknown limit "${name}"; expected one of ${Object.keys(limits).join(', ')}`);
    }
    if (value === undefined) continue;
    const least = name === 'headBytes' ? 1 : 0;
    if (!Number.isSafeInteger(value) || value < least) {
      throw invalidArgument(`The limit "${name}" must be a whole number, ${least} or more; got ${String(value)}`);
    }
    limits[name as keyof Limits] = value;
  }
  return Object.freeze(limits);
}
