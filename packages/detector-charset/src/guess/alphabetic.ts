// Reads bytes as the words of one language in one single-byte charset.
import { CODE_PAGES } from '../generated/code-pages.js';
import type { Language } from './language.js';
import { firstOwnSymbol, GAP, LETTER_STEP, numberAt } from './model.js';
import { isAsciiLetter, isDigit } from './sample.js';
import {
  ALIEN,
  ASCII_COSTS,
  CROWDED_SIGN,
  DRAWING,
  INVALID,
  OTHER_SIGN,
  POWER_OF_METRE,
  REPEATED_SIGN,
  SIGN_COSTS,
  type SignCosts,
} from './signs.js';

/** Which of a to z it is, in a language of another script. */
export const ASCII_LETTER = 3;
/** An accent that the language does not have, on top of the cost of the bare letter. */
const FOREIGN_ACCENT = 10;
/** A vowel point or the like that the training text had too few of. */
const RARE_MARK = 6;
/** A letter beyond ASCII right after a digit: that is where units and currencies stand. */
const LETTER_AFTER_DIGIT = 3;
/** What a capital costs when the place of a letter is not looked at. */
const CAPITAL = 1;
/** The cost of a bare Latin letter, likewise. */
const BARE_LETTER = 3;

const [CASELESS, LOWER, UPPER] = [0, 1, 2];
// The states of a word are those three, for its last letter, and that of two capitals or more.
const ALL_UPPER = 3;
/** The cost of a caseless, small and capital letter in each state. */
const CASE_COSTS = Float32Array.of(...[0, 0.3, 1.3], ...[0, 0, 7], ...[0, 0.1, 2.5], ...[0, 5, 0]);

/** A character as one language sees it. */
export interface Glyph {
  /** `GAP` for a sign; `SKIPPED` for a mark that the letters around it do not depend on. */
  symbol: number;
  letterCase: number;
  /** On top of what the language asks for `symbol`. */
  surcharge: number;
  sign: SignCosts | undefined;
  /** Its cost when its neighbours are not looked at. */
  roughCost: number;
  code: number;
}

const SKIPPED = -1;

interface Character {
  lower: string;
  letterCase: number;
  /** The ASCII letter that it is made from, or 0. */
  base: number;
  isMark: boolean;
  /** What it costs in a language that lacks it. */
  sign: SignCosts;
}

function signOf(text: string): SignCosts {
  if (text < '\xa0' || text === '\ufffd') return INVALID;
  if (text >= '\u2500' && text <= '\u25a0') return DRAWING;
  // Of the scripts in these charsets, only Hebrew, Arabic and Thai have no case.
  return text.toUpperCase() !== text.toLowerCase() || (text >= '\u0590' && text < '\u0e80') ? ALIEN : OTHER_SIGN;
}

const MARKS = /[\u0300-\u036f\u05b0-\u05bd\u05bf-\u05c2\u064b-\u0652]/;
const characters = new Map<string, Character>();

function characterOf(text: string): Character {
  let character = characters.get(text);
  if (!character) {
    const lower = text.toLowerCase()[0] as string;
    const letterCase = lower !== text ? UPPER : text.toUpperCase() !== text ? LOWER : CASELESS;
    const base = lower.normalize('NFD').charCodeAt(0);
    const sign = SIGN_COSTS.get(text) ?? signOf(text);
    character = { lower, letterCase, base: isAsciiLetter(base) ? base : 0, isMark: MARKS.test(text), sign };
    characters.set(text, character);
  }
  return character;
}

function glyphOf(text: string, { tables: { isLatin, letters, singles } }: Language): Glyph {
  const { lower, letterCase, base, isMark, sign } = characterOf(text);
  const code = text.charCodeAt(0);
  const letter = (symbol: number, surcharge: number, cost: number): Glyph => {
    const roughCost = surcharge + cost + (letterCase === UPPER ? CAPITAL : 0);
    return { symbol, letterCase, surcharge, sign: undefined, roughCost, code };
  };
  const own = letters.indexOf(lower);
  if (own >= 0) return letter(firstOwnSymbol(isLatin) + own, 0, numberAt(singles, own) * LETTER_STEP);
  if (isMark && !isLatin) return letter(SKIPPED, RARE_MARK, 0);
  // Turkish İ is the capital of plain i.
  if (base > 0 && isLatin)
    return letter(base - 0x60, text === 'İ' && letters.includes('ı') ? 0 : FOREIGN_ACCENT, BARE_LETTER);
  const roughCost = Math.min(sign[0], sign[1], sign[2], sign[3]);
  return { symbol: GAP, letterCase: CASELESS, surcharge: 0, sign, roughCost, code };
}

export class AlphabeticReader {
  readonly #page: string;
  readonly #glyphs: (Glyph | undefined)[] = new Array(128);
  /** The symbol of the capital I, whose small letter has no dot in Turkish. */
  readonly #capitalI: number;

  constructor(
    readonly charset: string,
    readonly language: Language,
    /** What the charset and the language cost for being rare. */
    readonly prior: number,
  ) {
    this.#page = CODE_PAGES[charset] as string;
    this.#capitalI = language.name === 'tr' ? glyphOf('ı', language).symbol : 0x49 - 0x40;
  }

  glyph(highByte: number): Glyph {
    const index = highByte - 0x80;
    this.#glyphs[index] ??= glyphOf(this.#page[index] as string, this.language);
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
    const isAfterLetter = this.#isLetter(before);
    const cost = (sign as SignCosts)[(isAfterLetter ? 2 : 0) + Number(this.#isLetter(words[at + 1] ?? 0))] as number;
    return before >= 0x80 && !isAfterLetter && sign !== DRAWING ? cost + CROWDED_SIGN : cost;
  }

  /** The cost of the words, each of which is followed by a gap; or any cost above `limit`. */
  cost(words: Uint8Array, limit: number): number {
    const { language } = this;
    const { isLatin } = language.tables;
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
