import { deflateSync } from 'node:zlib';
import { types } from 'filesniff';
import { expect, test } from 'vitest';
import { bytes, randomBytes, zeros } from '#test/bytes';
import { checkerFor, outcomesOfCuts, PHP, PLAIN_SCRIPT } from '../check.fixtures.js';
import { bomb, soundZip } from '../zip/zip.fixtures.js';
import { CATALOG, pdf, revised, stream } from './pdf.fixtures.js';

const check = checkerFor(types, 'application/pdf');
const ZIP = soundZip([{}]);
const edited = (from, to, file = pdf()) => file.toString('latin1').replaceAll(from, to);
const ENDING = pdf().subarray(pdf().indexOf('startxref'));
const flate = (data) => stream(data, '/Filter [/FlateDecode] /Length 9 0 R');

/** Its first section is ended with a pointer of 0, and its last pointer leads back to that section. */
function linearised() {
  const front = '%PDF-1.5\n3 0 obj<</Linearized 1/L 9999>>endobj\n';
  const section = `4 0 obj${stream('x', '/Type/XRef/Root 1 0 R/Length 1')} endobj\n`;
  return [
    `${front}${section}startxref\n0\n%%EOF\n`,
    `1 0 obj${CATALOG}endobj\n${section}startxref\n${front.length}\n%%EOF`,
  ];
}

test.each([
  ['a document', pdf(), 'verified'],
  ['a byte order mark, and padding', bytes('\xef\xbb\xbf', pdf(), zeros(3000)), 'verified'],
  ['carriage returns', edited('\n', '\r'), 'verified'],
  ['a later revision', revised(bytes(pdf(), '%Update\n'), [CATALOG]), 'verified'],
  ['a marker written twice', bytes(pdf(), '%%EOF\n'), 'verified'],
  ['a linearised file', linearised().join(''), 'verified'],
  ['the same, cut at its first marker', linearised()[0], 'truncated'],
  ['keywords in strings and streams', pdf(['(a \\) (endobj) %%EOF)', stream(`endstream\n%%EOF\n${PHP}`)]), 'verified'],
  ['lengths that are a little off', pdf([stream('abcdef', '/Length 8'), stream('abcdef', '/Length 2')]), 'verified'],
  [
    'a string and a comment longer than a window',
    pdf([`(${'(a\\))'.repeat(99_000)}) %${'a'.repeat(400_000)}`]),
    'verified',
  ],
  ['an object that is not closed', edited('endobj', '      '), 'verified'],
  ['an attached zip', pdf([stream(ZIP, `/Type /EmbeddedFile /Length ${ZIP.length}`)]), 'verified'],
  ['a zip in any other stream', revised(pdf(), [CATALOG, stream(ZIP)]), 'foreign-data'],
  ['a pointer that leads nowhere', edited(/startxref\n\d+/g, 'startxref\n9'), 'damaged'],
  ['a script between objects', edited('xref\n0', `${PHP}\nxref\n0`), 'damaged'],
  ['a revision that points at an older section', bytes(pdf(), 'xref\ntrailer <<>>\n', ENDING), 'damaged'],
  ['no root', edited('/Root', '/Info'), 'missing-part'],
  ['no catalog', edited(CATALOG, '<< >>'.padEnd(CATALOG.length)), 'missing-part'],
  ['a script before it', bytes(PLAIN_SCRIPT, pdf()), 'foreign-data'],
  ['a revision that is cut short', revised(pdf(), [CATALOG]).subarray(0, -30), 'truncated'],
])('%s', async (_, file, outcome) => expect(await check(file)).toBe(outcome));

test.each([
  ['a script', PLAIN_SCRIPT],
  ['a zip', ZIP],
  ['a script and a marker', `${PHP}\n%%EOF\n`],
  ['a zip and the old ending', bytes(ZIP, '\n', ENDING)],
  ['a script as the trailer of a revision', bytes(`xref\ntrailer ${PHP}\n`, ENDING)],
  ['a comment', '%alert(1)'],
  ['a comment and the old ending', bytes('%alert(1)\n', ENDING)],
  ['an object and the old ending', bytes(`7 0 obj ${stream(PHP)} endobj\n`, ENDING)],
  ['a script in a comment of a true revision', revised(bytes(pdf(), `%${PHP}\n`), [CATALOG]).subarray(pdf().length)],
])('%s after the end is foreign', async (_, extra) => expect(await check(bytes(pdf(), extra))).toBe('foreign-data'));

test('a cut anywhere before the last line end is seen', async () => {
  const file = pdf(['[(text) <00ff> 1.5]', flate(deflateSync('text'))]);
  expect(await outcomesOfCuts(check, file, 5, file.length - 2)).toEqual(['truncated']);
});

test('what streams unpack to counts', async () => {
  const file = pdf([flate(deflateSync(zeros(600))), flate(deflateSync(randomBytes(500_000)))]);
  expect(await check(file, { maxUnpackedBytes: 500_600 })).toBe('verified');
  expect(await check(file, { maxUnpackedBytes: 500_599 })).toBe('unpacks-too-large');
  expect(await check(pdf([flate(bytes('x\x9c', bomb(1100).packed))]))).toBe('unpacks-too-large');
});
