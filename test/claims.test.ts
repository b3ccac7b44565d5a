import { gzipSync } from 'node:zlib';
import { createRegistry, detectName, detectSync } from 'filesniff';
import { describe, expect, test } from 'vitest';
import { randomBytes, utf8 } from '#test/bytes';
import { CSV, DOCX, docx, exe, JPEG, PDF, PNG, SENTENCE, SVG, zip } from '#test/files';

const BINARY = 'application/octet-stream';
const officeFile = (kind) =>
  zip({
    'main.xml': '<a/>',
    '[Content_Types].xml': `<Types><Override PartName="/main.xml" ContentType="application/vnd.openxmlformats-officedocument.${kind}.main+xml"/></Types>`,
  });
const contents = {
  png: PNG,
  program: exe(),
  jpeg: JPEG,
  pdf: PDF,
  svg: SVG,
  csv: CSV,
  sentence: SENTENCE,
  docx: docx(),
  zip: zip({ 'a.txt': 'a' }),
  workbook: officeFile('spreadsheetml.sheet'),
  slides: officeFile('presentationml.presentation'),
  json: utf8('{"a": [1, 2]}'),
  column: utf8('name\nAda\nAlan\n'),
  code: utf8('const total: number = add(1, 2);\n'),
  random: randomBytes(4096),
  empty: utf8(''),
};

describe('a name that the content rules out is a mismatch', () => {
  test.each([
    ['png', 'a.txt', 'image/png', 'text/plain'],
    ['program', 'a.pdf', 'application/vnd.microsoft.portable-executable', 'application/pdf'],
    ['png', 'a.gif', 'image/png', 'image/gif'],
    ['png', 'a.jpg', 'image/png', 'image/jpeg'],
    ['png', 'C:\\photos\\A.JPG', 'image/png', 'image/jpeg'],
    ['jpeg', 'a.zip', 'image/jpeg', 'application/zip'],
    ['svg', 'a.docx', 'image/svg+xml', DOCX],
    ['pdf', 'a.txt', 'application/pdf', 'text/plain'],
    ['pdf', 'a.xml', 'application/pdf', 'application/xml'],
    ['sentence', 'a.xml', 'text/plain', 'application/xml'],
    ['sentence', 'a.json', 'text/plain', 'application/json'],
    ['sentence', 'a.jsonml', 'text/plain', 'application/jsonml+json'],
    ['sentence', 'a.png', 'text/plain', 'image/png'],
    ['zip', 'a.docx', 'application/zip', DOCX],
    ['random', 'a.png', BINARY, 'image/png'],
    ['random', 'a.py', BINARY, 'text/x-python'],
    ['empty', 'a.png', BINARY, 'image/png'],
  ])('%s named %s', (content, name, mime, claimed) => {
    expect(detectSync(contents[content], { name })).toMatchObject({ mime, mismatches: [{ source: 'name', claimed }] });
  });
});

describe('a truthful name is none, and may narrow the answer', () => {
  test.each([
    ['pdf', 'a', 'application/pdf', 'content'],
    ['sentence', 'a.txt', 'text/plain', 'content'],
    ['sentence', 'a', 'text/plain', 'content'],
    ['docx', 'a.zip', DOCX, 'content'],
    ['workbook', 'a.xlsm', expect.stringMatching(/spreadsheetml.sheet$/), 'content'],
    ['slides', 'a.ppsx', expect.stringMatching(/presentationml.presentation$/), 'content'],
    ['json', 'a.txt', 'application/json', 'content'],
    ['png', 'a.dat', 'image/png', 'content'],
    ['png', 'a.bin', 'image/png', 'content'],
    ['sentence', 'a.py', 'text/x-python', 'name'],
    ['code', 'a.ts', expect.stringContaining('typescript'), 'name'],
    ['column', 'a.csv', 'text/csv', 'name'],
    ['empty', 'a', BINARY, 'none'],
    ['empty', 'a.txt', 'text/plain', 'name'],
    ['empty', '__init__.py', 'text/x-python', 'name'],
  ])('%s named %s', (content, name, mime, basis) => {
    expect(detectSync(contents[content], { name })).toMatchObject({ mime, basis, mismatches: [] });
  });
});

describe('a weak finding gives way to a name that fits', () => {
  test.each([
    ['a.md', '<div align="center">\n<h1>Lamp</h1>\n</div>\n\n# Use\n', 'text/markdown'],
    ['a.md', '<!-- generated -->\n# Lamp\n', 'text/markdown'],
    ['a.svelte', '<script>\nlet a = 1;\n</script>\n<p>{a}</p>\n', 'text/x-svelte'],
    ['a.vue', '<template><p>{{ a }}</p></template>\n', 'text/x-vue'],
    ['a.php', '<!DOCTYPE html>\n<title><?= $title ?></title>', 'application/x-php'],
    ['a.yml', 'from: a@example.org\nto: b@example.org\nsubject: Hi\nretries: 3\n', 'application/yaml'],
    ['a.xml', '<table name="orders"><row id="1"><qty>2</qty></row></table>\n', 'application/xml'],
    ['a.csv', '<b>Name</b>,Sum\nAda,1\nAlan,2\nGrace,3\n', 'text/csv'],
    ['a.yaml', '{"a": 1, "b": 2}\n', 'application/yaml'],
    ['a.jsonl', '{"a": 1, "b": 2}\n', 'application/x-ndjson'],
  ])('%s, case %#', (name, text, mime) => {
    expect(detectSync(utf8(text), { name })).toMatchObject({ mime, mismatches: [] });
  });

  test('but a whole page does not', () => {
    expect(detectSync(utf8('<!DOCTYPE html><title>a</title>'), { name: 'a.md' }).mime).toBe('text/html');
  });
});

