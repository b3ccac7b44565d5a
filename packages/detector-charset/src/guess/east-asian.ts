// Reads bytes as Chinese, Japanese or Korean, by how common each character is.
import { ASCII_LETTER } from './alphabetic.js';
import { type EastAsianCharset as Charset, EAST_ASIAN_COSTS } from './charsets.js';
import { IDEOGRAPH_STEP, LETTER_STEP, numberAt } from './model.js';
import { CUT, isAsciiLetter, isDigit, within } from './sample.js';
import { ASCII_COSTS } from './signs.js';

// Required, for the same reason as the tables of languages.
const { BIG5, GB2312, HALF_WIDTH_KANA, JIS_X_0208, KS_X_1001 } =
  require('../generated/ideographs.js') as typeof import('../generated/ideographs.js');

const INVALID = 30;
/** A character from a vendor's or later addition to the national set. */
const ADDED = 15;
/** GBK adds the traditional characters, which are common enough. */
const ADDED_BY_GBK = 13;
const CUT_CHARACTER = 9;
const RUN_OF_CHARACTERS = 1.5;
const RUN_OF_HALF_WIDTH_KANA = 3;
/** An ASCII letter that touches a character: the usual look of misread western text. */
const CHANGE_OF_SCRIPT = 4;

const CELLS = 94;
const BIG5_CELLS = 157;
/** The table of half-width kana has a row and a column for each, after those for the edge of a word. */
const KANA_SYMBOLS = 64;

const isEuc = (byte: number): boolean => within(byte, 0xa1, 0xfe);
const isKana = (byte: number): boolean => within(byte, 0xa1, 0xdf);
const costAt = (table: string, index: number): number => numberAt(table, index) * IDEOGRAPH_STEP;
const eucCost = (table: string, lead: number, trail: number): number =>
  costAt(table, (lead - 0xa1) * CELLS + trail - 0xa1);
const kanaCost = (first: number, second: number): number =>
  numberAt(HALF_WIDTH_KANA, first * KANA_SYMBOLS + second) * LETTER_STEP;

/** The cost of two bytes as one character. The ranges are those of the Encoding Standard. */
const PAIR_COSTS: Record<Charset, (lead: number, trail: number) => number> = {
  shift_jis(lead, trail) {
    if (!within(trail, 0x40, 0xfc) || trail === 0x7f) return INVALID;
    if (within(lead, 0xfa, 0xfc)) return ADDED;
    if (!within(lead, 0x81, 0x9f) && !within(lead, 0xe0, 0xef)) return INVALID;
    return costAt(JIS_X_0208, (lead - (lead < 0xa0 ? 0x81 : 0xc1)) * 2 * CELLS + trail - (trail < 0x7f ? 0x40 : 0x41));
  },
  'euc-jp': (lead, trail) => (isEuc(lead) && isEuc(trail) ? eucCost(JIS_X_0208, lead, trail) : INVALID),
  'euc-kr'(lead, trail) {
    if (isEuc(lead) && isEuc(trail)) return eucCost(KS_X_1001, lead, trail);
    return within(lead, 0x81, 0xc6) && (isAsciiLetter(trail) || within(trail, 0x81, 0xfe)) ? ADDED : INVALID;
  },
  gb18030(lead, trail) {
    if (isEuc(lead) && isEuc(trail)) return eucCost(GB2312, lead, trail);
    const isAdded = within(lead, 0x81, 0xa0) || within(lead, 0xa8, 0xfe);
    return isAdded && within(trail, 0x40, 0xfe) && trail !== 0x7f ? ADDED_BY_GBK : INVALID;
  },
  big5(lead, trail) {
    if (!within(lead, 0x87, 0xfe) || !(within(trail, 0x40, 0x7e) || isEuc(trail))) return INVALID;
    if (!within(lead, 0xa1, 0xf9)) return ADDED;
    return costAt(BIG5, (lead - 0xa1) * BIG5_CELLS + trail - (trail < 0x7f ? 0x40 : 0x62));
  },
};

/** The length of the character of three or four bytes at `at`, else 0. */
function longLength(charset: Charset, words: Uint8Array, at: number): number {
  const [second, third] = [words[at + 1] as number, words[at + 2] ?? CUT];
  if (charset === 'euc-jp') return words[at] === 0x8f && isEuc(second) && isEuc(third) ? 3 : 0;
  return charset === 'gb18030' && isDigit(second) && third > 0x80 && isDigit(words[at + 3] ?? CUT) ? 4 : 0;
}

/** The length of the half-width kana at `at`, else 0. */
function kanaLength(charset: Charset, words: Uint8Array, at: number): number {
  if (charset === 'shift_jis') return Number(isKana(words[at] as number));
  return charset === 'euc-jp' && words[at] === 0x8e && isKana(words[at + 1] as number) ? 2 : 0;
}

const [OTHER, LATIN, WIDE] = [0, 1, 2];

/** The cost of the words, each of which is followed by a gap; or any cost above `limit`. */
function costIn(charset: Charset, words: Uint8Array, limit: number): number {
  const pairCost = PAIR_COSTS[charset];
  let cost = 0;
  let script = OTHER;
  let lastKana = 0;
  for (let at = 0, length = 1; at < words.length && cost <= limit; at += length) {
    const byte = words[at] as number;
    const next = byte >= 0x80 ? WIDE : isAsciiLetter(byte) ? LATIN : OTHER;
    if (next !== script && next !== OTHER) cost += RUN_OF_CHARACTERS + (script === OTHER ? 0 : CHANGE_OF_SCRIPT);
    script = next;

    length = kanaLength(charset, words, at);
    const kana = length > 0 ? (words[at + length - 1] as number) - 0xa0 : 0;
    if (kana > 0 || lastKana > 0) cost += kanaCost(lastKana, kana) + (lastKana === 0 ? RUN_OF_HALF_WIDTH_KANA : 0);
    lastKana = kana;
    if (kana > 0) continue;

    if (script !== WIDE) {
      length = 1;
      cost += script === LATIN ? ASCII_LETTER : (ASCII_COSTS[byte] as number);
      continue;
    }
    const trail = words[at + 1] as number;
    length = longLength(charset, words, at);
    cost += length > 0 ? ADDED + length : trail === CUT ? CUT_CHARACTER : pairCost(byte, trail);
    length ||= trail < 0x40 ? 1 : 2;
  }
  return cost;
}

export const EAST_ASIAN_READERS: readonly {
  charset: string;
  prior: number;
  cost(words: Uint8Array, limit: number): number;
}[] = (Object.keys(EAST_ASIAN_COSTS) as Charset[]).map((charset) => ({
  charset,
  prior: EAST_ASIAN_COSTS[charset],
  cost: (words, limit) => costIn(charset, words, limit),
}));
