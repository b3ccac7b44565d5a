// Reads bytes as the words of one language in one single-byte charset.
import { CODE_PAGES } from '../generated/code-pages.js';
import { CASELESS, type Glyph, glyphOf, LOWER, SKIPPED, UPPER } from './glyph.js';
import type { Language } from './language.js';
import { GAP } from './model.js';
import { isAsciiLetter, isDigit } from './sample.js';
import { ALIEN, ASCII_COSTS, CROWDED_SIGN, DRAWING, INVALID, POWER_OF_METRE, REPEATED_SIGN } from './signs.js';

/** Which of a to z it is, in a language of another script. */
export const ASCII_LETTER = 3;
/** A letter beyond ASCII right after a digit: that is where units and currencies stand. */
const LETTER_AFTER_DIGIT = 3;

const APOSTROPHE = 0x2019;

/** The state of a word is the case of its last letter, or this after two capitals or more. */
const ALL_UPPER = 3;
/** The cost of a caseless, small and capital letter in each state. */
const CASE_COSTS = Float32Array.of(...[0, 0.3, 1.3], ...[0, 0, 7], ...[0, 0.1, 2.5], ...[0, 5, 0]);

export class AlphabeticReader {
  readonly page: string;
  readonly #glyphs: (Glyph | undefined)[] = new Array(128);
  /** The symbol of the capital I, whose small letter has no dot in Turkish. */
  readonly #capitalI: number;

  constructor(
    readonly charset: string,
    readonly language: Language,
    /** What the charset and the language cost for being rare. */
    readonly prior: number,
  ) {
    this.page = CODE_PAGES[charset] as string;
    this.#capitalI = language.name === 'tr' ? glyphOf('ı', language.alphabet).symbol : 0x49 - 0x40;
  }

  glyph(highByte: number): Glyph {
    const index = highByte - 0x80;
    this.#glyphs[index] ??= glyphOf(this.page[index] as string, this.language.alphabet);
    return this.#glyphs[index];
  }

  #isLetter(byte: number): boolean {
    return byte < 0x80 ? isAsciiLetter(byte) : this.glyph(byte).symbol !== GAP;
  }

  #costOfSign(words: Uint8Array, at: number, { code, sign }: Glyph): number {
    const before = at > 0 ? (words[at - 1] as number) : 0;
    if (before === words[at] && sign !== INVALID && sign !== ALIEN) return REPEATED_SIGN;
    if (before === 0x6d && (code === 0xb2 || code === 0xb3) && !this.#isLetter(words[at + 1] ?? 0))
      return POWER_OF_METRE;
    // As in `1990’s`.
    const isAfterLetter = this.#isLetter(before) || (code === APOSTROPHE && isDigit(before));
    const cost = sign[(isAfterLetter ? 2 : 0) + Number(this.#isLetter(words[at + 1] ?? 0))] as number;
    return before >= 0x80 && !isAfterLetter && sign !== DRAWING ? cost + CROWDED_SIGN : cost;
  }

  /** The cost of the words, each of which is followed by a gap; or any cost above `limit`. */
  cost(words: Uint8Array, limit: number): number {
    const { language } = this;
    const { isLatin } = language.alphabet;
    let first = GAP;
    let second = GAP;
    let state = CASELESS;
    let cost = 0;
    for (let at = 0; at < words.length && cost <= limit; at++) {
      const byte = words[at] as number;
      let symbol = GAP;
      let letterCase = CASELESS;
      if (byte >= 0x80) {
        const glyph = this.glyph(byte);
        ({ symbol, letterCase } = glyph);
        cost += symbol === GAP ? this.#costOfSign(words, at, glyph) : glyph.surcharge;
        if (symbol !== GAP && at > 0 && isDigit(words[at - 1] as number)) cost += LETTER_AFTER_DIGIT;
        if (symbol === SKIPPED) {
          if (second === GAP || words[at - 1] === byte) cost += ALIEN[0];
          continue;
        }
      } else if (isAsciiLetter(byte)) {
        symbol = !isLatin ? 1 : byte === 0x49 ? this.#capitalI : byte & 0x1f;
        letterCase = byte & 0x20 ? LOWER : UPPER;
        if (!isLatin) cost += ASCII_LETTER;
      } else cost += ASCII_COSTS[byte] as number;

      if (symbol !== GAP || second !== GAP) cost += language.cost(first, second, symbol);
      cost += CASE_COSTS[state * 3 + letterCase] as number;
      state = letterCase === UPPER && state >= UPPER ? ALL_UPPER : letterCase;
      first = symbol === GAP ? GAP : second;
      second = symbol;
    }
    return cost;
  }
}
