import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DEFAULT_LIMITS } from 'filesniff';
import { afterAll, expect, test } from 'vitest';
import { node, ROOT, run } from '#test/processes';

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

test('every TypeScript snippet type-checks against the built package', () => {
  const files = writeSnippets(pages);
  const config = { extends: '../tsconfig.base.json', compilerOptions: { noEmit: true }, files };
  writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify(config));
  expect(files.length).toBeGreaterThan(20);
  expect(run(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc'), '-p', scratch])).toMatchObject({
    status: 0,
    stdout: '',
  });
});

test("the README's snippets print what it says", () => {
  const [readme] = pages.filter(({ path }) => path === 'README.md');
  const printed = writeSnippets([readme]).map((file) =>
    node(['--input-type=module', '-e', readFileSync(file, 'utf8')], { cwd: ROOT }),
  );
  const promised = [...readme.text.matchAll(/^console\.log\(.*\); \/\/ (.*)$/gm)].map(([, line]) => line);
  expect(printed.join('\n').split('\n')).toEqual(promised);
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
