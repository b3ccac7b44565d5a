// Writes the guesser's tables: `npx tsx packages/detector-charset/training/train.mjs`.
import { CODE_PAGES } from '../src/generated/code-pages.js';
import { ALPHABETIC_CHARSETS } from '../src/guess/charsets.js';
import { IDEOGRAPH_STEP } from '../src/guess/model.js';
import { countSymbols, stepsOf, toTable, trainLetters } from './letter-model.mjs';
import { SETS } from './packages.mjs';
import { halfWidthWords, inLegacySpelling, readPackage } from './texts.mjs';
import { literal, writeModule } from './write-module.mjs';

/** Programs say the same few words over and over, so a word's weight is this power of its count. */
const DAMPING = 0.6;
/** People's names fill real files; the names of the world's languages and provinces do not. */
const PACKAGE_WORTH = { 'python3-fake-factory': 4, 'ruby-faker': 2, 'iso-codes': 0.4, 'unicode-cldr-core': 0.7 };
/** Words in capitals differ in Greek, which drops its accents and final sigma. */
const SHARE_OF_GREEK_CAPITALS = 0.1;
/** Each mixed language is scaled to this many words. */
const WORDS_PER_SHARE = 30_000;
const MOST_IDEOGRAPH_COST = 16;
const UNASSIGNED_COST = 30;

/** The models that are mixed from several languages, with the share of each. */
const MIXES = {
  west: {
    en: 6,
    de: 3,
    fr: 3,
    es: 3,
    pt: 2,
    it: 1.5,
    nl: 1,
    sv: 1,
    da: 0.5,
    nb: 0.5,
    fi: 0.5,
    ca: 0.3,
    af: 0.2,
    gl: 0.2,
    eu: 0.1,
    fo: 0.1,
  },
  da: { da: 5, nb: 4, nn: 1 },
  is: { is: 5, fo: 0.5 },
  sr: { sr: 5, mk: 5 },
  fa: { fa: 5, ur: 2 },
  'he-visual': { he: 10 },
};
const OTHER_SCRIPTS = ['ar', 'be', 'bg', 'el', 'fa', 'he', 'he-visual', 'ru', 'sr', 'th', 'uk'];
/** The size of the tables is spent where charsets are easiest to confuse: among Latin alphabets. */
const TRIPLES = {
  west: 1300,
  ru: 400,
  be: 0,
  cy: 0,
  eo: 100,
  fa: 0,
  ga: 150,
  'he-visual': 0,
  mt: 100,
  sq: 150,
  sr: 0,
  vi: 150,
};
const LATIN_TRIPLES = 760;
const OTHER_TRIPLES = 160;

const MODELS = [...new Set(ALPHABETIC_CHARSETS.flatMap(([, , languages]) => languages.split(' ')))].sort();
const wanted = new Set([...MODELS, ...Object.values(MIXES).flatMap(Object.keys), 'ja', 'ko', 'zh-hans', 'zh-hant']);
const packages = SETS.training.map((name) => readPackage(name, (language) => wanted.has(language)));

const add = (weights, key, weight) => weights.set(key, (weights.get(key) ?? 0) + weight);

/** The weight of each piece that `split` finds in a language's messages. */
function weigh(language, split, damping = DAMPING) {
  const weights = new Map();
  for (const [index, texts] of packages.entries()) {
    const worth = PACKAGE_WORTH[SETS.training[index]] ?? 1;
    const counts = new Map();
    for (const message of texts.get(language) ?? []) for (const piece of split(message)) add(counts, piece, 1);
    for (const [piece, count] of counts) add(weights, piece, worth * count ** damping);
  }
  return weights;
}

const WORD = /[¿¡]?(?:(?![ªºµ])[\p{L}\p{M}])+/gu;

function countWords(language) {
  const fold = (text) => (language === 'tr' ? text.toLocaleLowerCase('tr') : text.toLowerCase());
  const words = weigh(language, (message) => fold(inLegacySpelling(message, language)).match(WORD) ?? []);
  if (language !== 'el') return words;
  for (const [word, weight] of [...words]) {
    add(words, word.normalize('NFD').replace(/\p{M}/gu, '').replace('ς', 'σ'), weight * SHARE_OF_GREEK_CAPITALS);
  }
  return words;
}

const counted = new Map();

function wordsOf(language) {
  if (!counted.has(language)) counted.set(language, countWords(language));
  return counted.get(language);
}

