import { createRegistry } from 'filesniff';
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
    ['UTF-8 that breaks, where NUL is a stray', bytes(utf8(`The job at the café starts\0${lines('\n')}`), 0xff)],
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
    ['the separators of barcodes', bytes(lines('\n'), '0104012345678901\x1d10AB\x1e\n')],
    ['the framing of bank messages', utf8('\x01{1:F01BANKDEFFXXXX}{4:\r\n:20:REF 2024\r\n-}\x03\r\n'.repeat(900))],
    ['stray NULs from its start on', bytes('The job starts.\n\0', lines('\n'), '\0The job ends.\n')],
    ['a DOS end-of-file mark', bytes(lines('\r\n'), 0x1a)],
    ['a word list that is only at first a table', bytes(csv(9000), 'one more word\n')],
  ])('passes with %s', async (_, content) => {
    expect(await reasonFor(content, 'a.txt')).toBeUndefined();
  });

  it.each([
    ['windows-1252', 'Gr\xfc\xdfe aus M\xfcnchen und K\xf6ln, sch\xf6ne Stra\xdfe\n'],
    [
      'windows-1251',
      '\xcf\xf0\xe8\xe2\xe5\xf2, \xfd\xf2\xee \xef\xf0\xee\xf1\xf2\xee\xe9 \xf2\xe5\xea\xf1\xf2 \xed\xe0 \xf0\xf3\xf1\xf1\xea\xee\xec\n',
    ],
    ['utf-8', utf8('Grüße\n')],
  ])('that goes on in %s gets that charset', async (charset, late) => {
    const policy = createPolicy({ allow: ['.txt'], verifyText: true });
    expect(await policy.check(bytes(lines('\n'), late))).toMatchObject({ ok: true, type: { charset } });
    const long = inChunks(bytes(lines('\n').repeat(13), late));
    expect(await policy.check(long)).toMatchObject({ ok: true, type: { charset } });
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

  const statement = (rows: number) => `Date;Payee;Text;Amount\n${'02.01.2024;Shop;Card;-1,50\n'.repeat(rows)}`;
  const summary = (rows: number) => `Account;DE02 1203\n${'Credits;50,00\n'.repeat(rows)}`;

  it.each([
    ['a closing line', `${statement(30)}Closing balance;950,00\n`],
    ['closing lines behind a blank one', `${statement(30)}\r\n\r\n31.01.2024;950,00\r\nNo; more; than; a; notice\r\n`],
    ['a closing line in any language', `${statement(30)}Loppusumma;950,00\nTulostettu 1.2.2024\n`],
    ['an address to write to', `${statement(30)}Any questions? <help@bank.example>\n`],
    ['a wider row without values', `${statement(30)};;;;;;\n`],
    ['a dated balance', `${statement(30)}31.01.2024;Endsaldo;950,00`],
    ['a total under names', `Name,Town,Sum\n${'Ada,London,1\n'.repeat(30)}Total,30\n*** End of report ***\n`],
    ['a summary longer than its table', `${summary(6)}\n${statement(2)}`],
    ['a long summary and a long table', `${summary(25)}\n${statement(9000)}\n${summary(2)}`],
    ['a summary that runs into its table', summary(6) + statement(1)],
  ])('passes a statement with %s', async (_, content) => {
    expect(await reasonFor(content, 'a.csv')).toBeUndefined();
  });

  it.each([
    ['a last row that is cut', `${statement(30)}02.01.2024;Sh`, 32],
    ['a cut row among names', `Name,Town,Sum\n${'Ada,London,1\n'.repeat(30)}Ada,Lond`, 32],
    ['a short row near the end', `${statement(30)}Shop;Card\n02.01.2024;Shop;Card;-1,50\n`, 32],
    ['a page for closing lines', `${statement(30)}\nTotal;3\n<script>run()</script>\n`, 33],
    ['closing lines without end', `${statement(30)}\n${'and so on\n'.repeat(40)}`, 33],
  ])('refuses a statement with %s', async (_, content, line) => {
    expect(await reasonFor(content, 'a.csv')).toMatchObject({ code: 'not-csv', line });
  });

  it('counts the lines within quotes', async () => {
    expect((await reasonFor('a,b\r\n"1\r\n2",3\r\n4,5\r\n6\r\n', 'a.csv')).line).toBe(5);
  });
});

