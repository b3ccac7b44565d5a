import { Candidate } from './candidate.js';
import type { MagicFormat, Signature } from './format.js';

/** Of equal ranks, the one nearer the start of the file goes first, then the one earlier in the table. */
export const byRank = (a: Candidate, b: Candidate): number => b.rank - a.rank || a.order - b.order;

/** The signatures that share their first bytes. They are parsed on first use: a short process needs few. */
export class Bucket {
  readonly #entries: [format: MagicFormat, signature: Signature | undefined, order: number][] = [];
  #candidates: Candidate[] | undefined = undefined;

  constructor(private readonly allowsText: boolean) {}

  add(format: MagicFormat, signature: Signature | undefined, order: number): void {
    this.#entries.push([format, signature, order]);
  }

  /** Best first. */
  get candidates(): readonly Candidate[] {
    this.#candidates ??= this.#entries.map((entry) => new Candidate(...entry, this.allowsText)).sort(byRank);
    return this.#candidates;
  }

  /** Adds the candidates whose first term matches. */
  collect(head: Uint8Array, matches: Candidate[]): void {
    const { candidates } = this;
    for (let index = 0; index < candidates.length; index++) {
      const candidate = candidates[index] as Candidate;
      if (candidate.opens(head)) matches.push(candidate);
    }
  }
}
