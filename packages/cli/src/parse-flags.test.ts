import { expect, test } from 'vitest';
import { OPTIONS } from './flags.js';
import { HELP } from './help.js';
import { parseFlags } from './parse-flags.js';

const parse = (line) => parseFlags(line.split(' '));

test.each([
  ['-bzkN00 a', { brief: true, uncompress: true, 'keep-going': true, 'no-pad': true, print0: [true, true] }],
  ['-NF= a', { separator: '=', operands: ['a'] }],
  ['-F -> a', { separator: '->' }],
  ['-esoft --exclude=json a', { 'exclude-test': ['soft', 'json'], exclude: undefined }],
  ['-r -e soft --exclude json a', { 'exclude-test': ['soft'], exclude: ['json'] }],
  ['--text --exclude json --include *.pdf a', { exclude: ['json'], include: ['*.pdf'] }],
  ['-f - --name=-x -- -h', { 'files-from': ['-'], name: '-x', operands: ['-h'] }],
  ['-h', { help: true }],
  ['serve -h', { help: true }],
  ['--json -h', { help: true }],
])('%s', (line, flags) => expect(parse(line)).toMatchObject(flags));

test.each(['-h a', '-h -f list'])('%s is no call for help', (line) => expect(parse(line).help).toBeUndefined());

test.each([
  ['-by a', 'unknown flag -y'],
  ['--jsno a', 'unknown flag --jsno; did you mean --json?'],
  ['--mimetype a', 'unknown flag --mimetype; did you mean --mime-type?'],
  ['--TEXT a', 'unknown flag --TEXT; did you mean --text?'],
  ['--keep a', 'unknown flag --keep; did you mean --keep-going?'],
  ['--constructor a', 'unknown flag --constructor'],
  ['a -F', '-F needs a value'],
  ['a -be', '-e needs a value'],
  ['--name --json a', '--name needs a value; write --name=--json if that is it'],
  ['--json=yes a', '--json takes no value'],
  ['--text --markdown a', '--text does not go with --markdown'],
  ['--text --csv a', '--csv does not go with --text'],
  ['--json -0 a', '--json does not go with --print0'],
  ['--include x a', '--include needs --recursive'],
  ['--password x a', '--password is only for extraction'],
  ['--queue 1 --text a', '--queue is only for "filesniff serve"'],
  ['serve -z', '--uncompress is not for "filesniff serve"'],
])('%s is refused', (line, message) => expect(() => parse(line)).toThrow(expect.objectContaining({ message })));

test('the help names every flag that does something', () => {
  expect(Object.keys(OPTIONS).filter((flag) => !HELP.includes(`--${flag} `))).toEqual(['no-sandbox']);
});
