import { ALPHABETS } from '../generated/alphabets.js';
import { type Alphabet, firstOwnSymbol, type LanguageTables, LETTER_STEP, numberAt } from './model.js';

// Required, so that it stays a file of its own: one that is all ASCII loads several times faster.
const { TABLES } = require('../generated/languages.js') as typeof import('../generated/languages.js');

/** The cost of each letter of a language after the two before it. */
export class Language {
  readonly alphabet: Alphabet;
  readonly #tables: LanguageTables;
  readonly #size: number;
  /** For each pair, a byte for its surcharge, one for its count, and then its start in `thirds`. Made on first need. */
  #entries: Int32Array | undefined;

  constructor(readonly name: string) {
    this.alphabet = ALPHABETS[name] as Alphabet;
    const own = (kind: keyof LanguageTables): string => TABLES[kind][name] as string;
    this.#tables = {
      pairs: own('pairs'),
      strides: own('strides'),
      counts: own('counts'),
      surcharges: own('surcharges'),
      thirds: own('thirds'),
      thirdCosts: own('thirdCosts'),
    };
    this.#size = firstOwnSymbol(this.alphabet.isLatin) + this.alphabet.letters.length;
  }

  #index(): Int32Array {
    const { strides, counts, surcharges } = this.#tables;
    const entries = new Int32Array(this.#size ** 2);
    for (let at = 0, pair = 0, start = 0; at < strides.length; at++) {
      const count = numberAt(counts, at);
      pair += numberAt(strides, at);
      entries[pair] = (start << 16) | (count << 8) | numberAt(surcharges, at);
      start += count;
    }
    this.#entries = entries;
    return entries;
  }

  cost(first: number, second: number, third: number): number {
    const entry = (this.#entries ?? this.#index())[first * this.#size + second] as number;
    const { pairs, thirds, thirdCosts } = this.#tables;
    for (let at = entry >> 16, end = at + ((entry >> 8) & 0xff); at < end; at++) {
      if (numberAt(thirds, at) === third) return numberAt(thirdCosts, at) * LETTER_STEP;
    }
    return ((entry & 0xff) + numberAt(pairs, second * this.#size + third)) * LETTER_STEP;
  }
}

const languages = new Map<string, Language>();

export function languageNamed(name: string): Language {
  const language = languages.get(name) ?? new Language(name);
  languages.set(name, language);
  return language;
}
