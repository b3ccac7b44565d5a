import { createPolicy } from 'filesniff/upload';
import { describe, expect, it } from 'vitest';
import { bytes, le32, utf8, utf16be, utf16le } from '#test/bytes';
import { csv, inChunks, png } from '#test/files';
import { PIECE_BYTES } from './text-scan.js';

async function reasonFor(content, name: string, options = {}) {
  const policy = createPolicy({ allow: [name.slice(1)], verifyText: true, ...options });
  const data = typeof content === 'string' ? utf8(content) : content;
  const { reason } = await policy.check(data, { name });
  expect((await policy.check(inChunks(data, 9973), { name })).reason).toEqual(reason);
  return reason;
}

describe('text', () => {
  const lines = (end: string) => `The engine works.${end}`.repeat(20_000);
  const utf32 = (text: string) => Buffer.concat([...text].map((character) => le32(character.codePointAt(0))));

  it.each([
    ['LF', utf8(`${lines('\n')}\0`)],
    ['CRLF', utf8(`${lines('\r\n')}\x01`)],
    ['CR', utf8(`${lines('\r')}\x1amore`)],
    ['UTF-16LE', utf16le(`\uFEFF${lines('\r\n')}\0`)],
    ['UTF-16BE', utf16be(`\uFEFF${lines('\n')}\0`)],
    ['UTF-32', utf32(`\uFEFF${lines('\n')}\0`)],
    ['UTF-8 that breaks', bytes(utf8(`é${lines('\n')}`), 0xff, 'a')],
    ['UTF-8 that is cut', bytes(utf8(`é${lines('\n')}`), 0xc3)],
  ])('names the line where it ends: %s', async (_, content) => {
    expect(await reasonFor(content, 'a.txt')).toEqual({
      code: 'not-text',
      status: 415,
      line: 20_001,
      message: 'The file stops being text at line 20001.',
    });
  });

  it.each([
    ['characters across pieces', utf8('日本語の文章です。\n'.repeat(20_000))],
    ['Latin-1 after much ASCII', bytes(lines('\n'), 'caf\xe9\n')],
    ['a DOS end-of-file mark', bytes(lines('\r\n'), 0x1a)],
    ['a word list that is only at first a table', bytes(csv(9000), 'one more word\n')],
  ])('passes with %s', async (_, content) => {
    expect(await reasonFor(content, 'a.txt')).toBeUndefined();
  });

  it('is read to the end only on request', async () => {
    expect(await reasonFor(bytes(lines('\n'), png()), 'a.txt', { verifyText: false })).toBeUndefined();
  });
});

describe('CSV', () => {
  it.each([
    ['quotes, and line ends within them', 'a,b\r\n"x, ""y""\r\nz",2\r\n3, "4, 5" \r\n'],
    ['a title row and blank lines', 'Sales, 2024\n\nid;name;sum\n1;a;2,5\n2;b;3\n\n'],
    ["Excel's separator line", '\uFEFFsep=;\r\na;b;c\r\n1;2;3\r\n'],
    ['an inch mark', 'item,size\ndisk,5"\n'],
    ['one column with a stray comma', 'name\nAda\nLovelace, Ada\nBob\nEve\n'],
    ['no last line end', 'a,b\n1,"2"'],
  ])('passes with %s', async (_, content) => {
    expect(await reasonFor(content, 'a.csv')).toBeUndefined();
  });

  it.each([
    ['<?php run();\n', 'expected 3 fields, found 1'],
    ['1,2,3,4', 'expected 3 fields, found 4'],
    ['1,"2\n3,4,5\n', 'a quotation mark is never closed'],
    ['1,"2"x,3\n', 'text follows a closing quotation mark'],
  ])('names the line of %j', async (row, problem) => {
    const message = `The file stops being CSV at line 30002: ${problem}.`;
    expect(await reasonFor(bytes(csv(30_000), row), 'a.csv')).toMatchObject({ code: 'not-csv', line: 30_002, message });
  });

  it('counts the lines within quotes', async () => {
    expect((await reasonFor('a,b\r\n"1\r\n2",3\r\n4,5\r\n6\r\n', 'a.csv')).line).toBe(5);
  });
});

describe('XML', () => {
  const xml = (body: string, prolog = '') => `<?xml version="1.0"?>${prolog}<data>${body}</data>`;
  const script = '<s:script xmlns:s="http://www.w3.org/2000/svg"/>';

  it.each([
    ['SVG', xml(script)],
    ['SVG across two pieces', xml(' '.repeat(PIECE_BYTES - 55) + script)],
    ['SVG in UTF-16', utf16le(`\uFEFF${xml(script)}`)],
    ['a namespace spelt with references', xml(script.replace('svg', '&#115;&#x76;g'))],
    ['a padded reference', xml(script.replace('svg', `&#${'0'.repeat(2000)}115;vg`))],
    ['entities', xml('', '<!DOCTYPE data [<!ENTITY a "b">]>')],
    ['a stylesheet', xml('', '<?xml-stylesheet href="a.xsl"?>')],
  ])('is active with %s', async (_, content) => {
    expect((await reasonFor(content, 'a.xml', { verifyText: false })).code).toBe('active-content');
  });

  it('may hold anything once XHTML is allowed', async () => {
    expect(await reasonFor(xml(script), 'a.xml', { allow: ['.xml', 'application/xhtml+xml'] })).toBeUndefined();
  });
});
