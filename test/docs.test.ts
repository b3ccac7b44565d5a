import { execFile } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { transformSync } from 'esbuild';
import { DEFAULT_LIMITS } from 'filesniff';
import { afterAll, expect, test } from 'vitest';
import { docx, zip } from '#test/files';
import { temporaryFolder, writeTree } from '#test/folders';
import { ROOT, run } from '#test/processes';
import { entry, tar } from '../packages/containers/src/archive/tar.fixtures.js';
import { compoundFile, streams } from '../packages/containers/src/compound-file/compound-file.fixtures.js';

const inFolder = (folder, name) => readdirSync(join(ROOT, folder)).map((entry) => join(folder, entry, name));
const pages = [
  ...inFolder('.', ''),
  ...inFolder('docs', ''),
  ...inFolder('packages', 'README.md'),
  ...inFolder('examples', 'README.md'),
]
  .filter((path) => path.endsWith('.md') && existsSync(join(ROOT, path)))
  .map((path) => ({ path, text: readFileSync(join(ROOT, path), 'utf8') }));

// Inside the checkout, so that the snippets import the built package by its name.
/** What the snippets name. */
const FILES = {
  'package.json': { name: 'application' },
  'backup.tar.gz': gzipSync(tar(entry('a.zip', zip({ 'b.txt': 'Hello' })))),
  'report.doc': compoundFile(streams('WordDocument')),
  'report.docx': docx(),
};
const folder = temporaryFolder();
const scratch = join(ROOT, '.snippets');
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

function writeSnippets(wanted) {
  mkdirSync(scratch, { recursive: true });
  return wanted.flatMap(({ path, text }) =>
    [...text.matchAll(/^ *```ts\n(.*?)^ *```$/gms)].map(([, code], index) => {
      const file = join(scratch, `${path.replace(/\W/g, '-')}-${index + 1}.mts`);
      writeFileSync(file, `${code}export {};\n`);
      return file;
    }),
  );
}

const files = writeSnippets(pages);
copyFileSync(join(ROOT, 'examples/profiles/filesniff.config.json'), join(scratch, 'filesniff.config.json'));

test('every TypeScript snippet type-checks against the built package', () => {
  const config = { extends: '../tsconfig.base.json', compilerOptions: { noEmit: true }, files };
  writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify(config));
  expect(files.length).toBeGreaterThan(20);
  expect(run(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc'), '-p', scratch])).toMatchObject({
    status: 0,
    stdout: '',
  });
});

const snippets = files.map((file) => [basename(file), readFileSync(file, 'utf8')]);

test.concurrent.each(snippets)('%s runs, and prints what it says', async (name, source) => {
  const { code } = transformSync(source, {
    loader: 'ts',
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
  });
  const file = join(scratch, name.replace(/ts$/, 'js'));
  writeFileSync(file, code);
  const cwd = writeTree(folder, FILES);
  const { stdout } = await promisify(execFile)(process.execPath, [file], { cwd });
  const promised = [...source.matchAll(/^console\.log\(.*\); \/\/ (.*)$/gm)].map(([, line]) => line);
  expect(stdout.split('\n')).toEqual(expect.arrayContaining(promised));
});

test('every link leads to a file, and to a heading there', () => {
  const anchorsOf = (path) =>
    [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap(({ path, text }) =>
    [...text.matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? join(ROOT, dirname(path), file) : join(ROOT, path);
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${path}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('the table of limits gives every default', () => {
  const { text } = pages.find(({ path }) => path.endsWith('limits.md'));
  const UNITS = { '': 1, KiB: 2 ** 10, MiB: 2 ** 20 };
  const rows = [...text.matchAll(/^\| `(\w+)` \| ([\d,]+) ?(KiB|MiB|) \|/gm)];
  const documented = Object.fromEntries(
    rows.map(([, name, number, unit]) => [name, Number(number.replaceAll(',', '')) * UNITS[unit]]),
  );
  expect(documented).toMatchObject(DEFAULT_LIMITS);
});
