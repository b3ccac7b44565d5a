// Shows that memory stays flat as a stream or a folder grows. Each figure is the peak of a process of its own.
import { execFileSync } from 'node:child_process';
import { readRows, requireFolder } from './corpus.js';
import { CLI, ROOT, treeOf } from './scratch.js';
import { printTable } from './table.js';

// Sampled, as the peak that the system reports starts at the parent's.
const REPORT_PEAK = `
  let peak = 0;
  const sample = () => (peak = Math.max(peak, process.memoryUsage.rss()));
  setInterval(sample, 10).unref();
  process.on('exit', () => console.log('\\n' + Math.round(sample() / 2 ** 20)));`;

function peakOf(code: string, ...args: string[]): string {
  const printed = execFileSync(process.execPath, ['-e', REPORT_PEAK + code, ...args], { cwd: ROOT, encoding: 'utf8' });
  return `${printed.trim().split('\n').at(-1)} MB`;
}

const throughStream = (kind: string, bytes: number): string => `
  function* chunks() { for (let sent = 0; sent < ${bytes}; sent += 65536) yield (sample(), Buffer.alloc(65536, 1)); }
  require('filesniff').detectStream(${kind}.from(chunks())).then(async ({ stream }) => {
    let received = 0;
    for await (const chunk of stream) received += chunk.length;
    if (received !== ${bytes}) throw new Error('bytes were lost');
  });`;

const sources = readRows(requireFolder(process.argv[2], 'npm run bench:memory -- DIR'), 'public').map(
  ({ path }) => path,
);
const table = [['work', 'peak memory']];
for (const [name, kind] of [
  ['Node', "require('node:stream').Readable"],
  ['web', 'ReadableStream'],
] as const) {
  for (const mebibytes of [256, 2048])
    table.push([`a ${name} stream of ${mebibytes} MiB`, peakOf(throughStream(kind, mebibytes * 2 ** 20))]);
}
for (const count of [20_000, 200_000]) {
  table.push([
    `filesniff -r --summary, ${count} files`,
    peakOf('require(process.argv[1]);', CLI, '-r', '--summary', treeOf(sources, count)),
  ]);
}
printTable(table);
