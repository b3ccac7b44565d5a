import { gzipSync } from 'node:zlib';
import * as full from 'filesniff';
import { detect, detectSync } from 'filesniff/lite';
import { describe, expect, test } from 'vitest';
import { loadSampleModules } from '#test/all-samples';
import { bytes, hex, layout, randomBytes, utf8, utf16le, zeros } from '#test/bytes';
import { apk, CSV, DOCX, docm, docx, elf, exe, html, JPEG, jar, mp4, PDF, PNG, SENTENCE, SVG, zip } from '#test/files';
import { createCatalogue } from './catalogue.js';

const modules = await loadSampleModules();
// The packages' samples of these lack fields that real files have, and that lite goes by.
const soundTrack = (docType) => {
  const header = bytes('B\x82', [0x80 + docType.length], docType);
  const tracks = '\x16T\xaek\x8d\xae\x8b\x83\x81\x02\x86\x86A_OPUS';
  return bytes('\x1aE\xdf\xa3', [0x80 + header.length], header, '\x18S\x80g\x92', tracks);
};
const WMA = layout(108, {
  0: hex('3026B2758E66CF11A6D900AA0062CE6C 6C00000000000000 01000000 0102'),
  30: hex('9107DCB7B7A9CF118EE600C00C205365 4E00000000000000 409E69F84D5BCF11A8FD00805F5C442B'),
});
const samples = [
  ...modules.flatMap((module) => module.samples).map(([, content]) => Buffer.from(content)),
  ...[soundTrack('webm'), soundTrack('matroska'), WMA, zip({ '3D/3dmodel.model': '<model/>' })],
];
const catalogue = createCatalogue();
const mimeOf = (content) => detectSync(content).mime;

const GENERIC = /^text\/plain$|^application\/(?:octet-stream|xml|json|zip|gzip|x-ole-storage)$/;
/** Kinds that only a deeper look tells from the type that lite gives, which docs/bundles.md lists. */
const TAKEN_FOR = {
  'audio/mp4': 'video/mp4',
  'audio/webm': 'video/webm',
  'audio/matroska': 'video/matroska',
  'application/x-matroska': 'video/matroska',
  'audio/ogg': 'video/ogg',
  'audio/x-ms-wma': 'video/x-ms-wmv',
  'audio/eac3': 'audio/ac3',
  'audio/x-wavpack-correction': 'audio/wavpack',
  'video/x-dirac': 'application/ogg',
  'application/x-linux-kernel': 'application/vnd.microsoft.portable-executable',
  'application/java-archive': 'application/x-sh',
  'application/x-nrg': 'application/vnd.efi.iso',
  'application/vnd.ms-graph': 'application/vnd.ms-excel',
  'application/x-project': 'text/csv',
  'application/x-quicktime-media-link': 'text/html',
};
const MAX_SAMPLES_TAKEN_FOR = 22;

describe('against the full chain', () => {
  const answers = samples.map((content) => ({ exact: full.detectSync(content).mime, lite: mimeOf(content) }));

  test('every sample gets the same type, an ancestor or a generic one', () => {
    const others = answers.filter(({ exact, lite }) => !full.types.isA(exact, lite) && !GENERIC.test(lite));
    expect(others.filter(({ exact, lite }) => TAKEN_FOR[exact] !== lite)).toEqual([]);
    expect(others.length).toBeLessThanOrEqual(MAX_SAMPLES_TAKEN_FOR);
  });

  test('every answer is in its catalogue, and every type that it claims to tell is told of a sample', () => {
    const told = new Set(answers.filter(({ exact, lite }) => full.types.isA(exact, lite)).map(({ lite }) => lite));
    expect(answers.filter(({ lite }) => !catalogue.get(lite))).toEqual([]);
    const untold = catalogue.list().filter(({ mime, content }) => content === 'always' && !told.has(mime));
    expect(untold.map(({ mime }) => mime)).toEqual([]);
  });

  test('its catalogue has the same names and descriptions', () => {
    for (const { mime, description } of catalogue.list())
      expect(full.types.get(mime)).toMatchObject({ mime, description });
  });

  const files = {
    PNG,
    JPEG,
    PDF,
    SVG,
    CSV,
    SENTENCE,
    docx: docx(),
    docm: docm(),
    jar: jar(),
    apk: apk(),
    html: html(),
    exe: exe(),
    elf: elf(),
    mp4: mp4(20_000),
    empty: zeros(0),
    tarball: gzipSync(PDF),
  };
  const claims = [
    {},
    { name: 'a.pdf' },
    { name: 'C:\\b\\A.PNG' },
    { name: 'a.docx' },
    { name: 'a.csv' },
    { name: 'a.txt' },
    { name: 'a.acme' },
    { name: 'https://a.zip/b.jpg?c.pdf' },
    { declaredType: 'image/jpg' },
    { name: 'a.png', strategy: 'name-only' },
    { name: 'a.md', strategy: 'content-only' },
  ];
  test.each(Object.entries(files))('the whole result is the same for %s, whatever is claimed', (_, content) => {
    for (const options of claims) {
      const { detector: _lite, ...result } = detectSync(content, options);
      const { detector: _full, ...expected } = full.detectSync(content, options);
      expect(result, JSON.stringify(options)).toEqual(expected);
    }
  });
});

