// Usage: npx tsx packages/detector-code/training/train.ts CACHE_FOLDER [tune]
// With `tune`, the packages of that split are held out as well, so that settings can be tried on them.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildCorpus, cacheFolder } from './corpus.js';
import { makeExamples } from './examples.js';
import { fetchPackages } from './fetch.js';
import { Learner } from './learner.js';
import { madeUpLogs } from './logs.js';
import { pack, sourceOf } from './pack.js';
import { listPackages } from './packages.js';

/** The weights to keep before each round, and the pace of each of its passes. */
const ROUNDS: readonly { weights?: number; paces: readonly number[] }[] = [
  { paces: [1, 1, 1] },
  { weights: 300_000, paces: [1, 1] },
  { weights: 140_000, paces: [1, 1] },
  { weights: 76_500, paces: [1, 1, 0.5, 0.25] },
];

const cache = cacheFolder();
const isTuning = process.argv[3] === 'tune';
const packages = listPackages().map((each) =>
  each.split === 'tune' && !isTuning ? { ...each, split: 'train' as const } : each,
);
fetchPackages(packages, cache);
const { train } = buildCorpus(packages, cache);
const samples = [...train, ...madeUpLogs(train)];
const { examples, vocabulary } = makeExamples(samples);
console.log(`${samples.length} files, ${examples.length} examples, ${vocabulary.length} features`);

const learner = new Learner(examples, vocabulary.length);
for (const { weights, paces } of ROUNDS) {
  if (weights) learner.prune(weights);
  const losses = paces.map((pace) => learner.learn(pace).toFixed(3));
  console.log(`${learner.starts.at(-1)} weights: loss ${losses.join(', ')}`);
}
const model = pack(learner, vocabulary);
writeFileSync(join(__dirname, '../src/model.ts'), sourceOf(model));
console.log(`Kept ${model.features} features and ${model.weights} weights, in ${model.rows.length} characters`);
