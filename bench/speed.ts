// Times the built package beside its peers. See docs/performance.md for the method.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { createRegistry, detectFile, detectSync, types } from 'filesniff';
import { COLD_FILES, type ColdRun, EARLY_PASSES, timeEarlyPasses, timeNewProcesses } from './cold.js';
import { readRows, requireFolder } from './corpus.js';
import { writeJar, writeVideo } from './large-files.js';
import { CLI, ROOT, scratchFolder, treeOf } from './scratch.js';
import { printTable } from './table.js';
import { median, race, type Work } from './timing.js';

const SYSTEM_FOLDER = '/usr/share';
const SCANNED_FILES = 50_000;
const EXTRA_SIGNATURES = 1000;

const folder = requireFolder(process.argv[2], 'npm run bench -- DIR [PART...]');
const paths = readRows(folder, 'public').flatMap((row) => (row.tier === 'common' && row.byContent ? [row.path] : []));
const files = paths.map((path) => readFileSync(path));
const table = [['measure', 'filesniff', 'other', 'its figure', 'ratio']];

function report(measure: string, unit: string, ours: number, others: Record<string, number>): void {
  const shown = (value: number): string => `${value.toFixed(value < 100 ? 1 : 0)} ${unit}`;
  for (const [name, theirs] of Object.entries(others)) {
    table.push([measure, shown(ours), name, shown(theirs), (theirs / ours).toFixed(2)]);
  }
}

const each =
  <Item>(items: readonly Item[], work: (item: Item) => unknown): Work =>
  () => {
    for (const item of items) work(item);
  };
const eachAwaited =
  <Item>(items: readonly Item[], work: (item: Item) => Promise<unknown>): Work =>
  async () => {
    for (const item of items) await work(item).catch(() => undefined);
  };

async function compare(measure: string, count: number, ours: Work, others: Record<string, Work>): Promise<void> {
  const [own = 0, ...rest] = (await race([ours, ...Object.values(others)])).map((ms) => (ms * 1000) / count);
  report(
    `${measure} (${count})`,
    'µs',
    own,
    Object.fromEntries(Object.keys(others).map((name, at) => [name, rest[at] ?? 0])),
  );
}

async function fromMemory(): Promise<void> {
  const { fileTypeFromBuffer } = await import('file-type');
  const magic = await (await import('wasmagic')).WASMagic.create();
  const { filetypemime } = await import('magic-bytes.js');
  const isA = (bytes: Buffer, ancestor: string): boolean => types.isA(detectSync(bytes).mime, ancestor);
  const binary = files.filter((bytes) => !isA(bytes, 'application/zip') && !isA(bytes, 'text/plain'));
  const groups = {
    all: files,
    'binary, not zip': binary,
    'binary, not zip or compressed': binary.filter((bytes) => !detectSync(bytes).inner),
    zips: files.filter((bytes) => isA(bytes, 'application/zip')),
    text: files.filter((bytes) => isA(bytes, 'text/plain')),
  };
  for (const [kind, group] of Object.entries(groups)) {
    await compare(`detectSync, ${kind}`, group.length, each(group, detectSync), {
      'file-type': eachAwaited(group, fileTypeFromBuffer),
      wasmagic: each(group, (bytes) => magic.detect(bytes)),
      ...(kind === 'all' && { 'magic-bytes.js': each(group, filetypemime) }),
    });
  }
}

async function fromPaths(): Promise<void> {
  const { fileTypeFromFile } = await import('file-type');
  await compare('detectFile, all', paths.length, eachAwaited(paths, detectFile), {
    'file-type': eachAwaited(paths, fileTypeFromFile),
  });
}

async function startUp(): Promise<void> {
  const png = JSON.stringify(paths.find((_, index) => detectSync(files[index] as Buffer).mime === 'image/png'));
  const programs = [
    `import { detectFile } from 'filesniff'; await detectFile(${png});`,
    `import { fileTypeFromFile } from 'file-type'; await fileTypeFromFile(${png});`,
    `import { readFileSync } from 'node:fs'; import { WASMagic } from 'wasmagic';
     (await WASMagic.create()).detect(readFileSync(${png}));`,
  ];
  const start =
    (code: string): Work =>
    () =>
      execFileSync(process.execPath, ['--input-type=module', '-e', code], { cwd: ROOT });
  const [ours = 0, fileType = 0, wasmagic = 0] = await race(programs.map(start), 21);
  report('a new process, one PNG by path', 'ms', ours, { 'file-type': fileType, wasmagic });
}

