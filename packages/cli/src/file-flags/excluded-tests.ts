import type { DetectionInput, DetectorRegistry, FileType, Types } from '@filesniff/core';
import { type Flags, UsageError } from '../flags.js';
import type { Row } from '../row.js';

/** The tests of `file`. As there, `text` is `ascii`, and `apptype`, `elf` and `tokens` change no media type. */
const TESTS = 'apptype ascii cdf compress csv elf encoding json soft tar text tokens'.split(' ');
const JSON_TYPES = ['application/json', 'application/x-ndjson'];
const TABLE_TYPES = ['text/csv', 'text/tab-separated-values'];
const UNKNOWN = 'application/octet-stream';

/** What -e leaves out. A detector that is named by its id leaves the registry. */
export class ExcludedTests {
  readonly #excluded = new Set<string>();
  readonly #types: Types;

  constructor(flags: Flags, registry: DetectorRegistry) {
    this.#types = registry.types;
    const ids = registry.list().map(({ id }) => id);
    const named = flags['exclude-test'] ?? [];
    for (const name of new Set([...named, ...(flags['exclude-quiet'] ?? [])])) {
      if (TESTS.includes(name)) this.#excluded.add(name === 'text' ? 'ascii' : name);
      else if (ids.includes(name)) registry.unregister(name);
      else if (named.includes(name)) {
        const known = [...new Set([...TESTS, ...ids])].join(', ');
        const hint = flags.recursive ? '' : '. To leave out files, --exclude needs --recursive';
        throw new UsageError(`unknown test "${name}"; expected one of ${known}${hint}`);
      }
    }
  }

  get isEmpty(): boolean {
    return this.#excluded.size === 0;
  }

  /** Whether a detector is not to run at all: without `compress`, a compressed file is not unpacked. */
  skips(detector: string, { found }: DetectionInput): boolean {
    const unpacks = detector === 'zip' && found !== undefined && !this.#types.isA(found, 'application/zip');
    return unpacks && this.#excluded.has('compress');
  }

  /** Whether every test by which `file` would find this type is left out. */
  withholds(detector: string, mime: string): boolean {
    return !this.isEmpty && this.#testsThatFind(detector, mime).every((test) => this.#excluded.has(test));
  }

  /** Takes out of a finished row what no one finding put there. */
  applyTo(row: Row, type: FileType): Row {
    const reduced = this.#reduced(type);
    const isKept = (mime: string): boolean => mime !== reduced.mime && !this.#isExcludedText(mime);
    return { ...row, type: reduced, further: row.further?.filter(({ mime }) => isKept(mime)) };
  }

  #testsThatFind(detector: string, mime: string): string[] {
    if (detector === 'ole') return ['cdf'];
    if (mime === 'application/x-ole-storage') return ['cdf', 'soft'];
    if (mime === 'application/x-tar') return ['tar', 'soft'];
    if (mime === 'text/plain') return ['ascii'];
    if (this.#isAny(mime, JSON_TYPES)) return ['json'];
    return this.#isAny(mime, TABLE_TYPES) ? ['csv'] : ['soft'];
  }

  #isAny(mime: string, families: readonly string[]): boolean {
    return families.some((family) => this.#types.isA(mime, family));
  }

  #isExcludedText(mime: string): boolean {
    const hasOwnTest = this.#isAny(mime, [...JSON_TYPES, ...TABLE_TYPES]);
    return this.#excluded.has('ascii') && this.#types.isA(mime, 'text/plain') && !hasOwnTest;
  }

  #reduced(type: FileType): FileType {
    const excluded = this.#excluded;
    let reduced: FileType = {
      ...type,
      inner: type.inner && !excluded.has('compress') ? this.#reduced(type.inner) : undefined,
    };
    if (this.#isExcludedText(type.mime)) {
      const description = this.#types.get(UNKNOWN)?.description ?? UNKNOWN;
      const { charset, mismatches } = reduced;
      reduced = { mime: UNKNOWN, description, charset, basis: 'none', confidence: 'guess', mismatches };
    }
    if (excluded.has('encoding')) reduced.charset = undefined;
    return reduced;
  }
}
