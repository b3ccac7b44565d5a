import { u32le } from '@filesniff/core';
import { Candidate } from './candidate.js';
import type { MagicFormat, Signature } from './format.js';
import type { Term } from './signature.js';

export const byRank = (a: Candidate, b: Candidate): number => b.rank - a.rank;

const wordOf = (bytes: readonly number[], at: number): number => u32le(Uint8Array.from(bytes.slice(at, at + 4)), 0);

/** The signatures that share one byte at one offset. They are parsed on first use: a short process needs few. */
export class Bucket {
  readonly #entries: [MagicFormat, Signature | undefined][] = [];
  #candidates: Candidate[] | undefined = undefined;
  /** For each candidate, the mask and value of the four bytes from `offset`, which turn most away at one glance. */
  #words: Int32Array | undefined = undefined;

  /** The bytes that may follow the shared one, as bits modulo 32. Known after the first `collect`. */
  followers = 0;

  constructor(
    private readonly offset: number,
    private readonly allowsText: boolean,
  ) {}

  add(format: MagicFormat, signature: Signature | undefined): void {
    this.#entries.push([format, signature]);
  }

  /** Best first. */
  get candidates(): readonly Candidate[] {
    this.#candidates ??= this.#entries.map((entry) => new Candidate(...entry, this.allowsText)).sort(byRank);
    return this.#candidates;
  }

  /** Adds the candidates whose first term matches. */
  collect(head: Uint8Array, matches: Candidate[]): void {
    this.#words ??= this.#readWords();
    const words = this.#words;
    const word = u32le(head, this.offset);
    for (let at = 0; at < words.length; at += 2) {
      if ((word & (words[at] as number)) !== words[at + 1]) continue;
      const candidate = this.candidates[at >> 1] as Candidate;
      if (candidate.opens(head)) matches.push(candidate);
    }
  }

  #readWords(): Int32Array {
    const terms = this.candidates.map((candidate) => candidate.terms[0] as Term);
    for (const { masks, values, offset } of terms) {
      const next = this.offset - offset + 1;
      this.followers |= masks[next] === 0xff ? 1 << (values[next] as number) : -1;
    }
    return Int32Array.from(
      terms.flatMap(({ masks, values, offset }) => [
        wordOf(masks, this.offset - offset),
        wordOf(values, this.offset - offset),
      ]),
    );
  }
}
