// What a character beyond ASCII is to a language: one of its letters, a foreign letter, or a sign.
import { type Alphabet, firstOwnSymbol, GAP, LETTER_STEP, numberAt } from './model.js';
import { isAsciiLetter, within } from './sample.js';
import { ALIEN, DRAWING, INVALID, OTHER_SIGN, SIGN_COSTS, type SignCosts } from './signs.js';

/** An accent that the language does not have, on top of the cost of the bare letter. */
const FOREIGN_ACCENT = 10;
/** A vowel point or the like that the training text had too few of. */
const RARE_MARK = 6;
/** What a capital costs, and a bare Latin letter, when the place of a letter is not looked at. */
const CAPITAL = 1;
const BARE_LETTER = 3;

export const CASELESS = 0;
export const LOWER = 1;
export const UPPER = 2;
/** The symbol of a mark that the letters around it do not depend on. */
export const SKIPPED = -1;

export interface Character {
  lower: string;
  letterCase: number;
  /** The ASCII letter that it is made from, or 0. */
  base: number;
  isMark: boolean;
  /** What it costs in a language that lacks it, and the least of those costs. */
  sign: SignCosts;
  leastSign: number;
}

/** Combining accents, and the vowel points of Hebrew and Arabic. */
const MARKS = /[\u0300-\u036f\u05b0-\u05bd\u05bf-\u05c2\u064b-\u0652]/;

function signOf(code: number, letterCase: number): SignCosts {
  if (code < 0xa0 || code === 0xfffd) return INVALID;
  if (within(code, 0x2500, 0x25a0)) return DRAWING;
  // Of the scripts in these charsets, only Hebrew, Arabic and Thai have no case.
  return letterCase !== CASELESS || within(code, 0x590, 0xe7f) ? ALIEN : OTHER_SIGN;
}

const characters = new Map<string, Character>();

export function characterOf(text: string): Character {
  const known = characters.get(text);
  if (known) return known;
  const code = text.charCodeAt(0);
  const lower = text.toLowerCase()[0] as string;
  const letterCase = lower !== text ? UPPER : text.toUpperCase() !== text ? LOWER : CASELESS;
  const base = letterCase === CASELESS || within(code, 0x370, 0x52f) ? 0 : lower.normalize('NFD').charCodeAt(0);
  const sign = SIGN_COSTS.get(text) ?? signOf(code, letterCase);
  const leastSign = Math.min(sign[0], sign[1], sign[2], sign[3]);
  const character = {
    lower,
    letterCase,
    base: isAsciiLetter(base) ? base : 0,
    isMark: MARKS.test(text),
    sign,
    leastSign,
  };
  characters.set(text, character);
  return character;
}

/** The cost of a character when its neighbours are not looked at. */
export function roughCostOf(character: Character, { isLatin, letters, singles }: Alphabet): number {
  const own = letters.indexOf(character.lower);
  if (own >= 0) return numberAt(singles, own) * LETTER_STEP + (character.letterCase === UPPER ? CAPITAL : 0);
  if (!isLatin) return character.isMark ? RARE_MARK : character.leastSign;
  return character.base > 0 ? FOREIGN_ACCENT + BARE_LETTER : character.leastSign;
}

export interface Glyph {
  /** `GAP` for a sign. */
  symbol: number;
  letterCase: number;
  /** On top of what the language asks for `symbol`. */
  surcharge: number;
  sign: SignCosts;
  code: number;
}

export function glyphOf(text: string, { isLatin, letters }: Alphabet): Glyph {
  const { lower, letterCase, base, isMark, sign } = characterOf(text);
  const own = letters.indexOf(lower);
  const glyph = { symbol: GAP, letterCase, surcharge: 0, sign, code: text.charCodeAt(0) };
  if (own >= 0) glyph.symbol = firstOwnSymbol(isLatin) + own;
  else if (isMark && !isLatin) [glyph.symbol, glyph.surcharge] = [SKIPPED, RARE_MARK];
  else if (base > 0 && isLatin) {
    glyph.symbol = base - 0x60;
    // In Turkish, this is the capital of plain i.
    glyph.surcharge = text === 'İ' && letters.includes('ı') ? 0 : FOREIGN_ACCENT;
  } else glyph.letterCase = CASELESS;
  return glyph;
}
