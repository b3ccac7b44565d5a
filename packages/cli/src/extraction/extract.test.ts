// Runs the built command.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { temporaryFolder, writeTree } from '#test/folders';
import { CLI, ROOT, run } from '#test/processes';
import { pdf, shown } from '../../../extract/src/formats/pdf/pdf.fixtures.js';

const ENGLISH = 'The committee will meet on Thursday to discuss the budget for the coming year.';
const FRENCH = 'Le comité se réunira jeudi pour discuter du budget de la prochaine année.';
const urlOf = (path) => JSON.stringify(pathToFileURL(join(ROOT, path)));
const scratch = temporaryFolder();
const cwd = writeTree(scratch, {
  'page.html': `<!DOCTYPE html><title>Agenda</title><h1>Budget</h1><p>${ENGLISH}</p>`,
  'docs/b/french.txt': FRENCH,
  'docs/a.txt': ENGLISH,
  'docs/c.txt': '42',
  data: new Uint8Array([0, 1, 2, 0xfe, 0, 0x81]),
  'locked.pdf': pdf([shown('Secret')], {
    trailer: `/ID [(id) (id)] /Encrypt << /Filter /Standard /V 1 /R 2 /P -1 /O (${'o'.repeat(32)}) /U (${'u'.repeat(32)}) >>`,
  }),
  'orders/1': 'spin',
  'orders/2': 'exit',
  'orders/3': 'fine',
  'obedient.json': { version: 1, plugins: { './obedient.mjs': true } },
  'obedient.mjs': `import { defineExtractorPlugin } from ${urlOf('packages/extract/dist/index.mjs')};
    import { obedient } from ${urlOf('packages/extract/src/isolate/misbehaving.fixtures.mjs')};
    export default defineExtractorPlugin({ id: 'obedient', module: import.meta.url, extractors: [obedient] });`,
});
symlinkSync('../page.html', join(cwd, 'docs/link'));
symlinkSync('docs', join(cwd, 'shortcut'));
mkdirSync(join(cwd, 'odd'));
writeFileSync(Buffer.from(join(cwd, 'odd/caf\xe9'), 'latin1'), 'Menu');

const cli = (line, input) => run(process.execPath, [CLI, ...line.split(' ')], { cwd, input });
const objectsOf = ({ stdout }) => stdout.match(/.+/g).map((line) => JSON.parse(line));

test.each([
  ['--text page.html', `Budget\n\n${ENGLISH}\n`],
  ['--markdown page.html', `# Budget\n\n${ENGLISH}\n`],
  ['--metadata page.html', 'type: text/html\ntitle: Agenda\n'],
  ['--language docs/link', 'en\n'],
  ['--text --language -', `language: fr\n\n${FRENCH}\n`],
  ['--text docs --exclude b', `==> docs/a.txt <==\n${ENGLISH}\n\n==> docs/c.txt <==\n42\n`],
  ['--language shortcut', 'shortcut/a.txt: en\nshortcut/b/french.txt: fr\nshortcut/c.txt: und\n'],
  ['-bL --language docs/ --include link', 'en\n'],
  ['--text odd', '==> odd/caf\\351 <==\nMenu\n'],
])('%s', (line, stdout) => expect(cli(line, FRENCH)).toEqual({ status: 0, stdout, stderr: '' }));

test('--json has the text only if it is asked for', () => {
  const [whole] = objectsOf(cli('--json --text page.html'));
  const facts = { path: 'page.html', type: { mime: 'text/html' }, metadata: { title: 'Agenda' }, warnings: [] };
  expect(whole).toMatchObject({ ...facts, text: expect.stringContaining(ENGLISH), language: { code: 'en' } });
  const [brief] = objectsOf(cli('--json --metadata -f -', 'page.html\r\n'));
  expect(brief).toMatchObject(facts);
  expect(brief).not.toHaveProperty('text');
});

test('a type with no extractor is a warning, and a file that is missing or too large an error', () => {
  const stderr = 'filesniff: data: No extractor reads application/octet-stream\n';
  expect(cli('--text data')).toEqual({ status: 0, stdout: '', stderr });
  expect(cli('-b --text --max-bytes 10 missing page.html docs/c.txt')).toEqual({
    status: 2,
    stdout: '42\n',
    stderr: expect.stringMatching(/^filesniff: Cannot read missing.*\nfilesniff: page.html: .*"inputBytes".*\n$/),
  });
});

test('an encrypted PDF is an error, and --password is tried on it', () => {
  expect(cli('--text locked.pdf')).toMatchObject({ status: 2, stderr: expect.stringContaining('needs a password') });
  expect(cli('--text --password guess locked.pdf').stderr).toContain('wrong');
});

test("a config's extractor that hangs or crashes costs one file, and the order holds", () => {
  const result = cli('--json --text --config obedient.json --timeout 3000 --workers 2 orders');
  expect(objectsOf(result)).toMatchObject([
    { path: 'orders/1', limit: 'timeMs' },
    { path: 'orders/2', error: { code: 'ERR_EXTRACTOR_FAILED', mime: 'text/plain' } },
    { path: 'orders/3', extractor: 'obedient', text: expect.stringContaining('fine') },
  ]);
  expect(result.status).toBe(2);
});

test('a closed pipe ends it quietly', async () => {
  const child = spawn(process.execPath, [CLI, '--text', '-f', '-'], { cwd });
  child.stdin.on('error', () => {}).end('page.html\n'.repeat(200_000));
  child.stdout.once('data', () => child.stdout.destroy());
  const [[status], errors] = await Promise.all([once(child, 'close'), child.stderr.toArray()]);
  expect([status, errors]).toEqual([0, []]);
});

test('without the package, it says how to install it', () => {
  const alone = join(scratch, 'alone');
  for (const name of ['dist', 'package.json']) cpSync(join(ROOT, name), join(alone, name), { recursive: true });
  expect(run(process.execPath, [join(alone, 'dist/cli.js'), '--text', 'page.html'], { cwd })).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^filesniff: .*npm install @filesniff\/extract@file:PATH\n$/),
  });
});