function mixedWords(model) {
  const words = new Map();
  for (const [language, share] of Object.entries(MIXES[model])) {
    const scale = (share * WORDS_PER_SHARE) / [...wordsOf(language).values()].reduce((total, weight) => total + weight);
    for (const [word, weight] of wordsOf(language)) {
      add(words, model === 'he-visual' ? [...word].reverse().join('') : word, weight * scale);
    }
  }
  return words;
}

function trainModel(model) {
  const isLatin = !OTHER_SCRIPTS.includes(model);
  const all = MIXES[model] ? mixedWords(model) : wordsOf(model);
  // In other scripts, words that are all ASCII are never scored.
  const words = isLatin ? all : new Map([...all].filter(([word]) => /[^a-z]/.test(word)));
  const [charset] = ALPHABETIC_CHARSETS.find(([, , languages]) => languages.split(' ').includes(model));
  const isEncodable = (letter) => CODE_PAGES[charset].includes(letter);
  return trainLetters(words, {
    isLatin,
    isEncodable,
    maxTriples: TRIPLES[model] ?? (isLatin ? LATIN_TRIPLES : OTHER_TRIPLES),
  });
}

const trained = MODELS.map((model) => [model, trainModel(model)]);
const partOfEach = (part) => literal(Object.fromEntries(trained.map(([model, parts]) => [model, parts[part]])));
writeModule(
  'alphabets',
  'train.mjs',
  `import type { Alphabet } from '../guess/model.js';

  export const ALPHABETS: Readonly<Record<string, Alphabet>> = ${partOfEach('alphabet')};`,
);
// Kind by kind, as like tables side by side compress a tenth better.
const tableOfEach = (kind) => Object.fromEntries(trained.map(([model, { tables }]) => [model, tables[kind]]));
const tablesByKind = Object.fromEntries(Object.keys(trained[0][1].tables).map((kind) => [kind, tableOfEach(kind)]));
writeModule(
  'languages',
  'train.mjs',
  `import type { LanguageTables } from '../guess/model.js';

  export const TABLES: Readonly<Record<keyof LanguageTables, Record<string, string>>> = ${literal(tablesByKind)};`,
);

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
const EUC = range(0xa1, 0xfe);
const IDEOGRAPH_DAMPING = 0.85;
/** The share of text that the training packages say nothing about. It goes to the rows whose characters they use. */
const UNSEEN_SHARE = 0.04;

function ideographTable(language, charset, leads, trails) {
  const weights = weigh(language, (message) => message.match(/[^\0-\x7f]/g) ?? [], IDEOGRAPH_DAMPING);
  const decoder = new TextDecoder(charset);
  const rows = leads.map((lead) => trails.map((trail) => decoder.decode(Uint8Array.of(lead, trail))));
  const seen = rows.flat().filter((character) => weights.has(character));
  const total = seen.reduce((sum, character) => sum + weights.get(character), 0);
  const costs = rows.flatMap((row) => {
    const unseen =
      (UNSEEN_SHARE * (1 + row.filter((character) => weights.has(character)).length)) / row.length / seen.length;
    return row.map((character) => {
      if (/[\p{Co}\ufffd]/u.test(character)) return UNASSIGNED_COST;
      return Math.min(MOST_IDEOGRAPH_COST, -Math.log((weights.get(character) ?? 0) / total + unseen));
    });
  });
  return toTable(costs.map((cost) => Math.round(cost / IDEOGRAPH_STEP)));
}

const kanaWords = [...weigh('ja', halfWidthWords)].map(([word, weight]) => [
  [...word].map((kana) => kana.charCodeAt(0) - 0xff60),
  weight,
]);
const ideographs = {
  JIS_X_0208: ideographTable('ja', 'euc-jp', EUC, EUC),
  KS_X_1001: ideographTable('ko', 'euc-kr', EUC, EUC),
  GB2312: ideographTable('zh-hans', 'gb18030', EUC, EUC),
  BIG5: ideographTable('zh-hant', 'big5', range(0xa1, 0xf9), [...range(0x40, 0x7e), ...EUC]),
  HALF_WIDTH_KANA: toTable(countSymbols(kanaWords, 64).pairChances.map(stepsOf)),
};
writeModule(
  'ideographs',
  'train.mjs',
  `// The cost of each character of a set, row after row; and of each half-width kana after each other.
  ${Object.entries(ideographs)
    .map(([name, table]) => `export const ${name}: string = ${literal(table)};`)
    .join('\n')}`,
);
