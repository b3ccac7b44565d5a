import {
  type DetectionInput,
  type DetectorRegistry,
  type FileTypeDetector,
  type Finding,
  isReading,
  type Reading,
} from '@filesniff/core';
import type { ExcludedTests } from './excluded-tests.js';

type Reply = ReturnType<FileTypeDetector['detect']>;
type Sieve = (finding: Finding | undefined) => Finding | undefined;

/** The signature detector can go on to its next signature where a finding is not wanted. */
interface Resumable {
  detectWanted?(input: DetectionInput, wants: (finding: Finding) => boolean): Reply;
}

function* afterReading(reading: Reading<Finding | undefined>, sieve: Sieve): Reading<Finding | undefined> {
  return sieve(yield* reading);
}

function sieved(reply: Reply, sieve: Sieve): Reply {
  if (reply instanceof Promise) return reply.then(sieve);
  return isReading(reply) ? afterReading(reply, sieve) : sieve(reply);
}

/** Takes over a registry's detectors and withholds some of their findings, so that the chain goes on without them. */
export class FindingFilter {
  #passedOver: ReadonlySet<string> = new Set();
  /** A name would bring the withheld type back, or be called a lie for claiming it, so these inputs have none. */
  readonly #withheldFrom = new WeakSet<DetectionInput>();

  constructor(
    registry: DetectorRegistry,
    private readonly tests: ExcludedTests,
  ) {
    for (const detector of registry.list()) {
      const { id, basis, refines, headBytes, types } = detector;
      const filtered: FileTypeDetector = {
        id,
        basis,
        refines,
        headBytes,
        detect: (input) => this.#ask(detector, input),
      };
      registry.replace(id, filtered);
      // Only now, or the registry would enter them again, above the definitions of a config.
      Object.assign(filtered, { types });
    }
  }

  /** Runs one detection in which these types are not found. */
  async passingOver<Result>(mimes: ReadonlySet<string>, detect: () => Promise<Result>): Promise<Result> {
    this.#passedOver = mimes;
    try {
      return await detect();
    } finally {
      this.#passedOver = new Set();
    }
  }

  #ask(detector: FileTypeDetector & Resumable, input: DetectionInput): Reply {
    if (detector.basis === 'name') return this.#withheldFrom.has(input) ? undefined : detector.detect(input);
    if (this.tests.skips(detector.id, input)) {
      this.#withheldFrom.add(input);
      return undefined;
    }
    const wants = ({ mime }: Finding): boolean => {
      if (mime === undefined) return true;
      const type = input.types.canonical(mime);
      const isWithheld = this.#passedOver.has(type) || this.tests.withholds(detector.id, type);
      if (isWithheld) this.#withheldFrom.add(input);
      return !isWithheld;
    };
    if (detector.detectWanted) return detector.detectWanted(input, wants);
    return sieved(detector.detect(input), (finding) => {
      if (!finding || wants(finding)) return finding;
      return finding.charset ? { charset: finding.charset } : undefined;
    });
  }
}
