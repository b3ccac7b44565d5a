// A mutation fuzzer over the tests' samples and, if given, a labelled folder. Failing inputs are saved.
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { createContext, Script } from 'node:vm';
import { detectSync, types } from 'filesniff';
import { loadSampleModules } from '../test/support/all-samples.js';
import { readAllRows } from './corpus.js';
import { mutate } from './mutate.js';

const SLOW_MS = 100;
const HANG_MS = 30_000;
const CASES_PER_BATCH = 1000;
const MAX_FAILURES = 50;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { minutes: { type: 'string', default: '1' }, seed: { type: 'string', default: '1' } },
});

function millisecondsFor(bytes: Buffer, name: string | undefined): number {
  const start = performance.now();
  detectSync(bytes, { name });
  return performance.now() - start;
}

async function main(): Promise<void> {
  const rows = positionals.flatMap(readAllRows);
  const samples = (await loadSampleModules()).flatMap((module) => module.samples);
  const inputs = [...rows.map(({ path }) => readFileSync(path)), ...samples.map(([, content]) => Buffer.from(content))];
  const names = [...rows.map(({ name }) => name), ...samples.map(([mime]) => `a.${types.get(mime)?.extensions[0]}`)];
  const firstSeed = Number(flags.seed);
  const deadline = Date.now() + Number(flags.minutes) * 60_000;
  let seed = firstSeed;
  let failures = 0;
  let saved: string | undefined;

  const runBatch = (): void => {
    for (const end = seed + CASES_PER_BATCH; seed < end; seed++) {
      const { bytes, origin } = mutate(inputs, seed);
      const isSlow = (): boolean => millisecondsFor(bytes, seed % 2 ? names[origin] : undefined) > SLOW_MS;
      // Once may be the machine's doing, or a library's first load.
      if (isSlow() && isSlow() && isSlow()) throw new Error(`slower than ${SLOW_MS} ms`);
    }
  };
  // Only a script's time-out can interrupt an endless loop.
  const [script, context] = [new Script('runBatch()'), createContext({ runBatch })];
  while (Date.now() < deadline && failures < MAX_FAILURES) {
    try {
      script.runInContext(context, { timeout: HANG_MS });
    } catch (error) {
      saved ??= mkdtempSync(join(tmpdir(), 'filesniff-fuzz-'));
      const { bytes, origin } = mutate(inputs, seed);
      writeFileSync(join(saved, String(seed)), bytes);
      console.log(`${join(saved, String(seed))}, from ${names[origin]}: ${(error as Error).message}`);
      failures++;
      seed++;
    }
  }
  console.log(`${seed - firstSeed} cases from ${inputs.length} inputs, ${failures} failures`);
  process.exitCode = failures > 0 ? 1 : 0;
}

void main();
