// A mutation fuzzer over the extractors. A case fails if a reader throws anything but damage, encryption or a limit, if
// it is slow, or if its result is malformed. Failing inputs are saved.
import { deepStrictEqual, ok } from 'node:assert';
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';
import { createExtractor, type Extraction, type Extractor, standardExtractors } from '@filesniff/extract';
import { readDocuments } from './extract-corpus.js';
import { mutant, pick, randomFrom, type Seed, seedOf } from './extract-mutate.js';

const USAGE = 'npm run fuzz:extract -- DIR [FOLDER OF MORE FILES] [--minutes N] [--seed N]';
const MAX_SEED_BYTES = 400_000;
const SLOW_CPU_MS = 3000;
const HANG_MS = 120_000;
const MAX_FAILURES = 30;
const LIMITS = { outputChars: 2_000_000, unpackedBytes: 32_000_000 };
const EXPECTED = ['ERR_DAMAGED', 'ERR_ENCRYPTED'];

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { minutes: { type: 'string', default: '1' }, seed: { type: 'string', default: '1' } },
});

/** The framework turns a late fault into a warning, so faults are caught on their way out of each reader. */
const faults: unknown[] = [];
const watched = (extractor: Extractor): Extractor => ({
  ...extractor,
  async extract(input, sink) {
    try {
      await extractor.extract(input, sink);
    } catch (error) {
      const { code, limit } = error as { code?: string; limit?: string };
      if (!limit && !EXPECTED.includes(code ?? '')) faults.push(error);
      throw error;
    }
  },
});

/** Another thread, since a reader that hangs stops every timer of this one. */
function watchForHangs(): Int32Array {
  const current = new Int32Array(new SharedArrayBuffer(4));
  const script = `const current = require('node:worker_threads').workerData;
    let last;
    setInterval(() => {
      if (current[0] !== last) return (last = current[0]);
      require('node:fs').writeSync(1, 'Case ' + last + ' hangs; --seed ' + last + ' starts with it\\n');
      process.kill(process.pid, 'SIGKILL');
    }, ${HANG_MS});`;
  new Worker(script, { eval: true, workerData: current, execArgv: [] }).unref();
  return current;
}

function check(result: Extraction): void {
  ok(result.text.length <= LIMITS.outputChars * 1.01, 'the text is within its limit');
  ok(result.limit !== 'timeMs', 'it ends in time');
  for (const { start, end } of result.pages ?? [])
    ok(start <= end && end <= result.text.length, 'pages lie in the text');
  deepStrictEqual(Object.keys(JSON.parse(JSON.stringify(result.metadata))), Object.keys(result.metadata));
}

async function main(): Promise<void> {
  const [folder, more] = positionals;
  const files = [
    ...readDocuments(folder, USAGE).filter(({ format, encrypted }) => format !== 'pdf' && !encrypted),
    ...(more ? readdirSync(more).map((name) => ({ name, bytes: readFileSync(join(more, name)) })) : []),
  ].filter(({ bytes }) => bytes.length <= MAX_SEED_BYTES);
  const seeds: Seed[] = await Promise.all(files.map(({ name, bytes }) => seedOf(name, bytes)));
  const extractor = createExtractor({ extractors: standardExtractors.map(watched), limits: LIMITS });
  const [current, saved] = [watchForHangs(), mkdtempSync(join(tmpdir(), 'filesniff-extract-fuzz-'))];
  const end = Date.now() + Number(flags.minutes) * 60_000;
  let [cases, failures] = [0, 0];
  for (let number = Number(flags.seed); Date.now() < end && failures < MAX_FAILURES; number++, cases++) {
    current[0] = number;
    const random = randomFrom(number);
    const seed = pick(seeds, random);
    const bytes = mutant(seed, random);
    const before = process.cpuUsage();
    await extractor
      .extract(bytes, { name: seed.name, format: pick(['text', 'markdown'], random), language: random(20) === 0 })
      .then(check)
      .catch((error) => EXPECTED.includes(error.code) || faults.push(error));
    const cpuMs = process.cpuUsage(before).user / 1000;
    const [fault = cpuMs > SLOW_CPU_MS ? `${Math.round(cpuMs)} ms` : undefined] = faults.splice(0);
    if (fault === undefined) continue;
    failures++;
    const path = join(saved, `${number}-${seed.name}`);
    writeFileSync(path, bytes);
    console.log(path, (fault as Error).stack?.split('\n', 4).join('\n') ?? fault);
  }
  console.log(`${cases} cases from ${seeds.length} files, ${failures} failures`);
  process.exitCode = failures > 0 ? 1 : 0;
}

void main();
