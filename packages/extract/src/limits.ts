import { invalidArgument } from './errors.js';

/** What one extraction may cost, its embedded files included. */
export interface ExtractionLimits {
  /** Bytes of input held in memory. */
  inputBytes: number;
  /** Bytes inflated from archives, compressed files and the parts of documents. */
  unpackedBytes: number;
  /** Characters of text. */
  outputChars: number;
  /** Levels of files inside files. */
  depth: number;
  embeddedFiles: number;
  /** Levels of elements, groups or records inside one file. */
  nesting: number;
  /** Elements, records or entries of one file that are held in memory at once. */
  elements: number;
  timeMs: number;
  /** Resident memory of one worker. It holds only with `isolate`. */
  memoryBytes: number;
}

const MIB = 1024 * 1024;
/** The longest delay that a timer takes. */
export const MAX_TIMER_MS = 2 ** 31 - 1;

export const DEFAULT_EXTRACTION_LIMITS: Readonly<ExtractionLimits> = Object.freeze({
  inputBytes: 256 * MIB,
  unpackedBytes: 256 * MIB,
  outputChars: 32 * MIB,
  depth: 8,
  embeddedFiles: 5000,
  nesting: 512,
  elements: 1_000_000,
  timeMs: 60_000,
  memoryBytes: 1024 * MIB,
});

export function checkedCount(what: string, value: number, least: number): number {
  if (value >= least && (Number.isSafeInteger(value) || value === Number.POSITIVE_INFINITY)) return value;
  throw invalidArgument(`${what} must be a whole number, ${least} or more; got ${String(value)}`);
}

export function resolveLimits(overrides: Partial<ExtractionLimits> = {}): Readonly<ExtractionLimits> {
  const limits = { ...DEFAULT_EXTRACTION_LIMITS };
  for (const [name, value] of Object.entries(overrides)) {
    if (!Object.hasOwn(limits, name)) {
      throw invalidArgument(`Unknown limit "${name}"; expected one of ${Object.keys(limits).join(', ')}`);
    }
    if (value === undefined) continue;
    // Finite, so that it survives arithmetic and JSON.
    limits[name as keyof ExtractionLimits] = Math.min(
      checkedCount(`The limit "${name}"`, value, 0),
      Number.MAX_SAFE_INTEGER,
    );
  }
  return Object.freeze(limits);
}
