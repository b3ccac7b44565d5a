// The CPU time of the built charset detector on legacy text, and the size of its guesser.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { DEFAULT_LIMITS, type DetectionInput } from 'filesniff';
import { readRows, requireFolder } from './corpus.js';

const ROUNDS = 30;
const GUESSER_CHUNK = /^(?:code-pages|detector-charset-(?:guess|generated-(?:languages|ideographs))).*\.js$/;

const folder = requireFolder(process.argv[2], 'npx tsx bench/charset.ts DIR');
const dist = join(__dirname, '../dist');
const built: typeof import('filesniff/detectors/charset') = createRequire(__filename)(
  join(dist, 'detectors/charset.js'),
);

const detect = (head: Uint8Array): unknown =>
  built.charsetDetector.detect({ head, complete: true, limits: DEFAULT_LIMITS } as DetectionInput);

function microseconds(work: () => void): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return user + system;
}

const short: { kind: string; base64: string }[] = JSON.parse(readFileSync(join(folder, 'charset-short.json'), 'utf8'));
const ofKind = (wanted: string): Uint8Array[] =>
  short.filter(({ kind }) => kind === wanted).map(({ base64 }) => Buffer.from(base64, 'base64'));
const files = readRows(folder, 'charset').filter(({ accept }) => !accept[0]?.startsWith('utf'));
const inputs = {
  'one cell': ofKind('cell'),
  'one sentence': ofKind('sentence'),
  'the head of a file': files.map(({ path }) => readFileSync(path).subarray(0, DEFAULT_LIMITS.headBytes)),
};

for (const [name, heads] of Object.entries(inputs)) {
  const rounds = Array.from({ length: ROUNDS }, () => microseconds(() => heads.forEach(detect)) / heads.length);
  console.log(`${name}: ${Math.min(...rounds).toFixed(0)} µs`);
}
const chunks = readdirSync(join(dist, 'chunks')).filter((name) => GUESSER_CHUNK.test(name));
const code = Buffer.concat(chunks.map((name) => readFileSync(join(dist, 'chunks', name))));
console.log(`guesser: ${(gzipSync(code, { level: 9 }).length / 1000).toFixed(1)} kB gzipped`);
