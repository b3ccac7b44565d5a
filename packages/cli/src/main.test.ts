// Runs the built command.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { utf8, utf16le } from '#test/bytes';
import { CSV, JPEG, PNG, SENTENCE, zip } from '#test/files';
import { temporaryFolder, writeTree } from '#test/folders';
import { pluginSource } from '#test/plugin-source';
import { CLI, run } from '#test/processes';

const cwd = writeTree(temporaryFolder(), {
  'a.png': PNG,
  'notes.txt': SENTENCE,
  'é b.csv': CSV,
  photo: JPEG,
  'a.png.gz': gzipSync(SENTENCE),
  'box.zip': zip({ 'in.png': PNG }),
  'tree/liar.jpg': PNG,
  'tree/true.png': PNG,
  'tree/=evil\x1b[2J.txt': SENTENCE,
  'filesniff.config.json': { version: 1, plugins: { './trap.mjs': true }, disable: ['ole'] },
  'etc/tables.json': { version: 1, plugins: { 'filesniff/tables': { files: ['own.types'] } } },
  'etc/code.json': { version: 1, plugins: { 'filesniff/code': true } },
  snippet: 'import os\n\ndef size(self):\n    return os.stat(self.path).st_size\n',
  'etc/own.types': 'text/x-notes txt\n',
  'trap.mjs': pluginSource('trap'),
});
symlinkSync('a.png', join(cwd, 'link'));
symlinkSync('\x1b[2Jgone', join(cwd, 'broken'));
const cli = (args, input) => run(process.execPath, [CLI, ...args], { cwd, input });
const objectsOf = ({ stdout }) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test.each([
  [['a.png', 'notes.txt'], 'a.png:     image/png (PNG image)\nnotes.txt: text/plain (Plain text, utf-8)\n'],
  [['tree/liar.jpg'], 'tree/liar.jpg: image/png (PNG image) - MISMATCH: named as image/jpeg\n'],
  [
    ['-b', 'a.png.gz'],
    'application/gzip (Gzip compressed data) holding text/plain (Plain text, utf-8) - MISMATCH: named as image/png\n',
  ],
  [['-i', 'a.png', 'notes.txt'], 'a.png:     image/png; charset=binary\nnotes.txt: text/plain; charset=utf-8\n'],
  [['-b', '--mime-type', 'link', 'tree'], 'inode/symlink\ninode/directory\n'],
  [
    ['link', 'broken'],
    'link:   inode/symlink (symbolic link to a.png)\nbroken: inode/symlink (broken symbolic link to \\033[2Jgone)\n',
  ],
  [['--json', 'link'], expect.stringContaining('"link":{"target":"a.png","broken":false}')],
  [['--csv', 'link'], expect.stringContaining('link,inode/symlink,,symbolic link to a.png,')],
  [['-bL', '--mime-type', 'broken'], 'inode/symlink\n'],
  [['-h'], expect.stringContaining('Usage: filesniff')],
  [['-bL', '--mime-type', 'link'], 'image/png\n'],
  [['-b', '--mime-encoding', 'a.png', 'notes.txt'], 'binary\nutf-8\n'],
  [['-b', '--extension', 'photo', 'tree'], expect.stringMatching(/^jpg\/jpeg.*\n\?\?\?\n$/)],
  [['-b', '--mime-type', '--strategy', 'name-only', 'tree/liar.jpg'], 'image/jpeg\n'],
  [
    ['-r', '--mime-type', '--exclude', '*.jpg', 'tree'],
    'tree/=evil\\033[2J.txt: text/plain\ntree/true.png: image/png\n',
  ],
  [['--explain', 'a.png'], expect.stringMatching(/\n {2}magic +found +image\/png \(.+\)\n {2}zip +skipped\n/)],
  [['--members', '--mime-type', 'box.zip'], `zip:${pathToFileURL(cwd)}/box.zip!/in.png: image/png\n`],
  [['-b', '--mime-type', `zip:${pathToFileURL(cwd)}/box.zip!/in.png`], 'image/png\n'],
  [['-b', '--mime-type', '--config', 'etc/tables.json', 'notes.txt'], 'text/x-notes\n'],
  [['-b', '--mime-type', 'snippet'], 'text/plain\n'],
  [['-b', '--mime-type', '--code', 'snippet'], 'text/x-python\n'],
  [['-b', '--mime-type', '--code', '--config', 'etc/tables.json', 'snippet'], 'text/x-python\n'],
  [['-b', '--mime-type', '--code', '--config', 'etc/code.json', 'snippet'], 'text/x-python\n'],
  [['--help'], expect.stringContaining('Usage: filesniff')],
  [['--version'], expect.stringMatching(/^\d+\.\d+\.\d+\n$/)],
])('%j', (args, stdout) => expect(cli(args)).toEqual({ status: 0, stdout, stderr: '' }));

test('an unreadable file is reported and the rest go on', () => {
  const result = cli(['--json', 'a.png', 'missing', '-', 'notes.txt'], JPEG);
  expect(objectsOf(result)).toMatchObject([
    { path: 'a.png', mime: 'image/png', mismatches: [] },
    { path: 'missing', error: { code: 'ERR_IO' } },
    { path: '-', mime: 'image/jpeg' },
    { path: 'notes.txt', charset: 'utf-8' },
  ]);
  expect(result).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^filesniff: Cannot read missing: ENOENT.*\n$/),
  });
});

