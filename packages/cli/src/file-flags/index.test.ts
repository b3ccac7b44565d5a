// Runs the built command, and beside it the real `file` where that is installed.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { statSync, symlinkSync, utimesSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { bytes } from '#test/bytes';
import { CSV, DOCX, docx, PNG, png, zip } from '#test/files';
import { temporaryFolder, writeTree } from '#test/folders';
import { CLI, output, run } from '#test/processes';
import { entry, tar } from '../../../containers/src/archive/tar.fixtures.js';
import { compoundFile, streams } from '../../../containers/src/compound-file/compound-file.fixtures.js';

// Not ASCII, which `file` has another name for.
const NOTE = 'A note from the café.\n';
const cwd = writeTree(temporaryFolder(), {
  'a.png': PNG,
  'notes.txt': NOTE,
  'notes.gz': gzipSync(NOTE),
  'a.json': '{"a": 1}\n',
  'a.csv': CSV,
  'a.tar': tar(entry('notes.txt', NOTE)),
  'a.doc': compoundFile(streams('WordDocument')),
  'a.docx': docx(),
  'box.zip': zip({ 'in.png': PNG }),
  'both.png': bytes(png(100_000), zip({ 'notes.txt': NOTE })),
  'pdf.tar': tar(entry('%PDF-1.4', NOTE)),
  'liar.jpg': PNG,
  日本語: PNG,
  'e\u0301': PNG,
  'new\nline': PNG,
  list: 'a.png\nnotes.txt\n',
});
symlinkSync('a.png', join(cwd, 'link'));
symlinkSync('gone', join(cwd, 'broken'));
output('mkfifo', [join(cwd, 'pipe')]);

const [, major, minor] = /^file-(\d+)\.(\d+)/.exec(spawnSync('file', ['--version']).stdout ?? '') ?? [];
const fileVersion = Number(major) * 100 + Number(minor);
const COMMANDS = [
  ['filesniff', [process.execPath, CLI], true],
  ['file', ['file'], fileVersion >= 544],
];
const wordsOf = (line) => line.split(' ').map((word) => (word === '-T' ? '--mime-type' : word));
const runner =
  ([program, ...first]) =>
  (line, options = {}) =>
    run(program, [...first, ...wordsOf(line)], { cwd, ...options, env: { LC_ALL: 'C.UTF-8', ...options.env } });
const cli = runner(COMMANDS[0][1]);

const LONG_AGO = 1_000_000_000;
function age(name) {
  const path = join(cwd, name);
  utimesSync(path, LONG_AGO, LONG_AGO + 1);
  return () => statSync(path).atimeMs / 1000;
}

