import { FEATURE_BITS, featuresOf } from '../src/features.js';
import { SUPERSETS } from '../src/supersets.js';
import type { Sample } from './corpus.js';
import { CLASSES, MARKDOWN_MARKS, RST_MARKS } from './labels.js';
import { seeded } from './random.js';
import { restyle } from './restyle.js';

export interface Example {
  /** An index into `CLASSES`. */
  label: number;
  /** Distinct indexes into the vocabulary. */
  features: Int32Array;
  weight: number;
}

const VOCABULARY = 110_000;
const MIN_TOKENS = 5;
/** A class gets about this many pieces of files, beside its whole files. */
const PIECES_PER_CLASS = 1500;
const MAX_PIECES_PER_FILE = 8;
const PIECES_OF_PROSE = 1.5;
const CHARACTERS_PER_PIECE = 600;
const PIECE_LINES = { least: 4, most: 60 };
/** A piece may lack all that tells its language from a related one. */
const PIECE_WEIGHT = 0.5;
const RESTYLED_SHARE = 0.4;

/** Without its marks, a text is just as much of a simpler kind (prose, C, CSS or JavaScript), and teaches nothing. */
const MARKS: Readonly<Record<string, RegExp>> = {
  markdown: MARKDOWN_MARKS,
  rst: RST_MARKS,
  objectivec: /#import|@[a-z"]|^[-+] ?\(|\[\w+ \w+[:\]]/m,
  ...Object.fromEntries(SUPERSETS.map(({ name, hint }) => [name, hint])),
};

/** Some lines from after an empty one. They stand in for short files, and for those that open in another way. */
function pieceOf(text: string, random: () => number): string {
  const from = Math.floor(random() * text.length);
  const unindented = /\n\n(?=\S)/g;
  unindented.lastIndex = from;
  const start = unindented.exec(text)?.index ?? text.lastIndexOf('\n', from);
  const lines = PIECE_LINES.least * (PIECE_LINES.most / PIECE_LINES.least) ** random();
  return text
    .slice(start + 1)
    .trimStart()
    .split('\n', lines)
    .join('\n');
}

function countBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(keyOf(item), (counts.get(keyOf(item)) ?? 0) + 1);
  return counts;
}

interface Hashed extends Example {
  source: string;
}

function hashSamples(samples: readonly Sample[]): Hashed[] {
  const random = seeded(12);
  const groupOf = ({ label, source }: Sample): string => `${label} ${source}`;
  const classSizes = countBy(samples, ({ label }) => label);
  const groupSizes = countBy(samples, groupOf);
  const lastSeenIn = new Int32Array(2 ** FEATURE_BITS);
  const examples: Hashed[] = [];
  const add = ({ label, source }: Sample, text: string, weight: number): void => {
    const { hashes, tokens } = featuresOf(text);
    if ((tokens < MIN_TOKENS && label !== '-prose') || MARKS[label]?.test(text) === false) return;
    const stamp = examples.length + 1;
    const features = hashes.filter((hash) => {
      const isNew = lastSeenIn[hash] !== stamp;
      lastSeenIn[hash] = stamp;
      return isNew;
    });
    examples.push({ label: CLASSES.indexOf(label), features, weight, source });
  };
  for (const sample of samples) {
    // The more files a package gives, the less each says about the language.
    const weight = (groupSizes.get(groupOf(sample)) as number) ** -0.3;
    const { label, text } = sample;
    const varied = (part: string): string => (random() < RESTYLED_SHARE ? restyle(label, part, random) : part);
    add(sample, varied(text), weight);
    const share = label === '-prose' ? PIECES_OF_PROSE : PIECES_PER_CLASS / (classSizes.get(label) as number);
    const pieces = Math.min(share, MAX_PIECES_PER_FILE, text.length / CHARACTERS_PER_PIECE);
    for (let left = pieces - random(); left > 0; left--)
      add(sample, varied(pieceOf(text, random)), weight * PIECE_WEIGHT);
  }
  return examples;
}

/** Gives small classes nearly the weight of large ones, and the average example a weight of 1. */
function balance(examples: readonly Example[]): void {
  const totals = new Float64Array(CLASSES.length);
  for (const { label, weight } of examples) totals[label] += weight;
  for (const example of examples) example.weight *= totals[example.label] ** -0.7;
  const mean = examples.reduce((sum, { weight }) => sum + weight, 0) / examples.length;
  for (const example of examples) example.weight /= mean;
}

/** The features that most weight of examples has. Those of a single package must be far more common. */
function chooseVocabulary(examples: readonly Hashed[]): Int32Array {
  const SEVERAL = -1;
  const SINGLE_PACKAGE_DISCOUNT = 0.1;
  const usage = new Float32Array(2 ** FEATURE_BITS);
  const owners = new Int16Array(2 ** FEATURE_BITS);
  const sources = new Map([...countBy(examples, ({ source }) => source).keys()].map((name, at) => [name, at + 1]));
  for (const { features, weight, source } of examples) {
    const owner = sources.get(source) as number;
    for (const hash of features) {
      usage[hash] += weight;
      owners[hash] = owners[hash] === 0 || owners[hash] === owner ? owner : SEVERAL;
    }
  }
  const candidates: number[] = [];
  for (let hash = 0; hash < usage.length; hash++) {
    if (owners[hash] > 0) usage[hash] *= SINGLE_PACKAGE_DISCOUNT;
    if (usage[hash] > 2) candidates.push(hash);
  }
  return Int32Array.from(candidates.sort((a, b) => usage[b] - usage[a] || a - b).slice(0, VOCABULARY));
}

/** The examples, and the hash that each of their feature indexes stands for. */
export function makeExamples(samples: readonly Sample[]): { examples: Example[]; vocabulary: Int32Array } {
  const examples = hashSamples(samples);
  balance(examples);
  const vocabulary = chooseVocabulary(examples);
  const indexes = new Int32Array(2 ** FEATURE_BITS).fill(-1);
  for (const [index, hash] of vocabulary.entries()) indexes[hash] = index;
  for (const example of examples) {
    const { features } = example;
    let kept = 0;
    for (const hash of features) if (indexes[hash] >= 0) features[kept++] = indexes[hash];
    example.features = features.subarray(0, kept).sort();
  }
  return { examples, vocabulary };
}
