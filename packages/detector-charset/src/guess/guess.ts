// Guesses a legacy charset on four principles, of which the first three are those of Firefox's chardetng:
// 1. Only words with a high byte can tell charsets apart, so only they are scored.
// 2. A byte that is no character, or the wrong kind of character for its place, all but rules a charset out.
// 3. A rare charset needs more evidence than a common one.
// 4. Each charset is read in each of its languages, and the reading that is likeliest as text wins.
// All costs are negative natural logarithms of probabilities, so they add up.
import { CODE_PAGES } from '../generated/code-pages.js';
import type { AlphabeticReader } from './alphabetic.js';
import { EAST_ASIAN_READERS } from './east-asian.js';
import { letterListCost } from './letter-list.js';
import { type Sample, sampleOf } from './sample.js';
import { READERS, shortlist } from './shortlist.js';

/** ASCII words hint at the language, but may as well be the English headings of a table in any language. */
const CONTEXT_WEIGHT = 0.4;
const MOST_CONTEXT_GAIN = 8;
const MOST_CONTEXT_COST = 2;
/** For other scripts than Latin: what each ASCII word costs, and each that is in the same phrase as a scored word. */
const CONTEXT_WORD = 0.5;
const ASCII_NEIGHBOUR = 1.5;
/** Text in another alphabet that never has two letters in a row. */
const ONLY_LONE_LETTERS = 6;
/** With fewer words than this, the language is too unsure to name a rarer charset that gives the same text. */
const LEAST_WORDS_FOR_LANGUAGE = 6;

const LONGEST_LETTER_LIST = 32;

/** What a byte of noise costs, and how much less the words must cost in all to vouch for text. */
const NOISE_PER_BYTE = Math.log(256);
const VOUCHING_MARGIN = 6;

export interface Guess {
  charset: string;
  readsAsWords: boolean;
  costPerByte: number;
}

const MIXED_WESTERN = READERS[0] as AlphabeticReader;

function cheapestReading({ words, context, contextWords, asciiNeighbours }: Sample): [charset: string, cost: number] {
  const otherScript = Math.min(MOST_CONTEXT_COST, contextWords * CONTEXT_WORD) + asciiNeighbours * ASCII_NEIGHBOUR;
  let charset = MIXED_WESTERN.charset;
  let least = contextWords > 0 && words.length <= LONGEST_LETTER_LIST ? letterListCost(words) : Infinity;
  for (const reader of EAST_ASIAN_READERS) {
    const cost = reader.prior + otherScript + reader.cost(words, least - reader.prior - otherScript);
    if (cost < least) [charset, least] = [reader.charset, cost];
  }
  const hasRun = words.some((byte, at) => byte >= 0x80 && (words[at + 1] as number) >= 0x80);
  const otherAlphabet = otherScript + (hasRun ? 0 : ONLY_LONE_LETTERS);
  const usualContext = MIXED_WESTERN.cost(context, Infinity);
  for (const reader of shortlist(words)) {
    const { isLatin } = reader.language.alphabet;
    let cost = reader.prior + (isLatin ? -MOST_CONTEXT_GAIN : otherAlphabet);
    cost += reader.cost(words, least - cost);
    if (isLatin && cost < least) {
      const hint =
        (reader.cost(context, usualContext + MOST_CONTEXT_COST / CONTEXT_WEIGHT) - usualContext) * CONTEXT_WEIGHT;
      cost += MOST_CONTEXT_GAIN + Math.max(-MOST_CONTEXT_GAIN, Math.min(MOST_CONTEXT_COST, hint));
    }
    if (cost < least) [charset, least] = [reader.charset, cost];
  }
  return [charset, least];
}

function readsAsWestern(words: Uint8Array, charset: string): boolean {
  const [page, western] = [CODE_PAGES[charset], CODE_PAGES[MIXED_WESTERN.charset] as string];
  return words.every((byte) => byte < 0x80 || page?.[byte - 0x80] === western[byte - 0x80]);
}

/** The likeliest charset of text that is neither ASCII nor Unicode. */
export function guessCharset(bytes: Uint8Array): Guess {
  const sample = sampleOf(bytes);
  const [likeliest, cost] = cheapestReading(sample);
  const isWestern = sample.wordCount < LEAST_WORDS_FOR_LANGUAGE && readsAsWestern(sample.words, likeliest);
  const charset = isWestern ? MIXED_WESTERN.charset : likeliest;
  // The gap after each word was not scored.
  let length = 0;
  for (let at = 0; at < sample.words.length; at++) if ((sample.words[at] as number) > 0x20) length++;
  return { charset, readsAsWords: cost + VOUCHING_MARGIN < length * NOISE_PER_BYTE, costPerByte: cost / length };
}