for (const [name, command, isInstalled] of COMMANDS) {
  describe.runIf(isInstalled)(name, () => {
    const call = runner(command);

    // -T stands for --mime-type, on which the two agree word for word.
    test.each([
      ['-z -T notes.gz a.png', 'notes.gz: text/plain\na.png:    image/png\n'],
      ['-bzi notes.gz', 'text/plain; charset=utf-8 compressed-encoding=application/gzip; charset=binary\n'],
      ['--uncompress -S --mime-encoding notes.gz', 'notes.gz: utf-8\n'],
      ['-bZi notes.gz', 'text/plain; charset=utf-8\n'],
      ['-N -T a.png notes.txt', 'a.png: image/png\nnotes.txt: text/plain\n'],
      ['--no-pad -T -f list', 'a.png: image/png\nnotes.txt: text/plain\n'],
      ['-0 -T a.png notes.txt', 'a.png\0:     image/png\nnotes.txt\0: text/plain\n'],
      ['-00 -T a.png notes.txt', 'a.png\0image/png\0notes.txt\0text/plain\0'],
      ['-b --print0 --print0 -T a.png', 'image/png\0'],
      ['-0b -T a.png', 'image/png\n'],
      ['-00 missing', "missing\0cannot open `missing' (No such file or directory)\0"],
      ['-F -> -T a.png notes.txt', 'a.png->     image/png\nnotes.txt-> text/plain\n'],
      ['--separator= -T a.png notes.txt', 'a.png     image/png\nnotes.txt text/plain\n'],
      ['-0NF\t -T a.png', 'a.png\0\t image/png\n'],
      ['-n -T -f list', 'a.png: image/png\nnotes.txt: text/plain\n'],
      ['--no-buffer -T a.png notes.txt', 'a.png:     image/png\nnotes.txt: text/plain\n'],
      [
        '-T -f list link a.png',
        'a.png:     image/png\nnotes.txt: text/plain\nlink:  inode/symlink\na.png: image/png\n',
      ],
      ['-T 日本語 e\u0301 a.png', '日本語: image/png\ne\u0301:     image/png\na.png:  image/png\n'],
      ['-h -T new\nline a.png', 'new\\012line: image/png\na.png:       image/png\n'],
      ['-h -T link broken', 'link:   inode/symlink\nbroken: inode/symlink\n'],
      ['-L --no-dereference -T link', 'link: inode/symlink\n'],
      ['-hL -T link broken', "link:   image/png\nbroken: cannot open `broken' (No such file or directory)\n"],
      ['-N a.png/x', "a.png/x: cannot open `a.png/x' (Not a directory)\n"],
      ['-E -T a.png broken', 'a.png:  image/png\nbroken: inode/symlink\n'],
      ['-p -T a.png', 'a.png: image/png\n'],
      ['-s -T /dev/zero a.png', '/dev/zero: application/octet-stream\na.png:     image/png\n'],
      ['-N -T /dev/zero pipe', '/dev/zero: inode/chardevice\npipe: inode/fifo\n'],
      ['-b -T -e json a.json a.csv', 'text/plain\ntext/csv\n'],
      ['-b -T --exclude csv a.json a.csv', 'application/json\ntext/plain\n'],
      ['-b -T -e ascii notes.txt a.json a.png', 'application/octet-stream\napplication/json\nimage/png\n'],
      ['-b -T -e text notes.txt', 'application/octet-stream\n'],
      ['-b -T -e soft a.png a.tar a.json', 'application/octet-stream\napplication/x-tar\napplication/json\n'],
      ['-b -T -e soft -e tar a.tar', 'application/octet-stream\n'],
      ['-bi -e encoding notes.txt', 'text/plain; charset=binary\n'],
      ['-bzi -e compress notes.gz', 'application/gzip; charset=binary\n'],
      ['-b -T -e elf -e apptype -e tokens --exclude-quiet novel a.png', 'image/png\n'],
    ])('%j', (line, stdout) => expect(call(line)).toEqual({ status: 0, stdout, stderr: '' }));

    test.each([
      [
        '-E -T missing a.png',
        "missing: ERROR: cannot stat `missing' (No such file or directory)\na.png:   image/png\n",
      ],
      ['-E broken', 'broken: ERROR: broken symbolic link to gone (No such file or directory)\n'],
      ['-bEL broken', "ERROR: cannot stat `broken' (No such file or directory)\n"],
      ['-N -f missing', ''],
    ])('%j fails', (line, stdout) => expect(call(line)).toMatchObject({ status: 1, stdout }));

    // What `file` finds after the first match changes with its database.
    test.runIf(name === 'filesniff' || fileVersion === 544).each([
      ['-k -T a.png notes.txt', 'a.png:     image/png\\012- application/octet-stream\nnotes.txt: text/plain\n'],
      ['--keep-going -i notes.gz', 'notes.gz: application/gzip\\012- application/octet-stream; charset=binary\n'],
    ])('%j', (line, stdout) => expect(call(line)).toEqual({ status: 0, stdout, stderr: '' }));

    test('descriptions have the same shape', () => {
      expect(call('-z notes.gz').stdout).toMatch(/^notes\.gz: .*text.* \(.*gzip compressed data.*\)\n$/i);
      expect(call('-h link broken').stdout).toMatch(/ \(?symbolic link to a\.png.*\n.*broken symbolic link to gone/);
    });

    test('standard input, and POSIXLY_CORRECT', () => {
      expect(call('-h -T - a.png', { input: PNG }).stdout).toBe('/dev/stdin:     image/png\na.png: image/png\n');
      expect(call('-bN -T link', { env: { POSIXLY_CORRECT: '1' } }).stdout).toBe('image/png\n');
    });

    test('-n answers each name before the next is written', async () => {
      const child = spawn(command[0], [...command.slice(1), ...wordsOf('-nb -T -f -')], { cwd });
      const answers = [];
      for (const path of ['a.png', 'missing', 'notes.txt']) {
        child.stdin.write(`${path}\n`);
        answers.push(String(await once(child.stdout, 'data')));
      }
      child.stdin.end();
      expect(answers).toEqual(['image/png\n', expect.stringMatching(/^cannot open/), 'text/plain\n']);
    });

    test('--preserve-date keeps the access time', () => {
      const accessTime = age('both.png');
      expect(call('--preserve-date -b -T both.png').stdout).toBe('image/png\n');
      expect(accessTime()).toBe(LONG_AGO);
    });
  });
}

test.each([
  ['a.docx', [DOCX, 'application/zip', 'application/octet-stream']],
  ['both.png', ['image/png', 'application/zip', 'application/octet-stream']],
  ['pdf.tar', ['application/x-tar', 'application/pdf', 'application/octet-stream']],
  ['a.json', ['application/json', 'text/plain']],
  ['-', ['image/png', 'application/octet-stream']],
  [`zip:${pathToFileURL(cwd)}/box.zip!/in.png`, ['image/png', 'application/octet-stream']],
])('-k gives the further matches of %s', (path, mimes) => {
  const { mime, further } = JSON.parse(cli(`-k --json ${path}`, { input: PNG }).stdout);
  expect([mime, ...further.map((match) => match.mime)]).toEqual(mimes);
});

test('-e takes a detector too, and a name neither brings a type back nor is called a lie', () => {
  expect(cli('-b -T -e zip --strategy content-only a.docx').stdout).toBe('application/zip\n');
  expect(cli('-b -e cdf -e json a.doc a.json liar.jpg').stdout.split('\n')).toEqual([
    'application/x-ole-storage (OLE compound file)',
    'text/plain (Plain text, utf-8)',
    'image/png (PNG image) - MISMATCH: named as image/jpeg',
    '',
  ]);
});

test('-s reads a pipe, and gives up on one that stays silent', async () => {
  const child = spawn(process.execPath, [CLI, ...wordsOf('-bs -T pipe')], { cwd });
  await writeFile(join(cwd, 'pipe'), PNG);
  expect(await text(child.stdout)).toBe('image/png\n');
  expect(cli('-bE --special-files pipe')).toMatchObject({
    status: 1,
    stdout: "ERROR: cannot read `pipe' (nothing came within 2000 ms)\n",
  });
});

test.each([
  ['--members box.zip', 'box.zip'],
  [`zip:${pathToFileURL(cwd)}/box.zip!/in.png`, 'box.zip'],
  ['--text notes.txt', 'notes.txt'],
])('-p %s keeps both times', (line, name) => {
  const accessTime = age(name);
  expect(cli(`-p ${line}`).status).toBe(0);
  expect([accessTime(), statSync(join(cwd, name)).mtimeMs / 1000]).toEqual([LONG_AGO, LONG_AGO + 1]);
});

test('without these flags, or with a report of our own, an unreadable file is still an error', () => {
  for (const line of ['-bi missing', '-z --json missing', '-N --mismatches missing']) {
    expect(cli(line)).toMatchObject({ status: 2, stderr: expect.stringContaining('Cannot read missing') });
  }
});
