import { LANGUAGES } from '../generated/languages.js';
import { firstOwnSymbol, type LanguageTables, LETTER_STEP, numberAt } from './model.js';

/** The cost of each letter of a language after the two before it. */
export class Language {
  readonly tables: LanguageTables;
  readonly #size: number;
  /** Where the symbols that follow each pair start in `thirds`. Most languages are never asked. */
  #starts: Uint16Array | undefined;

  constructor(readonly name: string) {
    this.tables = LANGUAGES[name] as LanguageTables;
    this.#size = firstOwnSymbol(this.tables.isLatin) + this.tables.letters.length;
  }

  #index(): Uint16Array {
    const { counts } = this.tables;
    const starts = new Uint16Array(counts.length + 1);
    for (let pair = 0, sum = 0; pair < counts.length; pair++) {
      sum += numberAt(counts, pair);
      starts[pair + 1] = sum;
    }
    this.#starts = starts;
    return starts;
  }

  cost(first: number, second: number, third: number): number {
    const starts = this.#starts ?? this.#index();
    const { pairs, surcharges, thirds, thirdCosts } = this.tables;
    const pair = first * this.#size + second;
    for (let at = starts[pair] as number, end = starts[pair + 1] as number; at < end; at++) {
      if (numberAt(thirds, at) === third) return numberAt(thirdCosts, at) * LETTER_STEP;
    }
    return (numberAt(surcharges, pair) + numberAt(pairs, second * this.#size + third)) * LETTER_STEP;
  }
}

const languages = new Map<string, Language>();

export function languageNamed(name: string): Language {
  const language = languages.get(name) ?? new Language(name);
  languages.set(name, language);
  return language;
}