async function coldFiles(): Promise<void> {
  const [ours, theirs] = timeNewProcesses(paths) as [ColdRun, ColdRun];
  report(`a new process, import and ${COLD_FILES} files by path`, 'ms', ours.work, { 'file-type': theirs.work });
  report("the same, with Node's own start and exit", 'ms', ours.whole, { 'file-type': theirs.whole });
}

async function earlyPasses(): Promise<void> {
  const [ours = 0, theirs = 0] = timeEarlyPasses(paths);
  report(`detectSync, the first ${EARLY_PASSES} passes (${paths.length})`, 'µs', ours, { 'file-type': theirs });
}

function compareScans(title: string, root: string): void {
  const list = join(scratchFolder(), 'list');
  const names = execFileSync('find', [root, '!', '-type', 'd'], { encoding: 'utf8', maxBuffer: 2 ** 30 });
  writeFileSync(list, names);
  const seconds = (command: string, ...args: string[]): number => {
    const start = performance.now();
    execFileSync(command, args, { stdio: 'ignore' });
    return (performance.now() - start) / 1000;
  };
  const ours = median([1, 2, 3].map(() => seconds(process.execPath, CLI, '-r', '--mime-type', root)));
  const theirs = median([1, 2, 3].map(() => seconds('file', '--mime-type', '-f', list)));
  report(`filesniff -r, ${title} (${names.split('\n').length - 1})`, 's', ours, { 'file --mime-type': theirs });
}

async function folderScan(): Promise<void> {
  if (spawnSync('file', ['--version']).error) return console.error('file is not installed; the scan is left out');
  compareScans('these files repeated', treeOf(paths, SCANNED_FILES));
  compareScans(SYSTEM_FOLDER, SYSTEM_FOLDER);
}

async function manySignatures(): Promise<void> {
  const [plain, extended] = [createRegistry(), createRegistry()];
  for (let index = 0; index < EXTRA_SIGNATURES; index++) {
    const bytes = (Math.imul(index + 1, 0x9e3779b1) >>> 0).toString(16).padStart(8, '0');
    extended.addRules('magic', { mime: `application/x-extra-${index}`, signature: { bytes, offset: 4 * (index % 4) } });
  }
  await compare(
    `${EXTRA_SIGNATURES} more signatures`,
    files.length,
    each(files, (bytes) => extended.detectSync(bytes)),
    {
      without: each(files, (bytes) => plain.detectSync(bytes)),
    },
  );
}

/** Measured in a new process, whose memory is then its own. */
function costOf(path: string): { mime: string; reads: number; microseconds: number; megabytes: number } {
  const code = `
    const fs = require('node:fs'), { detectFileSync } = require('filesniff'), path = process.argv[1], read = fs.readSync;
    detectFileSync(path);
    let reads = 0;
    fs.readSync = (...args) => (reads++, read(...args));
    const { mime } = detectFileSync(path);
    fs.readSync = read;
    const start = performance.now();
    for (let run = 0; run < 5000; run++) detectFileSync(path);
    console.log(JSON.stringify({ mime, reads, microseconds: (performance.now() - start) / 5, megabytes: process.memoryUsage.rss() / 2 ** 20 }));`;
  return JSON.parse(execFileSync(process.execPath, ['-e', code, path], { cwd: ROOT, encoding: 'utf8' }));
}

async function largeFiles(): Promise<void> {
  const scratch = scratchFolder();
  for (const write of [writeVideo, writeJar]) {
    const [large, small] = [costOf(write(join(scratch, 'large'), 5e9)), costOf(write(join(scratch, 'small'), 5e6))];
    report(`5 GB ${large.mime}, reads`, '', large.reads, { '5 MB': small.reads });
    report(`5 GB ${large.mime}, time`, 'µs', large.microseconds, { '5 MB': small.microseconds });
    report(`5 GB ${large.mime}, memory`, 'MB', large.megabytes, { '5 MB': small.megabytes });
  }
}

const PARTS = {
  memory: fromMemory,
  paths: fromPaths,
  start: startUp,
  cold: coldFiles,
  early: earlyPasses,
  scan: folderScan,
  signatures: manySignatures,
  large: largeFiles,
};

async function main(): Promise<void> {
  const wanted = process.argv.slice(3);
  for (const [name, part] of Object.entries(PARTS)) if (wanted.length === 0 || wanted.includes(name)) await part();
  console.log(
    `Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}. A ratio above 1 favours filesniff.\n`,
  );
  printTable(table);
}

void main();
