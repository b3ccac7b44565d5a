// A first, rough pass over every pairing of a charset and a language, which looks at high bytes one at a time.
import { AlphabeticReader } from './alphabetic.js';
import { ALPHABETIC_CHARSETS, LANGUAGE_COSTS } from './charsets.js';
import { characterOf, roughCostOf } from './glyph.js';
import { languageNamed } from './language.js';
import { isAsciiLetter } from './sample.js';

/** A pairing stays in if its rough cost is within this of the best: so much, and so much more for each high byte. */
const MARGIN = 14;
const MARGIN_PER_BYTE = 0.5;
/** The pairings that stay in may read this many bytes between them, which bounds the time. */
const READING_BUDGET = 1500;
const LEAST_READERS = 8;
/** Latin alphabets seldom have two high bytes in a row, and other scripts seldom one next to an ASCII letter. */
const HIGH_PAIR_IN_LATIN = 1;
const MIXED_PAIR_IN_OTHERS = 3;

export const READERS: readonly AlphabeticReader[] = ALPHABETIC_CHARSETS.flatMap(([charset, cost, languages]) =>
  languages
    .split(' ')
    .map((name) => new AlphabeticReader(charset, languageNamed(name), cost + (LANGUAGE_COSTS[name] ?? 0))),
);

/** The pieces of a frame look dear one at a time, so these stay in whenever there is a rule. */
const FRAME_READERS = ['ibm437', 'ibm850', 'ibm866'].flatMap(
  (name) => READERS.find(({ charset }) => charset === name) ?? [],
);

const IS_LATIN = READERS.map(({ language }) => language.alphabet.isLatin);
const PRIORS = Float32Array.from(READERS, ({ prior }) => prior);
/** Where the hash of a reading starts, so that those of different languages differ. */
const LANGUAGES = READERS.map(({ language }) => language);
const SEEDS = Int32Array.from(LANGUAGES, (language) => LANGUAGES.indexOf(language));

/** For one high byte, its rough cost and its character to each reader. Filled when the byte is first met. */
const columns: ({ costs: Float32Array; codes: Uint16Array } | undefined)[] = new Array(256);

function columnOf(byte: number): { costs: Float32Array; codes: Uint16Array } {
  const column = { costs: new Float32Array(READERS.length), codes: new Uint16Array(READERS.length) };
  for (let index = 0; index < READERS.length; index++) {
    const { page, language } = READERS[index] as AlphabeticReader;
    column.costs[index] = roughCostOf(characterOf(page[byte - 0x80] as string), language.alphabet);
    column.codes[index] = page.charCodeAt(byte - 0x80);
  }
  columns[byte] = column;
  return column;
}

const counts = new Uint8Array(256);
const costs = new Float32Array(READERS.length);
const hashes = new Int32Array(READERS.length);

/** The readers that are worth a close look, likeliest first. Of those that read the same text, the commonest stays. */
export function shortlist(words: Uint8Array): AlphabeticReader[] {
  counts.fill(0);
  let hasRule = false;
  let inLatin = 0;
  let inOthers = 0;
  for (let at = 0, before = 0; at < words.length; before = words[at++] as number) {
    const byte = words[at] as number;
    // A rule is one sign, however long it is.
    const isRule = at > 1 && byte === before && byte === words[at - 2];
    hasRule ||= isRule && byte >= 0x80;
    if (isRule) continue;
    counts[byte] = (counts[byte] as number) + 1;
    if (byte >= 0x80 && before >= 0x80) inLatin += HIGH_PAIR_IN_LATIN;
    else if (Math.max(byte, before) >= 0x80 && isAsciiLetter(Math.min(byte, before))) inOthers += MIXED_PAIR_IN_OTHERS;
  }
  for (let index = 0; index < costs.length; index++) {
    costs[index] = (PRIORS[index] as number) + (IS_LATIN[index] ? inLatin : inOthers);
  }
  hashes.set(SEEDS);
  let margin = MARGIN;
  for (let byte = 0x80; byte <= 0xff; byte++) {
    const count = counts[byte] as number;
    if (count === 0) continue;
    margin += count * MARGIN_PER_BYTE;
    const { costs: byteCosts, codes } = columns[byte] ?? columnOf(byte);
    for (let index = 0; index < costs.length; index++) {
      costs[index] = (costs[index] as number) + count * (byteCosts[index] as number);
      hashes[index] = Math.imul(hashes[index] as number, 0x01000193) + (codes[index] as number);
    }
  }
  let best = Infinity;
  for (let index = 0; index < costs.length; index++) best = Math.min(best, costs[index] as number);

  const kept: number[] = [];
  for (let index = 0; index < costs.length; index++) {
    const cost = costs[index] as number;
    if (cost > best + margin || hashes.indexOf(hashes[index] as number) < index) continue;
    let place = kept.length;
    for (; place > 0 && (costs[kept[place - 1] as number] as number) > cost; place--)
      kept[place] = kept[place - 1] as number;
    kept[place] = index;
  }
  const affordable = Math.max(LEAST_READERS, READING_BUDGET / words.length);
  const readers = kept.slice(0, affordable).map((index) => READERS[index] as AlphabeticReader);
  return hasRule ? readers.concat(FRAME_READERS) : readers;
}