test.runIf(existsSync('/dev/full'))('output that cannot be written is an error', () => {
  const full = openSync('/dev/full', 'w');
  const result = run(process.execPath, [CLI, 'a.png'], { cwd, stdio: ['ignore', full, 'pipe'] });
  closeSync(full);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('Cannot write the output: ENOSPC') });
});

test('standard input can be named and explained', () => {
  const [answer] = objectsOf(cli(['--json', '--explain', '--name', 'x.gif', '-'], PNG));
  expect(answer).toMatchObject({ mime: 'image/png', mismatches: [{ claimed: 'image/gif' }] });
  expect(answer.verdicts[0]).toMatchObject({ detector: 'magic', outcome: 'found' });
});

describe('audits', () => {
  test('--mismatches lists the liars, and exits with 1 only if there are any', () => {
    expect(cli(['-r', '--mismatches', '--mime-type', 'tree'])).toMatchObject({
      status: 1,
      stdout: 'tree/liar.jpg: image/png\n',
    });
    expect(cli(['--mismatches', 'a.png'])).toMatchObject({ status: 0, stdout: '' });
  });

  test('--summary', () => {
    expect(cli(['-r', '--summary', 'tree']).stdout.split('\n')).toEqual([
      `2 ${'█'.repeat(30)} image/png`,
      `1 ${'█'.repeat(15).padEnd(30)} text/plain`,
      'files: 3, types: 2, mismatches: 1, errors: 0',
      '',
    ]);
    expect(objectsOf(cli(['-r', '--summary', '--json', 'tree']))).toEqual([
      { files: 3, mismatches: 1, errors: 0, types: { 'image/png': 2, 'text/plain': 1 } },
    ]);
  });

  test('--csv', () => {
    const { stdout } = run(process.execPath, [CLI, '--csv', '=evil\x1b[2J.txt', 'liar.jpg'], {
      cwd: join(cwd, 'tree'),
    });
    expect(stdout.split('\r\n')).toEqual([
      '\uFEFFpath,mime,extension,description,charset,basis,confidence,limit,inner,mismatch,error',
      "'=evil\\033[2J.txt,text/plain,txt,Plain text,utf-8,content,likely,,,,",
      'liar.jpg,image/png,png,PNG image,,content,certain,,,image/jpeg,',
      '',
    ]);
  });

  test.each([
    ['lines', utf8('a.png\né b.csv')],
    ['NULs', utf8('a.png\0é b.csv\0')],
    ['a mark, CRLF and empty lines', utf8('\uFEFFa.png\r\n  \r\né b.csv\r\n')],
    ['UTF-16', utf16le('\uFEFFa.png\r\né b.csv\r\n')],
  ])('--files-from with %s', (_, list) => {
    expect(cli(['--mime-type', '-f', '-'], list)).toMatchObject({
      status: 0,
      stdout: 'a.png:   image/png\né b.csv: text/csv\n',
    });
  });

  test('a closed pipe ends it quietly', async () => {
    const child = spawn(process.execPath, [CLI, '-f', '-'], { cwd });
    child.stdin.on('error', () => {}).end('a.png\n'.repeat(200_000));
    child.stdout.once('data', () => child.stdout.destroy());
    const [[status], errors] = await Promise.all([once(child, 'close'), child.stderr.toArray()]);
    expect([status, errors]).toEqual([0, []]);
  });
});

test('a config is used only when it is named', () => {
  const chain = (...args) =>
    objectsOf(cli(['--chain', '--json', ...args]))[0]
      .detectors.map(({ id }) => id)
      .join(' ');
  expect(chain()).toBe('magic zip ole xml charset text extension');
  expect(chain('--config', 'filesniff.config.json')).toBe('trap magic zip xml charset text extension');
  expect(cli(['--chain']).stdout).toMatch(/^strategy: most-specific\n1\. magic\n2\. zip +refines application\/zip/);
});

test.each([
  [[], 'no file given'],
  [['--nope'], 'unknown flag --nope'],
  [['--strategy', 'best', 'a.png'], 'unknown strategy "best"'],
  [['--profile', 'x', 'a.png'], '--profile needs --config'],
  [['--json', '--csv', 'a.png'], '--json does not go with --csv'],
  [['serve', '--workers', '0'], '--workers takes a whole number, 1 or more'],
  [['--exclude', '*.png', 'a.png'], '--exclude needs --recursive'],
  [['-e', 'sofft', 'a.png'], 'unknown test "sofft"; expected one of apptype, ascii'],
  [['serve', '--port', 'x'], '--port takes a whole number'],
  [['--config', 'notes.txt', 'a.png'], 'notes.txt: expected JSON'],
  [['a.png '], 'the name starts or ends with white space'],
  [['-f', 'missing'], 'Cannot read the list missing'],
])('%j is an error', (args, message) => {
  expect(cli(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('serve answers, and stops cleanly on a signal', async () => {
  const child = spawn(process.execPath, [CLI, 'serve', '--port', '0', '--workers', '1', '--queue', '0']);
  const [url] = String(await once(child.stdout, 'data')).match(/http:\/\/127\.0\.0\.1:\d+/);
  const answer = await (await fetch(`${url}/detect/stream`, { method: 'PUT', body: PNG })).text();
  child.kill('SIGTERM');
  expect([answer, await once(child, 'close')]).toEqual(['image/png', [0, null]]);
});
