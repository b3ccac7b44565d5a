import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseTable } from './parse-table.js';

const FORMS = {
  Apache: '# types\n\ntext/x-Note\tnote .nötes # mine\napplication/x-cind cind, *CIND\n',
  nginx: '# types\ntypes {\n  text/x-note note\n    nötes; # mine\n  "application/x-cind" cind *CIND;\n}\n',
  'nginx without its block': 'text/x-note note nötes;\napplication/x-cind cind *CIND;\n',
  Netscape:
    '#--Netscape Communications Corporation MIME Information\nenc=x-gzip exts=gz\ntype=text/x-note \\\nexts="note,nötes"\n' +
    'exts="cind,*CIND" TYPE=application/x-cind icon=none\n',
  properties:
    '! types\ntemp.file.template: /tmp/%s\ntext/x-note: \\\n\tfile_extensions=.note,.n\\u00f6tes;\\\n\ticon=text\n' +
    'application/x-cind = file_extensions=.cind,*CIND;action=save;\n',
  XML: `<?xml version="1.0"?>\n<!-- types -->\n<mimetypes>\n<mimetype id="text/x-note"><extensions><ext>note</ext>
    <ext> n&#246;tes </ext></extensions></mimetype>
    <mimetype id="application/x-cind"><extensions><ext>cind</ext><ext><![CDATA[*CIND]]></ext></extensions></mimetype>
    </mimetypes>`,
};

const SAVED = {
  'as text': (text) => text,
  'with a BOM': (text) => Buffer.from(`\uFEFF${text}`),
  'with CRLF': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'with CR': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'in UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'in UTF-16LE with no BOM': (text) => Buffer.from(text, 'utf16le'),
  'in UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
};

describe.each(Object.entries(FORMS))('the %s form', (_, text) => {
  test.each(Object.entries(SAVED))('loads %s', (_, save) => {
    expect(parseTable(save(text))).toEqual([
      { mime: 'text/x-note', extensions: ['note', 'nötes'] },
      { mime: 'application/x-cind', extensions: ['cind'], patterns: ['*CIND'] },
    ]);
  });
});

test.each([
  'type=a/b desc="A note" exts=c',
  'a/b: description=A note;file_extensions=.c',
  '<mimetypes><mimetype id="a/b"><description>A note</description><ext>c</ext></mimetype></mimetypes>',
])('keeps the description in %s', (text) => {
  expect(parseTable(text)).toEqual([{ mime: 'a/b', extensions: ['c'], description: 'A note' }]);
});

test.each([
  ['windows-1251', '\xe4\xee\xea', 'док'],
  ['cp932', '\x95\x5c', '表'],
  ['UTF-16', 'c', 'c'],
])('XML that declares %s is read', (encoding, saved, extension) => {
  const xml = `<?xml version="1.0" encoding="${encoding}"?><mimetypes><mimetype id="a/b"><ext>${saved}</ext></mimetype></mimetypes>`;
  expect(parseTable(Buffer.from(xml, 'latin1'))).toEqual([{ mime: 'a/b', extensions: [extension] }]);
});

test('takes what system tables hold', () => {
  expect(parseTable('a/no-extensions\napplication/x-trash ~ % bak\napplication/sarif+json sarif.json')).toEqual([
    { mime: 'a/no-extensions', extensions: [] },
    { mime: 'application/x-trash', extensions: ['~', '%', 'bak'] },
    { mime: 'application/sarif+json', extensions: ['sarif.json'] },
  ]);
  expect(parseTable('')).toEqual([]);
  expect(parseTable(Buffer.from('# caf\xe9\na/b c', 'latin1'))).toHaveLength(1);
});

test.each([
  ['a/b c\n\npng image/png', 'line 3: expected a media type such as "image/png", found "png"'],
  ['a/b c\r\na/c d/e', 'line 2: "d/e" cannot be one of the extensions'],
  ['a/b c\ntext/html; charset=utf-8 html', 'line 2: expected an extension, found "charset=utf-8"'],
  ['a/b c\nimage/* png', 'line 2: expected a media type'],
  ['a/b c\n\x1b[31m\x9b d', 'found "\\u001b[31m\\u{9b}"'],
  ['type=a/b \\\n exts=c\ntype=a/c exts="d', 'line 3: expected name="value"'],
  ['exts=c', 'line 1: expected type='],
  ['types {\n a/b c\n a/c d;\n}', 'line 2: expected ";"'],
  ['\ntypes {\n a/b c;', 'line 2: expected "}"'],
  ['a/b c;\n}', 'line 2: found "}"'],
  ['a/b: file_extensions=.c\na/c: .d', 'line 2: expected name=value'],
  ['<mimetypes>\n<mimetype/></mimetypes>', 'line 2: expected an id'],
  ['<mimetypes>\n\n<mimetype id="png"/></mimetypes>', 'line 3: expected a media type'],
  ['<mimetypes>\n<mimetype id="a/b">\n</mimetypes>', 'line 3: the XML is malformed'],
  ['<!DOCTYPE mimetypes [<!ENTITY e "x">]><mimetypes>&e;</mimetypes>', 'line 1: the XML is malformed'],
  ['<mime-info/>', 'expected the root <mimetypes>'],
  [`<mimetypes>${'<a>'.repeat(20)}`, 'nested more than 16 deep'],
  [Buffer.from('a/b c\na/c caf\xe9', 'latin1'), 'line 2: it is not UTF-8 or UTF-16'],
  ['#'.repeat(2 ** 20 + 1), 'expected at most 1048576 bytes'],
  [`a/b${' x*'.repeat(1001)}`, 'expected at most 1000 patterns'],
])('refusal %# names the cause', (text, message) => {
  expect(() => parseTable(text, 'my.types')).toThrow(
    expect.objectContaining({ code: 'ERR_CONFIG', path: 'my.types', message: expect.stringContaining(message) }),
  );
});

test('a damaged table loads or is refused, and never crashes', () => {
  const damage = fc.tuple(
    fc.constantFrom(...Object.values(FORMS)),
    fc.nat(200),
    fc.nat(9),
    fc.string({ maxLength: 3 }),
  );
  fc.assert(
    fc.property(damage, ([text, at, cut, inserted]) => {
      let outcome = 'loaded';
      try {
        parseTable(text.slice(0, at) + inserted + text.slice(at + cut));
      } catch (error) {
        outcome = error.code;
      }
      expect(['loaded', 'ERR_CONFIG']).toContain(outcome);
    }),
    { seed: 6, numRuns: 2000 },
  );
});