describe('an extension that is shared or obscure', () => {
  test.each(['qif', 'pcd', 'ase', 'udf', 'sdc', 'cob', 'ftc', 'zig'])(
    '.%s is no evidence, and gives no type to other content',
    (extension) => {
      for (const content of [contents.random, PNG]) {
        expect(detectSync(content, { name: `a.${extension}` })).toEqual(detectSync(content));
      }
    },
  );

  test("is evidence all the same for a user's own type", () => {
    const rule = { mime: 'application/x-acme', extensions: ['acm'], signature: '"ACME" 00 01' };
    const type = createRegistry().addRules('magic', rule).detectSync(contents.random, { name: 'a.acm' });
    expect(type.mismatches).toEqual([{ source: 'name', claimed: 'application/x-acme' }]);
  });
});

test('an empty file is described as empty', () => {
  expect(detectSync(contents.empty).description).toBe('Empty file');
  expect(detectSync(contents.empty, { name: 'a.txt' }).description).toBe('Plain text (empty)');
});

describe('a declared type', () => {
  test.each([
    ['png', '', 'image/png', 'content'],
    ['png', BINARY, 'image/png', 'content'],
    ['png', 'nonsense', 'image/png', 'content'],
    ['png', 'IMAGE/PNG; q=1', 'image/png', 'content'],
    ['zip', 'application/x-zip-compressed', 'application/zip', 'content'],
    ['csv', 'application/vnd.ms-excel', 'text/csv', 'content'],
    ['column', 'text/csv', 'text/csv', 'declared'],
    ['random', 'image/x-made-up', BINARY, 'none'],
  ])('%s declared as %j is no mismatch', (content, declaredType, mime, basis) => {
    expect(detectSync(contents[content], { declaredType })).toMatchObject({ mime, basis, mismatches: [] });
  });

  test('is checked beside the name', () => {
    expect(detectSync(PNG, { name: 'a.gif', declaredType: 'application/pdf' }).mismatches).toEqual([
      { source: 'name', claimed: 'image/gif' },
      { source: 'declared', claimed: 'application/pdf' },
    ]);
  });
});

test.each([
  ['most-specific', 'sentence', 'a.py', 'text/x-python', 0],
  ['content-only', 'sentence', 'a.py', 'text/plain', 0],
  ['content-only', 'png', 'a.gif', 'image/png', 1],
  ['name-only', 'png', 'a.gif', 'image/gif', 0],
  ['first-match', 'docx', 'a', 'application/zip', 0],
  ['first-match', 'png', 'a.gif', 'image/png', 1],
  ['first-match', 'sentence', 'a.py', 'text/x-python', 0],
])('under %s, %s named %s is %s', (strategy, content, name, mime, mismatches) => {
  const type = detectSync(contents[content], { name, strategy });
  expect([type.mime, type.mismatches.length]).toEqual([mime, mismatches]);
});

test('with its detector taken out, a claim is neither believed nor contradicted', () => {
  const registry = createRegistry().unregister('zip');
  expect(registry.detectSync(contents.docx, { name: 'a.docx' })).toMatchObject({
    mime: 'application/zip',
    mismatches: [],
  });
  expect(registry.detectSync(PNG, { name: 'a.docx' }).mismatches).toHaveLength(1);
});

test('with no charset detector, a text name is no mismatch', () => {
  expect(createRegistry().unregister('charset').detectSync(SENTENCE, { name: 'a.txt' }).mismatches).toEqual([]);
});

test.each([
  [{}, 'application/x-acme'],
  [{ parent: BINARY }, 'text/plain'],
])('text named as a new type with %j is %s', (definition, mime) => {
  const registry = createRegistry().addTypes({ mime: 'application/x-acme', extensions: ['acme'], ...definition });
  expect(registry.detectSync(SENTENCE, { name: 'a.acme' })).toMatchObject({ mime, mismatches: [] });
});

test.each([
  ['notes.txt.gz', SENTENCE, 'text/plain'],
  ['a.svgz', SVG, 'image/svg+xml'],
])('%s gives the same by content and by name', (name, content, inner) => {
  const expected = { mime: 'application/gzip', inner: { mime: inner }, mismatches: [] };
  for (const type of [detectSync(gzipSync(content)), detectSync(gzipSync(content), { name }), detectName(name)]) {
    expect(type).toMatchObject(expected);
  }
});

test('a result survives JSON', () => {
  const type = detectSync(gzipSync(CSV), { name: 'a.png' });
  expect(JSON.parse(JSON.stringify(type))).toStrictEqual(type);
});
