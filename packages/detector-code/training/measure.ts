// Usage: npx tsx packages/detector-code/training/measure.ts CACHE_FOLDER [tune]
import { LANGUAGES } from '../src/languages.js';
import { buildCorpus, cacheFolder, type Sample } from './corpus.js';
import { CLASSES, isLanguage } from './labels.js';
import { listPackages } from './packages.js';

// The build is measured, as the source runs several times slower under tsx.
const { createRegistry } = require('../../../dist/index.js') as typeof import('filesniff');
const { codePlugin } = require('../../../dist/code.js') as typeof import('filesniff/code');

const VAGUE = ['text/plain', 'text/x-script'];
const TIMED_PASSES = 7;

const registry = createRegistry({ plugins: [codePlugin] });
const standard = createRegistry();
const split = process.argv[3] === 'tune' ? 'tune' : 'test';
const files = buildCorpus(listPackages(), cacheFolder())[split].map((sample) => {
  const bytes = Buffer.from(sample.text);
  return { ...sample, bytes, type: registry.detectSync(bytes), before: standard.detectSync(bytes).mime };
});
type Measured = (typeof files)[number];

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
const sourcesOf = (samples: readonly Sample[]): number => new Set(samples.map(({ source }) => source)).size;

function commonest(faults: readonly Measured[]): string {
  const counts = new Map<string, number>();
  for (const { type } of faults) counts.set(type.mime, (counts.get(type.mime) ?? 0) + 1);
  const sorted = [...counts].sort((a, b) => b[1] - a[1]);
  return sorted
    .slice(0, 3)
    .map(([mime, count]) => `${mime} ${count}`)
    .join(', ');
}

function reportLanguages(): void {
  console.log('| language | files | packages | right | wrong | taken for |');
  const shares = [...LANGUAGES].flatMap(([label, { mime }]) => {
    const own = files.filter((file) => file.label === label);
    const missed = own.filter(({ type }) => !registry.types.isA(type.mime, mime));
    const faults = missed.filter(({ type }) => !VAGUE.includes(type.mime));
    const right = 1 - missed.length / own.length;
    const wrong = faults.length / own.length;
    const before = own.filter((file) => registry.types.isA(file.before, mime)).length / own.length;
    console.log(
      `| ${[label, own.length, sourcesOf(own), percent(right), percent(wrong), commonest(faults)].join(' | ')} |`,
    );
    return own.length > 0 ? [{ right, wrong, before }] : [];
  });
  const [right, wrong, before] = (['right', 'wrong', 'before'] as const).map((key) =>
    percent(mean(shares.map((each) => each[key]))),
  );
  console.log(
    `Mean of ${shares.length} languages: ${right} right, ${wrong} wrong; without the plugin, ${before} right`,
  );
}

function reportOthers(): void {
  console.log('| other text | files | packages | given a language by the plugin | taken for |');
  for (const label of CLASSES.filter((each) => !isLanguage(each))) {
    const own = files.filter((file) => file.label === label);
    const faults = own.filter(({ type, before }) => type.mime !== before);
    console.log(
      `| ${[label.slice(1), own.length, sourcesOf(own), percent(faults.length / own.length), commonest(faults)].join(' | ')} |`,
    );
  }
}

function reportTime(): void {
  const judged = files.filter(({ type }) => type.detector === 'code');
  const [withPlugin, without] = [registry, standard].map((chain) => {
    const passes = Array.from({ length: TIMED_PASSES }, () => {
      const start = process.cpuUsage();
      for (const { bytes } of judged) chain.detectSync(bytes);
      const { user, system } = process.cpuUsage(start);
      return (user + system) / judged.length;
    });
    return Math.round(Math.min(...passes));
  });
  console.log(
    `CPU time for each of the ${judged.length} files that it named: ${withPlugin} µs; without the plugin, ${without} µs`,
  );
}

reportLanguages();
reportOthers();
reportTime();
