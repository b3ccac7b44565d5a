// Compares the loader alone, on the machine's shared-mime-info database, with GLib's reading of the same database.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { createRegistry } from '../src/index.js';
import { systemMimeInfo } from '../src/mime-info.js';
import { type Row, readRows, requireFolder } from './corpus.js';

const TARGET = 0.95;
const FILES_PER_CALL = 200;

function askGio(paths: string[]): string[] {
  const output = execFileSync('gio', ['info', '--attributes=standard::content-type', ...paths], { encoding: 'utf8' });
  const answers = [...output.matchAll(/standard::content-type: (\S+)/g)].map(([, mime]) => mime as string);
  if (answers.length !== paths.length) throw new Error(`gio answered for ${answers.length} of ${paths.length} files`);
  return answers;
}

/** gio goes by the name where it can, so it gets copies whose names match no pattern. */
function gioAnswers(rows: Row[]): string[] {
  const scratch = mkdtempSync(join(tmpdir(), 'filesniff-gio-'));
  try {
    const copies = rows.map(({ path }, index) => {
      const copy = join(scratch, `sample${index}x`);
      copyFileSync(path, copy);
      return copy;
    });
    const answers: string[] = [];
    for (let at = 0; at < copies.length; at += FILES_PER_CALL)
      answers.push(...askGio(copies.slice(at, at + FILES_PER_CALL)));
    return answers;
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

const { values: flags, positionals } = parseArgs({ options: { misses: { type: 'boolean' } }, allowPositionals: true });
const folder = requireFolder(positionals[0], 'npm run bench:mime-info -- DIR [--misses]');
const rows = [...readRows(folder, 'public'), ...readRows(folder, 'field')];

const started = performance.now();
const registry = createRegistry({ standard: false, plugins: [systemMimeInfo({ place: 'only' })] });
const { types } = registry;
console.log(`Loaded ${types.list().length} types in ${Math.round(performance.now() - started)} ms`);

const expected = gioAnswers(rows).map((mime) => types.canonical(mime));
const differences = rows
  .map((row, index) => {
    const ours = registry.detectFileSync(row.path, { strategy: 'content-only' }).mime;
    return { row, ours, theirs: expected[index] as string };
  })
  .filter(({ ours, theirs }) => ours !== theirs);

const agreed = rows.length - differences.length;
const narrower = differences.filter(({ ours, theirs }) => types.isA(ours, theirs)).length;
console.log(
  `Agrees with gio info on ${agreed} of ${rows.length} files (${((100 * agreed) / rows.length).toFixed(1)}%)`,
);
console.log(`Of the other ${differences.length}, the loader's answer is a kind of gio's on ${narrower}`);
if (flags.misses) for (const { row, ours, theirs } of differences) console.log(`${row.file}: ${ours}, gio ${theirs}`);
if (agreed < rows.length * TARGET) process.exitCode = 1;
