// Times every hostile input of the tests, and every costly case at two sizes, each in a new process with a small heap.
// With --costly [text], it runs only the costly cases whose names hold the text.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { loadSampleModules } from '../test/support/all-samples.js';
import { docx, SENTENCE, SVG } from '../test/support/files.js';
import { COSTLY_CASES, type CostlyCase } from './costly-cases.js';
import { ROOT, scratchFolder } from './scratch.js';
import { printTable } from './table.js';

const MAX_MS = 100;
const MAX_COSTLY_MS = 200;
/** What ten times the input may cost, with room for noise. */
const MAX_GROWTH = 15;

/** Small honest inputs that make the process load the detectors' code, as a server's first requests do. */
const ORDINARY = [docx(), SVG, SENTENCE, Buffer.alloc(64), Buffer.from('caf\xe9 cr\xe8me', 'latin1')];

const endlessStream = (chunk: string): string =>
  `detectStream(require('node:stream').Readable.from((function* () { for (;;) yield ${chunk}; })())).then(({ type, stream }) => (stream.destroy(), type))`;

function runInSmallHeap(before: readonly Buffer[], body: string, path: string): string[] {
  const code = `
    const { detectFile, detectStream, detectSync } = require('filesniff');
    for (const hex of ${JSON.stringify(before.map((bytes) => bytes.toString('hex')))}) detectSync(Buffer.from(hex, 'hex'));
    const report = (start, ...answer) => console.log([(performance.now() - start).toFixed(1), ...answer].join('\\t'));
    ${body}`;
  const options = { cwd: ROOT, encoding: 'utf8', timeout: 30_000 } as const;
  const { status, stdout } = spawnSync(process.execPath, ['--max-old-space-size=128', '-e', code, path], options);
  return status === 0 ? stdout.replace(/\n$/, '').split('\t') : ['Infinity', 'crashed or hung'];
}

function run(before: readonly Buffer[], call: string, path: string): string[] {
  const body = `const start = performance.now(); ${call}.then(({ mime, limit }) => report(start, mime, limit));`;
  return runInSmallHeap(before, body, path);
}

function runCostly({ file, setup, call }: CostlyCase, scale: number, path: string): string[] {
  if (file) writeFileSync(path, file(scale));
  const body = `(async (path, scale) => {
    ${setup}
    const [start, before] = [performance.now(), process.cpuUsage()];
    const outcome = await (async () => ${call})().catch((error) => { if (error.code) return error.code; throw error; });
    const { user, system } = process.cpuUsage(before);
    report(start, outcome, ((user + system) / 1000).toFixed(1));
    process.exit();
  })(process.argv[1], ${scale});`;
  return runInSmallHeap(ORDINARY, body, path);
}

/** Whether every case keeps within its time, and grows no faster than its input. */
function timeCostlyCases(path: string, filter: string): boolean {
  const rows = COSTLY_CASES.filter(({ name }) => name.includes(filter)).map((costly) => {
    const [small = ''] = runCostly(costly, 1, path);
    const [large = '', answer = '', cpu = ''] = runCostly(costly, 10, path);
    return [costly.name, small, large, cpu, answer];
  });
  printTable([['case', 'ms at a tenth', 'ms at full size', 'CPU ms, all threads', 'outcome'], ...rows]);
  const slow = rows.filter(([, , large]) => Number(large) >= MAX_COSTLY_MS).length;
  const steep = rows.filter(([, small, large]) => Number(large) > MAX_GROWTH * Math.max(1, Number(small))).length;
  console.log(
    `${rows.length} cases; at ${MAX_COSTLY_MS} ms or more: ${slow}; over ${MAX_GROWTH} times as slow: ${steep}`,
  );
  return slow + steep === 0;
}

function time(name: string, call: string, path = ''): string[] {
  const [ms = '', ...answer] = run(ORDINARY, call, path);
  return [name, ms, run([], call, path)[0] ?? '', ...answer];
}

async function timeDetection(path: string): Promise<boolean> {
  const rows = [
    time('an endless stream of zeros', endlessStream('Buffer.alloc(65536)')),
    time('an endless line', endlessStream("Buffer.alloc(65536, 'a')")),
  ];
  for (const { name, build } of (await loadSampleModules()).flatMap(({ hostile }) => hostile)) {
    writeFileSync(path, build());
    rows.push(time(name, 'detectFile(process.argv[1])', path));
  }
  rows.sort((a, b) => Number(b[1]) - Number(a[1]));
  printTable([['input', 'ms', 'ms as the first call', 'answer', 'limit'], ...rows]);
  const [slow, slowAtFirst] = [1, 2].map((column) => rows.filter((row) => Number(row[column]) >= MAX_MS).length);
  console.log(`${rows.length} inputs; at ${MAX_MS} ms or more: ${slow}, and ${slowAtFirst} as a process's first call`);
  return slow === 0;
}

async function main(): Promise<void> {
  const path = join(scratchFolder(), 'input');
  const { values, positionals } = parseArgs({ options: { costly: { type: 'boolean' } }, allowPositionals: true });
  const isDetectionQuick = values.costly || (await timeDetection(path));
  process.exitCode = timeCostlyCases(path, positionals[0] ?? '') && isDetectionQuick ? 0 : 1;
}

void main();
