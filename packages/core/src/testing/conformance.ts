import type { FileTypeDetector } from '../detector.js';
import { FilesniffError, messageOf } from '../errors.js';
import type { Plugin } from '../plugins/plugin.js';
import { DetectorRegistry } from '../registry.js';
import type { DetectOptions, FileType } from '../result.js';
import { NO_BYTES } from '../sources/byte-source.js';
import { chunked, MeteredSource, randomBytes } from './inputs.js';

export interface ConformanceSample {
  bytes: Uint8Array;
  /** The expected type. Leave it out for a near miss, which the detector must not answer. */
  mime?: string;
  charset?: string;
  /** The file's name, for a detector that reads names. */
  name?: string;
}

export interface ConformanceOptions {
  /** The plugins that it refines, needs or has rules for. */
  plugins?: readonly Plugin[];
  /** The most that one detection may read beyond the head, even of a huge file. 1 MiB unless given. */
  maxReadBytes?: number;
  /** Every prefix up to this length is tried, and a spread of longer ones. 4096 unless given. */
  truncations?: number;
  /** How many random inputs to try. 200 unless given. */
  randomInputs?: number;
}

export interface ConformanceProblem {
  check: 'expected' | 'truncation' | 'empty' | 'random' | 'unchanged' | 'read-budget' | 'agreement';
  /** The index of the sample, if one is concerned. */
  sample?: number;
  message: string;
}

/** Resolves to what is wrong, if anything. */
type Check = () => Promise<string | undefined>;

const LONG_TRUNCATIONS = 32;
const RANDOM_INPUT_BYTES = 4096;
const HUGE_FILE_BYTES = 2 ** 32;
const STREAM_CHUNKS = 61;

const isPlugin = (subject: FileTypeDetector | Plugin): subject is Plugin => 'contribute' in subject;

function* prefixLengths(size: number, every: number): Generator<number> {
  const stride = Math.ceil(size / LONG_TRUNCATIONS);
  for (let length = 0; length < size; length += length < every ? 1 : stride) yield length;
}

class Examiner {
  readonly #registry: DetectorRegistry;
  /** The same chain without the subject. */
  readonly #baseline: DetectorRegistry;
  readonly #strategy: DetectOptions['strategy'];

  constructor(
    subject: FileTypeDetector | Plugin,
    private readonly options: ConformanceOptions,
  ) {
    const { plugins } = options;
    this.#baseline = new DetectorRegistry({ plugins });
    this.#registry = new DetectorRegistry({ plugins });
    if (isPlugin(subject)) this.#registry.use(subject);
    else this.#registry.register(subject);
    this.#strategy = this.#registry.list().every(({ basis }) => basis === 'name') ? 'name-only' : undefined;
  }

