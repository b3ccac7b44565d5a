// A mutation fuzzer over the tests' samples and, if given, a labelled folder. Failing inputs are saved.
// It covers detection, policies, structure checks and archive listing; --target picks one.
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';
import { detectSync, types } from 'filesniff';
import { SOUND_FILES } from '../packages/upload/src/structure/sound.fixtures.js';
import { loadSampleModules } from '../test/support/all-samples.js';
import { readAllRows, readRows } from './corpus.js';
import { type FuzzCase, TARGETS, type Target } from './fuzz-targets.js';
import { mutate } from './mutate.js';

const HANG_MS = 60_000;
const MAX_FAILURES = 50;
/** Policies and listings read whole files. */
const BYTES_PER_MS = 2000;
/** The inputs that get past a target's first step; the other targets take them all. */
const SUITED: Record<string, RegExp> = {
  structure: /image\/(?:a?png|jpeg|gif|webp|hei|avif)|mp4|quicktime|pdf|\/zip|ole-storage/,
  listing: /\/zip|tar\b|gzip/,
};

/** Only another thread can notice an endless loop. It is told the seed and the target of each case. */
const WATCHDOG = `
  const { workerData: { current, names } } = require('node:worker_threads');
  let last;
  setInterval(() => {
    const [seed, target] = current;
    if (seed !== last) return (last = seed);
    require('node:fs').writeSync(1, 'A case hangs: --target ' + names[target] + ' --seed ' + seed + '\\n');
    process.kill(process.pid, 'SIGKILL');
  }, ${HANG_MS});`;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    minutes: { type: 'string', default: '1' },
    seed: { type: 'string', default: '1' },
    target: { type: 'string' },
  },
});

interface Origin {
  bytes: Buffer;
  name: string | undefined;
  /** Its type and that type's ancestors. */
  kinds: string;
}

function originOf(bytes: Buffer, name?: string): Origin {
  const { mime, extension } = detectSync(bytes);
  return { bytes, name: name ?? `a.${extension}`, kinds: [mime, ...types.ancestors(mime)].join(' ') };
}

async function loadOrigins(): Promise<Origin[]> {
  const rows = positionals.flatMap((folder) => [
    ...readAllRows(folder),
    ...readRows(folder, 'wild'),
    ...readRows(folder, 'refuse'),
  ]);
  const samples = (await loadSampleModules()).flatMap((module) => module.samples);
  return [
    ...rows.map(({ path, name }) => originOf(readFileSync(path), name)),
    ...samples.map(([mime, content]) => originOf(Buffer.from(content), `a.${types.get(mime)?.extensions[0]}`)),
    ...SOUND_FILES.map((bytes) => originOf(bytes)),
  ];
}

/** Time is the process's own, so that a busy machine fails no case. */
async function runCase(target: Target, input: FuzzCase): Promise<void> {
  const maxMs = target.maxMs + (target.name === 'detection' ? 0 : input.bytes.length / BYTES_PER_MS);
  const isSlow = async (): Promise<boolean> => {
    const before = process.cpuUsage();
    await target.run(input);
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000 > maxMs;
  };
  // Once may be a library's first load.
  if ((await isSlow()) && (await isSlow()) && (await isSlow())) throw new Error(`slower than ${maxMs.toFixed(0)} ms`);
}

async function main(): Promise<void> {
  const origins = await loadOrigins();
  const plans = TARGETS.filter(({ name }) => name === (flags.target ?? name)).map((target) => {
    const suited = origins.filter(({ kinds }) => SUITED[target.name]?.test(kinds) ?? true);
    return { target, suited, inputs: suited.map(({ bytes }) => bytes), cases: 0, ms: 0 };
  });
  if (plans.length === 0) throw new Error(`The targets are ${TARGETS.map(({ name }) => name).join(', ')}`);
  const current = new Int32Array(new SharedArrayBuffer(8));
  const names = plans.map(({ target }) => target.name);
  const watchdog = new Worker(WATCHDOG, { eval: true, workerData: { current, names }, execArgv: [] });
  const deadline = Date.now() + Number(flags.minutes) * 60_000;
  let failures = 0;
  let saved: string | undefined;

  for (let seed = Number(flags.seed); Date.now() < deadline && failures < MAX_FAILURES; seed++) {
    // Each target gets an equal share of the time.
    const plan = plans.reduce((least, other) => (other.ms < least.ms ? other : least));
    current.set([seed, plans.indexOf(plan)]);
    const start = performance.now();
    const { bytes, origin } = mutate(plan.inputs, seed);
    const { name } = plan.suited[origin] as Origin;
    await runCase(plan.target, { bytes, name: seed % 2 ? name : undefined, seed }).catch((error: Error) => {
      saved ??= mkdtempSync(join(tmpdir(), 'filesniff-fuzz-'));
      writeFileSync(join(saved, String(seed)), bytes);
      console.log(`${join(saved, String(seed))}, ${plan.target.name}, from ${name}: ${error.message}`);
      failures++;
    });
    plan.cases++;
    plan.ms += performance.now() - start;
  }
  await watchdog.terminate();
  for (const { target, cases, inputs } of plans)
    console.log(`${target.name}: ${cases} cases from ${inputs.length} inputs`);
  console.log(`${failures} failures`);
  process.exitCode = failures > 0 ? 1 : 0;
}

void main();
