// Counts the letters of one language into the tables that src/guess/model.ts describes.
import { firstOwnSymbol, GAP, LETTER_STEP, ZERO } from '../src/guess/model.js';

/** A letter that is rarer than this is not part of the language's alphabet. */
const LEAST_LETTER_SHARE = 6e-5;
/** How many observations the shorter context is worth when a longer one is estimated. */
const PAIR_SMOOTHING = 8;
const TRIPLE_SMOOTHING = 30;
/** Unseen text is never as sure as the training text, so no letter costs more than this. */
const MOST_COST = 11;
/** Costs above this are rounded twice as coarsely, which makes the tables compress. */
const PRECISE_COST = 3;
/** Triples with a letter beyond ASCII are what tells charsets apart, so they are kept more readily. */
const HIGH_LETTER_WORTH = 8;

/** The largest number that a table holds in one ASCII character. */
const MAX_STRIDE = 0x7e - ZERO;

export const toTable = (numbers) => Array.from(numbers, (number) => String.fromCharCode(ZERO + number)).join('');

export function stepsOf(probability) {
  const steps = Math.max(0, Math.min(MOST_COST, -Math.log(probability))) / LETTER_STEP;
  return steps > PRECISE_COST / LETTER_STEP ? 2 * Math.round(steps / 2) : Math.round(steps);
}

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** The chances in each row of `counts`, drawn towards those that `fallback` gives for the row. */
function smooth(counts, size, weight, fallback) {
  const chances = new Float64Array(counts.length);
  for (let row = 0; row * size < counts.length; row++) {
    const total = sum(counts.subarray(row * size, (row + 1) * size));
    for (let column = 0; column < size; column++) {
      chances[row * size + column] = (counts[row * size + column] + weight * fallback(row, column)) / (total + weight);
    }
  }
  return chances;
}

/** `sequences` are pairs of a word's symbols and its weight. */
export function countSymbols(sequences, size) {
  const [singles, pairs, triples] = [1, 2, 3].map((power) => new Float64Array(size ** power));
  for (const [symbols, weight] of sequences) {
    let [first, second] = [GAP, GAP];
    for (const third of [...symbols, GAP]) {
      singles[third] += weight;
      pairs[second * size + third] += weight;
      triples[(first * size + second) * size + third] += weight;
      [first, second] = [second, third];
    }
  }
  const total = sum(singles);
  const singleChances = singles.map((count) => (count + 1) / total);
  const pairChances = smooth(pairs, size, PAIR_SMOOTHING, (_, column) => singleChances[column]);
  return { singleChances, pairChances, triples };
}

function alphabetOf(words, isEncodable) {
  const weights = new Map();
  for (const [word, weight] of words)
    for (const letter of word) weights.set(letter, (weights.get(letter) ?? 0) + weight);
  const least = sum([...weights.values()]) * LEAST_LETTER_SHARE;
  const letters = [...weights.keys()].filter((letter) => letter > '\x7f' && isEncodable(letter));
  return letters
    .filter((letter) => weights.get(letter) >= least)
    .sort()
    .join('');
}

/** `words` maps lower-case words to weights. The `maxTriples` triples that gain most over the pairs are kept. */
export function trainLetters(words, { isLatin, isEncodable, maxTriples }) {
  const letters = alphabetOf(words, isEncodable);
  const firstOwn = firstOwnSymbol(isLatin);
  const size = firstOwn + letters.length;
  const symbolOf = (letter) => {
    if (letter <= 'z') return isLatin ? letter.charCodeAt(0) - 0x60 : 1;
    return letters.includes(letter) ? firstOwn + letters.indexOf(letter) : undefined;
  };
  const sequences = [...words].map(([word, weight]) => [[...word].map(symbolOf), weight]);
  const known = sequences.filter(([symbols]) => !symbols.includes(undefined));
  const { singleChances, pairChances, triples } = countSymbols(known, size);
  const byPair = (pair, third) => pairChances[(pair % size) * size + third];
  const tripleChances = smooth(triples, size, TRIPLE_SMOOTHING, byPair);

  const gains = [];
  triples.forEach((count, triple) => {
    const [pair, third] = [Math.floor(triple / size), triple % size];
    const ratio = tripleChances[triple] / byPair(pair, third);
    const expected = count / ratio;
    const worth = Math.max(Math.floor(pair / size), pair % size, third) >= firstOwn ? HIGH_LETTER_WORTH : 1;
    if (count > 0) gains.push([triple, worth * (count * Math.log(ratio) - count + expected) * (ratio > 1 ? 1 : 0.5)]);
  });
  const kept = new Set(
    gains
      .sort((a, b) => b[1] - a[1])
      .slice(0, maxTriples)
      .map(([triple]) => triple),
  );

  const [strides, counts, surcharges, thirds, thirdCosts] = [[], [], [], [], []];
  for (let pair = 0, last = 0; pair < size * size; pair++) {
    const own = Array.from({ length: size }, (_, third) => third).filter((third) => kept.has(pair * size + third));
    const chances = own.map((third) => tripleChances[pair * size + third]);
    if (own.length === 0 && pair - last < MAX_STRIDE) continue;
    strides.push(pair - last);
    last = pair;
    counts.push(own.length);
    surcharges.push(stepsOf((1 - sum(chances)) / (1 - sum(own.map((third) => byPair(pair, third))))));
    thirds.push(...own);
    thirdCosts.push(...chances.map(stepsOf));
  }
  const ownChances = singleChances.subarray(firstOwn);
  const singles = toTable(ownChances.map((chance) => stepsOf(chance / sum(ownChances))));
  const tables = Object.entries({ pairs: pairChances.map(stepsOf), strides, counts, surcharges, thirds, thirdCosts });
  return {
    alphabet: { isLatin, letters, singles },
    tables: Object.fromEntries(tables.map(([name, numbers]) => [name, toTable(numbers)])),
  };
}
