// Times every hostile input of the tests, from a file, each in a new process with a small heap.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadSampleModules } from '../test/support/all-samples.js';
import { docx, SENTENCE, SVG } from '../test/support/files.js';
import { ROOT, scratchFolder } from './scratch.js';
import { printTable } from './table.js';

const MAX_MS = 100;

/** Small honest inputs that make the process load the detectors' code, as a server's first requests do. */
const ORDINARY = [docx(), SVG, SENTENCE, Buffer.alloc(64), Buffer.from('caf\xe9 cr\xe8me', 'latin1')];

const endlessStream = (chunk: string): string =>
  `detectStream(require('node:stream').Readable.from((function* () { for (;;) yield ${chunk}; })())).then(({ type, stream }) => (stream.destroy(), type))`;

function run(before: readonly Buffer[], call: string, path: string): string[] {
  const code = `
    const { detectFile, detectStream, detectSync } = require('filesniff');
    for (const hex of ${JSON.stringify(before.map((bytes) => bytes.toString('hex')))}) detectSync(Buffer.from(hex, 'hex'));
    const start = performance.now();
    ${call}.then(({ mime, limit }) => console.log([(performance.now() - start).toFixed(1), mime, limit].join()));`;
  const options = { cwd: ROOT, encoding: 'utf8', timeout: 30_000 } as const;
  const { status, stdout } = spawnSync(process.execPath, ['--max-old-space-size=128', '-e', code, path], options);
  return status === 0 ? stdout.trim().split(',') : ['Infinity', 'crashed or hung'];
}

function time(name: string, call: string, path = ''): string[] {
  const [ms = '', ...answer] = run(ORDINARY, call, path);
  return [name, ms, run([], call, path)[0] ?? '', ...answer];
}

async function main(): Promise<void> {
  const path = join(scratchFolder(), 'input');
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
  process.exitCode = slow === 0 ? 0 : 1;
}

void main();