test('a File is read in slices, and its name is a claim', async () => {
  const result = await detect(new File([docx(100_000, 100_000)], 'a.pdf'));
  expect(result).toMatchObject({ mime: DOCX, mismatches: [{ source: 'name', claimed: 'application/pdf' }] });
});

test('bad arguments are refused as by the full entry', async () => {
  const invalid = { code: 'ERR_INVALID_ARGUMENT' };
  await expect(detect('a.png')).rejects.toMatchObject(invalid);
  await expect(detect(PNG, { strategy: 'best' })).rejects.toMatchObject(invalid);
  await expect(detect(PNG, { signal: AbortSignal.abort('enough') })).rejects.toBe('enough');
  expect(() => detectSync(new Blob([PNG]))).toThrow('asynchronously');
});

test('a declared type that it does not know is no mismatch', () => {
  expect(detectSync(PNG, { declaredType: 'image/x-png' }).mismatches).toEqual([]);
});

test('a name narrows plain text, but does not make a page a table or a picture', () => {
  expect(detectSync(SENTENCE, { name: 'a.md' })).toMatchObject({ mime: 'text/markdown', basis: 'name' });
  for (const name of ['a.csv', 'a.json', 'a.m3u', 'a.xpm', 'a.svg'])
    expect(detectSync(html(), { name }).mismatches, name).toHaveLength(1);
});

test.each([
  ['utf-8', utf8('\ufeffid;name\r\n1;Zoë\r\n2;Åsa\r\n')],
  ['utf-16le', utf16le('\ufeffid,name\r\n1,Zoë\r\n2,Åsa\r\n')],
  ['windows-1252', bytes('id,name\n1,Zo\xeb\n2,Asa\n')],
  ['utf-8', utf8('Staff\nid,name,city\n1,"Ada, ""A""",London\n2,"B\nb",Paris\n3,C,Rome\n')],
])('a table is one as people save it, in %s', (charset, content) => {
  expect(detectSync(content)).toMatchObject({ mime: 'text/csv', charset });
});

test.each([
  '\x89PNG\r\n\x1a\n',
  '\xff\xd8\xff\xe0',
  'GIF89a',
  'GIF89a\x01\0\x01\0',
  'RIFF\0\0\0\0WEBP',
  'ID3\x03\0\0\0\0\0\0',
  '%PDF-1.4\n',
])('a script behind the signature %j is not of that format', (signature) => {
  expect(mimeOf(bytes(signature, '<?php echo "a page that runs"; ?>\n'))).toMatch(GENERIC);
});

test.each([
  ['// Settings\n{ /* all */ "a": [1, 2,], }\n', 'application/json'],
  ['{"a":1}\n{"a":2}\n', 'application/x-ndjson'],
  ['{"a":1} and more', 'text/plain'],
  ['// A comment and nothing else\n', 'text/plain'],
  ['id, name, city\n1, Ada, London\n2, Bo, Rome\n', 'text/csv'],
  ['Well, as I said before, no\nBut, he added, maybe\nSo, in short, yes\n', 'text/plain'],
])('%j is %s', (text, mime) => {
  expect(mimeOf(utf8(text))).toBe(mime);
});

test('text that is lined up with tabs is no table', () => {
  expect(mimeOf(utf8('amd64\t\tx86_64\narm64\t\taarch64\ni386\t\ti686\n'))).toBe('text/plain');
  expect(mimeOf(utf8('631\t# cups\n636\t# ldaps\n655\t# tinc\n'))).toBe('text/plain');
});

test('macros count though the content types deny them, or spell them with character references', () => {
  const listing = (more) => `<Types><Override ContentType="${DOCX}.main+xml"/>${more}</Types>`;
  const withMacros = 'application/vnd.ms-word.document.macroenabled.12';
  expect(mimeOf(zip({ '[Content_Types].xml': listing(''), 'word/vbaProject.bin': 'x' }))).toBe(withMacros);
  const hidden = listing('<Default ContentType="application/vnd.ms-office.vba&#x50;roject"/>');
  expect(mimeOf(zip({ '[Content_Types].xml': hidden }))).toBe(withMacros);
  const padded = zip({ '[Content_Types].xml': listing(' '.repeat(2 ** 20)) });
  expect(detectSync(padded)).toMatchObject({ mime: 'application/zip', limit: 'inflateBytes' });
});

test('cut, damaged and hostile input gets a type of its catalogue', () => {
  const noise = randomBytes(4 * samples.length);
  const damaged = samples.flatMap((content, index) => {
    const changed = Buffer.from(content);
    changed[noise.readUInt16LE(4 * index) % content.length] = noise[4 * index + 2];
    return [changed, content.subarray(0, (content.length * noise[4 * index + 3]) >> 8)];
  });
  for (const content of damaged) expect(catalogue.get(mimeOf(content))).toBeDefined();
  for (const { name, build } of modules.flatMap(({ hostile }) => hostile))
    expect(catalogue.get(mimeOf(build())), name).toBeDefined();
});
