import { type DetectionInput, type Finding, isReading, type Reading } from '@filesniff/core';
import { type Candidate, isInHead } from './candidate.js';
import type { CheckResult } from './format.js';
import { matchesAt, type Term } from './signature.js';
import type { SignatureIndex } from './signature-index.js';
import { looksLikeText } from './text-probe.js';

const NO_CANDIDATES: readonly Candidate[] = [];

/**
 * One pass over the candidates for an input: of each index, those that it looks up, then its late ones. Most inputs
 * need no read, and so no generator.
 */
export class Search {
  /** Two stages for each index. */
  #stage = -1;
  #candidates: readonly Candidate[] = NO_CANDIDATES;
  #position = 0;
  #isText: boolean | undefined = undefined;

  constructor(
    /** Each is asked for only when the search gets to it. */
    private readonly indexes: readonly (() => SignatureIndex)[],
    private readonly input: DetectionInput,
    /** The search goes on past a finding that this refuses. */
    private readonly wants?: (finding: Finding) => boolean,
  ) {}

  run(): Finding | undefined | Reading<Finding | undefined> {
    for (let candidate = this.#next(); candidate; candidate = this.#next()) {
      const result = this.#try(candidate);
      if (isReading(result)) return this.#runWithReads(candidate, result);
      const finding = candidate.findingFor(result, this.input.head);
      if (this.#ends(finding)) return finding;
    }
    return undefined;
  }

  *#runWithReads(first: Candidate, reading: Reading<CheckResult>): Reading<Finding | undefined> {
    const firstFinding = first.findingFor(yield* reading, this.input.head);
    if (this.#ends(firstFinding)) return firstFinding;
    for (let candidate = this.#next(); candidate; candidate = this.#next()) {
      const result = this.#try(candidate);
      const finding = candidate.findingFor(isReading(result) ? yield* result : result, this.input.head);
      // A read on another format's behalf, such as of the end of a stream, may have met a limit.
      if (this.#ends(finding)) return isReading(result) ? finding : { exact: true, ...finding };
    }
    return undefined;
  }

  #ends(finding: Finding | undefined): finding is Finding {
    return !!finding && (this.wants?.(finding) ?? true);
  }

  #try(candidate: Candidate): CheckResult | Reading<CheckResult> {
    if (candidate.isFar) return this.#tryFar(candidate);
    return candidate.check ? candidate.check.call(candidate.format, this.input) : true;
  }

  *#tryFar({ terms, check, format }: Candidate): Reading<CheckResult> {
    for (const term of terms) {
      if (isInHead(term)) continue;
      if (!matchesAt(term, yield { offset: term.offset, length: term.range + term.values.length }, 0)) return false;
    }
    const result = check ? check.call(format, this.input) : true;
    return isReading(result) ? yield* result : result;
  }

  /** The next candidate that the head does not rule out. */
  #next(): Candidate | undefined {
    const { head } = this.input;
    for (;;) {
      const isLate = (this.#stage & 1) === 1;
      while (this.#position < this.#candidates.length) {
        const candidate = this.#candidates[this.#position++] as Candidate;
        if (this.#fitsHead(candidate.terms, isLate ? 0 : 1) && !(candidate.needsBinary && this.#looksLikeText()))
          return candidate;
      }
      const index = this.indexes[++this.#stage >> 1]?.();
      if (!index) return undefined;
      this.#candidates =
        (this.#stage & 1) === 0
          ? index.lookUp(head)
          : index.hasLate
            ? index.late(this.#looksLikeText())
            : NO_CANDIDATES;
      this.#position = 0;
    }
  }

  #fitsHead(terms: readonly Term[], from: number): boolean {
    const { input } = this;
    for (let index = from; index < terms.length; index++) {
      const term = terms[index] as Term;
      if (
        isInHead(term)
          ? !matchesAt(term, input.head, term.offset)
          : term.offset >= (input.size ?? Number.POSITIVE_INFINITY)
      )
        return false;
    }
    return true;
  }

  #looksLikeText(): boolean {
    this.#isText ??= looksLikeText(this.input.head);
    return this.#isText;
  }
}
