import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bytes } from '#test/bytes';
import { PNG, SENTENCE } from '#test/files';
import { temporaryFolder, writeTree } from '#test/folders';
import { CLI, node, ROOT } from '#test/processes';
import { segySample } from './segy-plugin/sample.js';

const cwd = writeTree(temporaryFolder(), {
  'picture.png': PNG,
  'notes.py': SENTENCE,
  'picture.py': PNG,
  survey: segySample(),
  ledger: bytes('ACME\x1a', 0),
  invoice: 'INVOICE ACME\nTotal 12\n',
  trace: bytes('ACMETRACE', 0, 1, 2),
});
const example = (path) => join(ROOT, 'examples', path);
const lines = (args, env) => node(args, { cwd, env }).split('\n');

test('custom detectors at start-up', () => {
  expect(lines([example('custom-detector/main.mjs'), 'survey', 'ledger', 'picture.png'])).toEqual([
    'seismic/x-segy',
    'application/x-acme-ledger',
    'image/png',
  ]);
});

// The table in docs/configuration.md.
test.each([
  ['development', ['text/x-python', 'image/png']],
  ['production', ['text/plain', 'image/png']],
  ['test', ['text/x-python', 'text/x-python']],
])('the %s profile, from the library and the command line', (profile, expected) => {
  const files = ['notes.py', 'picture.py'];
  const command = [CLI, '-b', '--mime-type', '--config', example('profiles/filesniff.config.json'), ...files];
  expect(lines([example('profiles/main.mjs'), ...files], { FILESNIFF_PROFILE: profile })).toEqual(expected);
  expect(lines([...command, '--profile', profile])).toEqual(expected);
  expect(lines(command, { FILESNIFF_PROFILE: profile })).toEqual(expected);
});

test("an application's own inversify container", () => {
  const tsx = [join(ROOT, 'node_modules/tsx/dist/cli.mjs'), '--tsconfig', example('inversify/tsconfig.json')];
  expect(lines([...tsx, example('inversify/main.mts'), 'invoice', 'picture.png'])).toEqual([
    'Invoice from Acme',
    'PNG image',
  ]);
});

test("libmagic last in the chain, with a user's magic file", () => {
  expect(lines([example('libmagic-plugin/main.mjs'), 'trace', 'picture.png', 'notes.py'])).toEqual([
    'application/x-acme-trace by libmagic',
    'image/png by magic',
    'text/x-python by extension',
  ]);
});