describe('XML', () => {
  const xml = (body: string, prolog = '') => `<?xml version="1.0"?>${prolog}<data>${body}</data>`;
  const SVG = 'http://www.w3.org/2000/svg';
  const EXTERNAL = '<!DOCTYPE data SYSTEM "data.dtd">';
  const declaring = (...entities: string[]) =>
    `<!DOCTYPE data [${entities.map((entity) => `<!ENTITY ${entity}>`).join('\n')}]>`;
  const script = '<s:script xmlns:s="http://www.w3.org/2000/svg"/>';

  it.each([
    ['SVG', xml(script)],
    ['SVG across two pieces', xml(' '.repeat(PIECE_BYTES - 55) + script)],
    ['SVG in UTF-16', utf16le(`\uFEFF${xml(script)}`)],
    ['a namespace spelt with references', xml(script.replace('svg', '&#115;&#x76;g'))],
    ['a padded reference', xml(script.replace('svg', `&#${'0'.repeat(2000)}115;vg`))],
    [
      'a namespace that the DTD supplies',
      xml('<script/>', `<!DOCTYPE data [<!ATTLIST script xmlns NMTOKEN " ${SVG} ">]>`),
    ],
    [
      'a namespace that the DTD trims',
      xml(script.replace(SVG, `${' \n&#32;'.repeat(30_000)}${SVG}\t`), '<!DOCTYPE data []>'),
    ],
    ['an unknown entity, which is dropped', xml(script.replace('svg', 's&x;v&colon;g'), EXTERNAL)],
    ['many unknown entities', xml(script.replace('svg', `s${'&x;'.repeat(50_000)}vg`), EXTERNAL)],
    ['a long unknown entity', xml(script.replace('svg', `s&${'x'.repeat(70_000)};vg`), EXTERNAL)],
    ['an unknown entity in UTF-16', utf16le(`\uFEFF${xml(script.replace('svg', 's&丼;vg'), EXTERNAL)}`)],
    ["HTML's entities", xml(script.replace('://www.', '&colon;&sol;/www&period;'), EXTERNAL)],
    ['a change of encoding', bytes(xml(' '.repeat(9000)).slice(0, -7), utf16le(`${script}</data>`))],
    ['a DTD in an address', xml('', '<!DOCTYPE data SYSTEM "data:;base64,AAAA">')],
    ['a prefix that is bound late', xml(script.replace(' ', ` a="${'a'.repeat(70_000)}" `))],
    ['a prefix among too many', xml(Array.from({ length: 300 }, (_, n) => `<p${n}:a/>`).join('') + script)],
    ['UTF-7', '<?xml version="1.0" encoding="UTF-7"?><data>+ADw-script/+AD4-</data>'],
    ['an entity with markup', xml('&a;', declaring('a "<b/>"'))],
    ['an entity with markup in references', xml('&a;', declaring('a "&#60;b/>"'))],
    ['an entity inside another', xml('&b;', declaring('a "ha"', 'b "&a;&a;"'))],
    ['an external entity', xml('&a;', declaring('a SYSTEM "a.txt"'))],
    ['a parameter entity', xml('', declaring('% a "b"'))],
    ['a long entity', xml('&a;', declaring(`a "${'b'.repeat(600)}"`))],
    ['an entity that is a namespace', xml('<a xmlns="&a;"/>', declaring(`a "${SVG}"`))],
    ['an entity that ends a namespace', xml(script.replace('svg', '&a;'), declaring('a "svg"'))],
    ['an entity that starts a namespace', xml(script.replace('http', '&a;'), declaring('a " http"'))],
    ['an empty entity in a namespace', xml(script.replace('svg', 's&a;vg'), declaring('a ""'))],
    ['an entity that is declared twice', xml(script.replace('svg', '&a;'), declaring('a "svg"', 'a "Lamp"'))],
    ['an entity far from its use', xml(' '.repeat(PIECE_BYTES) + script.replace('2000', '&a;'), declaring('a "2000"'))],
    [
      'an entity behind a change of encoding',
      bytes('<?xml version="1.0"?>', ' '.repeat(9000), utf16le(declaring('a "b"'))),
    ],
    ['a stylesheet', xml('', '<?xml-stylesheet href="a.xsl"?>')],
  ])('is active with %s', async (_, content) => {
    expect((await reasonFor(content, 'a.xml', { verifyText: false })).code).toBe('active-content');
  });

  it.each([
    ['plain entities', xml('<a b="&name;">&name; &c;</a>', declaring('name "Lamp &amp; Co"', "c '&#169; 2024'"))],
    ['plain entities in UTF-16', utf16le(`\uFEFF${xml('&name;', declaring('name "Lampe à huile"'))}`)],
    ['an entity that could be a piece of a namespace, in text', xml('<a>&section;</a>', declaring('section "1"'))],
    ['an entity for a harmless namespace', xml('<a xmlns="&x;"/>', declaring('x "http://www.w3.org/2001/XMLSchema#"'))],
    ['attribute defaults', xml('<row/>', '<!DOCTYPE data [<!ATTLIST row kind CDATA "plain">]>')],
    ['entities of an external DTD', xml('<a title="&copy;">&nbsp;</a>', EXTERNAL)],
    ['a prefix that no element has', xml(`<a:p xmlns:a="urn:a" xmlns:s="${SVG}" s:x="1"/>${' <b/>'.repeat(30_000)}`)],
    ['a namespace in prose', xml(`see ${SVG} for more`)],
    ['an encoding in an attribute', xml('<part encoding="utf-7"/>')],
    ['UTF-16 with the byte of ESC', utf16le(`\uFEFF${xml('今丛')}`)],
  ])('is harmless with %s', async (_, content) => {
    expect(await reasonFor(content, 'a.xml', { verifyText: false })).toBeUndefined();
  });

  it('may hold anything once XHTML is allowed', async () => {
    expect(await reasonFor(xml(script), 'a.xml', { allow: ['.xml', 'application/xhtml+xml'] })).toBeUndefined();
  });
});

it('gives a long stream with two faults the reason of the stored file', async () => {
  const registry = createRegistry({ limits: { streamBytes: PIECE_BYTES, textBytes: PIECE_BYTES / 2 } });
  const [before, between] = ['text\n'.repeat(15_000), 'text\n'.repeat(5000)];
  const xml = `<?xml version="1.0"?><a>${before}\0${between}<b xmlns="http://www.w3.org/1999/xhtml"/></a>`;
  expect((await reasonFor(xml, 'a.xml', { registry })).code).toBe('active-content');
});