  /** Detectors get a copy, so that one that writes to its input cannot spoil the other checks. */
  #detect(bytes: Uint8Array, name?: string): Promise<FileType> {
    return this.#registry.detect(Uint8Array.from(bytes), { name, strategy: this.#strategy });
  }

  async staysOut(bytes: Uint8Array, what: string, name?: string): ReturnType<Check> {
    const { mime } = await this.#detect(bytes, name);
    const others = await this.#baseline.detect(bytes, { name, strategy: this.#strategy });
    return mime === others.mime ? undefined : `it took ${what} for ${mime}`;
  }

  async expected({ bytes, mime, charset, name }: ConformanceSample): ReturnType<Check> {
    if (mime === undefined) return this.staysOut(bytes, 'a near miss', name);
    const type = await this.#detect(bytes, name);
    if (type.mime !== this.#registry.types.canonical(mime)) return `expected ${mime}, got ${type.mime}`;
    return charset === undefined || type.charset === charset ? undefined : `expected ${charset}, got ${type.charset}`;
  }

  async truncation({ bytes, name }: ConformanceSample): ReturnType<Check> {
    const copy = Uint8Array.from(bytes);
    for (const length of prefixLengths(bytes.length, this.options.truncations ?? 4096)) {
      try {
        await this.#registry.detect(copy.subarray(0, length), { name, strategy: this.#strategy });
      } catch (error) {
        return `on the first ${length} bytes: ${messageOf(error)}`;
      }
    }
    return undefined;
  }

  async random(): ReturnType<Check> {
    for (let seed = 1; seed <= (this.options.randomInputs ?? 200); seed++) {
      const problem = await this.staysOut(randomBytes(RANDOM_INPUT_BYTES, seed), `random bytes (seed ${seed})`);
      if (problem) return problem;
    }
    return undefined;
  }

  async unchanged({ bytes, name }: ConformanceSample): ReturnType<Check> {
    const copy = Uint8Array.from(bytes);
    await this.#registry.detect(copy, { name });
    const changed = copy.findIndex((byte, index) => byte !== bytes[index]);
    return changed < 0 ? undefined : `it changed byte ${changed} of its input`;
  }

  async readBudget({ bytes, name }: ConformanceSample): ReturnType<Check> {
    const { maxReadBytes = 1024 * 1024 } = this.options;
    for (const size of [bytes.length, HUGE_FILE_BYTES]) {
      const source = new MeteredSource(bytes, size, this.#registry.headBytes);
      await this.#registry.detect(source, { name });
      if (source.bytesRead > maxReadBytes) {
        return `it read ${source.bytesRead} bytes of a file of ${size}; the budget is ${maxReadBytes}`;
      }
    }
    return undefined;
  }

  async agreement({ bytes, name }: ConformanceSample): ReturnType<Check> {
    const registry = this.#registry;
    const options = { name, strategy: this.#strategy };
    const expected = await this.#detect(bytes, name);
    const shifted = new Uint8Array(bytes.length + 4).fill(0xaa);
    shifted.set(bytes, 3);
    const chunks = chunked(Uint8Array.from(bytes), Math.ceil(bytes.length / STREAM_CHUNKS));
    const kinds: Record<string, () => FileType | Promise<FileType>> = {
      'a view into a larger buffer': () => registry.detect(shifted.subarray(3, -1), options),
      'a Blob': () => registry.detect(new Blob([Uint8Array.from(bytes)]), options),
      'a stream': async () => (await registry.detectStream(chunks, options)).type,
      'a synchronous call': () => {
        try {
          return registry.detectSync(Uint8Array.from(bytes), options);
        } catch (error) {
          if (error instanceof FilesniffError && error.code === 'ERR_ASYNC_DETECTOR') return expected;
          throw error;
        }
      },
    };
    for (const [kind, detect] of Object.entries(kinds)) {
      const { mime, charset, limit } = await detect();
      // A stream too long to hold back may rightly get a broader answer.
      if (limit === 'streamBytes' || (mime === expected.mime && charset === expected.charset)) continue;
      return `${kind} gives ${mime} where bytes give ${expected.mime}`;
    }
    return undefined;
  }
}

/** Runs a detector or plugin through the contract of `FileTypeDetector`, and lists what is wrong. */
export async function checkConformance(
  subject: FileTypeDetector | Plugin,
  samples: readonly ConformanceSample[],
  options: ConformanceOptions = {},
): Promise<ConformanceProblem[]> {
  const examiner = new Examiner(subject, options);
  const problems: ConformanceProblem[] = [];
  const run = async (check: ConformanceProblem['check'], work: Check, sample?: number): Promise<void> => {
    const message = await work().catch(messageOf);
    if (message !== undefined) problems.push(sample === undefined ? { check, message } : { check, sample, message });
  };
  await run('empty', () => examiner.staysOut(NO_BYTES, 'empty input'));
  await run('random', () => examiner.random());
  for (const [index, sample] of samples.entries()) {
    await run('expected', () => examiner.expected(sample), index);
    await run('truncation', () => examiner.truncation(sample), index);
    await run('unchanged', () => examiner.unchanged(sample), index);
    await run('read-budget', () => examiner.readBudget(sample), index);
    await run('agreement', () => examiner.agreement(sample), index);
  }
  return problems;
}

/** As `checkConformance`, but rejects with all the problems in one message. It suits any test runner. */
export async function assertConforms(
  subject: FileTypeDetector | Plugin,
  samples: readonly ConformanceSample[],
  options?: ConformanceOptions,
): Promise<void> {
  const problems = await checkConformance(subject, samples, options);
  if (problems.length === 0) return;
  const lines = problems.map(({ check, sample, message }) => {
    return `  ${check}${sample === undefined ? '' : `, sample ${sample}`}: ${message}`;
  });
  throw new Error(`"${subject.id}" breaks the detector contract:\n${lines.join('\n')}`);
}
