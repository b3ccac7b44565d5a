import { join } from 'node:path';
import { createRegistry } from 'filesniff';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { bytes, hex, layout, utf8, utf16be, utf16le } from '#test/bytes';
import { PDF, PNG, SENTENCE, zip } from '#test/files';
import { temporaryFolder, writeTree } from '#test/folders';
import { loadMimeInfo, parseMimeInfo, systemMimeInfo } from './mime-info.js';

const scratch = temporaryFolder();
const type = (mime, body) => `<mime-type type="${mime}">${body}</mime-type>`;
const shared = (...types) =>
  `<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">\n${types.join('\n')}\n</mime-info>`;
const tika = (...types) => `<mime-info>\n${types.join('\n')}\n</mime-info>`;
const magic = (value, priority = 50) =>
  `<magic priority="${priority}"><match type="string" offset="0" value="${value}"/></magic>`;
const alone = (plugin) => createRegistry({ standard: false, plugins: [plugin] });
const only = (xml) => alone(parseMimeInfo(xml, { place: 'only' }));

const ACME = type(
  'application/x-acme',
  `<comment xml:lang="de">Datei</comment>\n<comment>Acme café</comment>\n<alias type="application/acme"/>\n<glob pattern="*.acme"/>${magic('ACME\\0')}`,
);
const ACME_FILE = bytes('ACME\0\x01');

describe('magic', () => {
  test.each([
    [shared, '<match type="string" offset="1" value="a\\tb\\x41\\101\\\\é"/>', utf8('.a\tbAA\\é'), utf8('a\tbAA\\é')],
    [shared, '<match type="string" offset="2:4" value="ab"/>', bytes('....ab'), bytes('.....ab')],
    [shared, '<match type="string" offset="0:1" value="a0c" mask="0xff00ff"/>', bytes('.abc'), bytes('.abd')],
    [shared, '<match type="string" offset="0" value="abc" mask="0xfff"/>', bytes('aoz'), bytes('aOz')],
    [tika, '<match value="abc" mask="0xff"/>', bytes('abc'), bytes('abd')],
    [tika, '<match type="regex" value="(?>ab|a)b"/>', bytes('abb'), bytes('ab')],
    [tika, '<match type="regex" value="(?>a+,)+(b)(c)\\\\2"/>', bytes('aa,a,bcc'), bytes('aa,a,bcb')],
    [tika, '<match type="regex" value="\\x61?+a[(+]{1,}+"/>', bytes('aa(+'), bytes('a(+')],
    [shared, '<match type="string" offset="0" value="0x41"/>', bytes('0x41'), bytes('A')],
    [shared, '<match type="byte" offset="0" value="010"/>', hex('08'), hex('0a')],
    [shared, '<match type="big16" offset="0" value="258"/>', hex('0102'), hex('0201')],
    [
      shared,
      '<match type="little32" offset="0" value="0x01020300" mask="0xffffff00"/>',
      hex('99030201'),
      hex('990302'),
    ],
    [
      shared,
      '<match type="host16" offset="0" value="0x0102"/>',
      new Uint8Array(Uint16Array.of(0x0102).buffer),
      hex('0101'),
    ],
    [shared, '<match type="string" offset="20000" value="far"/>', layout(21_000, { 20000: 'far' }), layout(21_000, {})],
    [shared, '<match type="string" offset="200000" value="far"/>', layout(210_000, { 200000: 'far' }), bytes('far')],
    [
      shared,
      '<match offset="0" value="a"><match offset="1" value="b"/><match offset="1" value="c"/></match>',
      bytes('ac'),
      bytes('ad'),
    ],
    [tika, '<match value="0x4142" mask="0xffdf"/>', bytes('Ab'), bytes('0x4142')],
    [tika, '<match type="stringignorecase" value="a1"/>', bytes('A1'), bytes('A\x11')],
    [tika, '<match type="unicodeLE" value="hé"/>', utf16le('hé'), utf16be('hé')],
    [tika, '<match type="unicodeBE" value="hé"/>', utf16be('hé'), utf16le('hé')],
    [tika, '<match type="regex" offset="0:2" value="(?i)v\\\\d+\\Q.\\E"/>', bytes('..V12.'), bytes('...V12.')],
    [
      tika,
      '<match minShouldMatch="2"><match value="a"/><match offset="1" value="b"/><match offset="2" value="c"/></match>',
      bytes('a.c'),
      bytes('a..'),
    ],
  ])('%#: %o %s', (dialect, match, hit, miss) => {
    const registry = only(dialect(type('x/y', `<magic>${match}</magic>`)));
    expect(registry.detectSync(hit).mime).toBe('x/y');
    expect(registry.detectSync(miss).mime).not.toBe('x/y');
  });

  test('the higher priority wins, then the subclass', () => {
    const child = type('x/c', `<sub-class-of type="x/b"/>${magic('abc', 60)}`);
    const registry = only(shared(type('x/a', magic('a')), type('x/b', magic('ab', 60)), child));
    expect(['a', 'ab', 'abc'].map((text) => registry.detectSync(utf8(text)).mime)).toEqual(['x/a', 'x/b', 'x/c']);
  });
});

test.each([
  ['dir/A.ONE', 'x/one'],
  ['a.two.one', 'x/long'],
  ['a.C', 'x/upper'],
  ['a.c', 'x/lower'],
  ['a.tie', 'x/heavy'],
  ['C:\\notes.tie', 'x/whole'],
  ['log.7x.old', 'x/wild'],
  ['log.ax.old', 'application/octet-stream'],
  ['rx12', 'x/regex'],
  ['rx12b', 'application/octet-stream'],
])('the name %s is %s', (name, mime) => {
  const xml = tika(
    type('x/one', '<glob pattern="*.one"/><glob pattern="*.tie"/>'),
    type('x/long', '<glob pattern="*.two.one"/>'),
    type('x/lower', '<glob pattern="*.c"/>'),
    type('x/upper', '<glob pattern="*.C" case-sensitive="true"/>'),
    type('x/heavy', '<glob pattern="*.tie" weight="80"/>'),
    type('x/whole', '<glob pattern="notes.tie"/>'),
    type('x/wild', '<glob pattern="l*.[!a-z]?.*"/>'),
    type('x/regex', '<glob pattern="rx\\d+" isregex="true"/>'),
  );
  expect(only(xml).detectName(name).mime).toBe(mime);
});

test('root elements are matched, and only those of the file', () => {
  const registry = only(
    shared(
      type('x/order', '<root-XML namespaceURI="urn:a" localName="order"/>'),
      type('x/any', '<root-XML namespaceURI="urn:b" localName=""/>'),
    ),
  );
  const texts = ['<a:order xmlns:a="urn:a"/>', '<z xmlns="urn:b"/>', '<order/>', '<svg/>'];
  expect(texts.map((text) => registry.detectSync(utf8(text)).mime)).toEqual([
    'x/order',
    'x/any',
    'text/plain',
    'text/plain',
  ]);
  expect(registry.types.isA('x/order', 'application/xml')).toBe(true);
});

test('an empty namespace is any, and a named one goes first', () => {
  const registry = only(
    shared(
      type('x/any', '<root-XML namespaceURI="" localName="order"/>'),
      type('x/named', '<root-XML namespaceURI="urn:a" localName="order"/>'),
    ),
  );
  const texts = ['<order/>', '<order xmlns="urn:b"/>', '<order xmlns="urn:a"/>'];
  expect(texts.map((text) => registry.detectSync(utf8(text)).mime)).toEqual(['x/any', 'x/any', 'x/named']);
});

test('being text is inherited down a long chain, and round a loop', () => {
  const link = (index, parents) =>
    type(`x/t${index}`, parents.map((mime) => `<sub-class-of type="${mime}"/>`).join(''));
  const chain = Array.from({ length: 3000 }, (_, index) => link(index + 1, ['x/binary', `x/t${index}`]));
  const { types } = only(shared(...chain, link(0, ['x/t3000', 'text/x-first'])));
  expect(types.get('x/t3000').parent).toBe('x/t2999');
});

describe('a rule that cannot be used', () => {
  afterEach(() => vi.restoreAllMocks());
  const around = (match) =>
    tika(
      type('x/y', `<glob pattern="*.y"/><magic>${match}<match value="YY"/><match value="Z">${match}</match></magic>`),
    );

  test.each([
    ['<match type="big64" value="1"/>', 'match type'],
    ['<match type="regex" value="(a"/>', 'regular expression'],
    ['<match type="regex" value="a(?x) b"/>', 'regular expression'],
    ['<match type="regex" value="\\p{Alpha}"/>', 'not supported'],
    ['<match type="regex" value="((a+)b?)*c"/>', 'repeats a repetition'],
    ['<match type="regex" value="(?>(a+)+c)"/>', 'repeats a repetition'],
  ])('%s is skipped and reported, and loosens nothing', (match, reason) => {
    const onSkip = vi.fn();
    const plugin = parseMimeInfo(around(match), { id: 'mine', onSkip });
    const rule = { mime: 'x/y', path: 'mine', line: 2, reason: expect.stringContaining(reason) };
    expect([plugin.skipped, onSkip.mock.calls.flat()]).toEqual([
      [rule, rule],
      [rule, rule],
    ]);
    const registry = alone(plugin);
    expect([bytes('YY'), bytes('Z')].map((file) => registry.detectSync(file).basis)).toEqual(['content', 'none']);
    expect(registry.detectSync(hex('0001'), { name: 'a.y' }).mismatches).toEqual([]);
  });

  test('without a listener there is one warning', () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    parseMimeInfo(tika(type('x/y', '<glob pattern="(" isregex="true"/>'.repeat(2))));
    expect(warn.mock.calls.map(([message]) => message)).toEqual([expect.stringMatching(/^mime-info:2: .*1 more/)]);
  });

  test("in the system's database a mistake is skipped too", () => {
    const folder = writeTree(scratch, { 'mime/packages/a.xml': shared('<mime-type/>', type('x/y', '<glob/>'), ACME) });
    const plugin = systemMimeInfo({ dataDirs: [folder], onSkip() {} });
    expect(plugin.skipped.map(({ line }) => line)).toEqual([2, 3]);
    expect(alone(plugin).detectSync(ACME_FILE).mime).toBe('application/x-acme');
  });
});

describe('places', () => {
  const rival = shared(ACME, type('x/rival', `<glob pattern="*.png"/>${magic('\\x89PNG')}`));

  test('only', () => {
    const registry = only(rival);
    expect(registry.detectSync(SENTENCE)).toMatchObject({ mime: 'text/plain', charset: 'utf-8' });
    expect(registry.detectSync(hex('0001'), { name: 'a.acme' }).mismatches).toHaveLength(1);
    expect(registry.types.canonical('application/acme')).toBe('application/x-acme');
  });

  test('first', () => {
    const registry = createRegistry({ plugins: [parseMimeInfo(rival)] });
    expect(registry.detectSync(PNG).mime).toBe('x/rival');
    expect(registry.detectSync(utf8('{"a": 1}')).mime).toBe('application/json');
  });

  test('last', () => {
    const bundle = type(
      'x/bundle',
      '<sub-class-of type="application/zip"/><magic><match offset="30" value="bundle"/></magic>',
    );
    const xml = rival.replace('</mime-info>', `${bundle}${type('image/png', magic('The'))}</mime-info>`);
    const registry = createRegistry({ plugins: [parseMimeInfo(xml, { place: 'last' })] });
    const files = [PNG, ACME_FILE, zip({ bundle: 'a' }), SENTENCE];
    expect(files.map((file) => registry.detectSync(file).mime)).toEqual([
      'image/png',
      'application/x-acme',
      'x/bundle',
      'text/plain',
    ]);
    expect(registry.detectName('a.png').mime).toBe('image/png');
    const kindOfPdf = parseMimeInfo(shared(type('x/pdf', `<sub-class-of type="application/pdf"/>${magic('%PDF')}`)), {
      place: 'last',
    });
    expect(createRegistry({ plugins: [kindOfPdf] }).detectSync(PDF).mime).toBe('application/pdf');
    expect(registry.detectName('a.acme').mime).toBe('application/x-acme');
  });
});

describe('files', () => {
  afterEach(() => vi.unstubAllEnvs());
  const xml = shared(ACME);

  test.each([
    ['UTF-8', utf8(xml)],
    ['a BOM and CRLF', utf8(`\ufeff${xml.replaceAll('\n', '\r\n')}`)],
    ['UTF-16LE', utf16le(`\ufeff<?xml version="1.0" encoding="UTF-8"?>${xml}`)],
    ['UTF-16BE without a mark', utf16be(xml)],
    ['declared Latin-1', bytes(`<?xml version="1.0" encoding="ISO-8859-1"?>${xml}`)],
  ])('%s loads', (_, content) => {
    const path = join(writeTree(scratch, { 'a.xml': content }), 'a.xml');
    const expected = { mime: 'application/x-acme', description: 'Acme café', extension: 'acme' };
    for (const plugin of [loadMimeInfo(path), parseMimeInfo(content)]) {
      expect(alone(plugin).detectSync(ACME_FILE)).toMatchObject(expected);
    }
  });

  test.each([
    ['<mime-type/>', 'needs the attribute "type"'],
    ['<mime-type\ntype="nonsense"/>', 'not a media type'],
    [type('x/y', '<glob pattern="*.a" weight="101"/>'), 'weight'],
    [type('x/y', '<magic/>'), 'needs a <match>'],
    [type('x/y', '<magic><match type="byte" value="256"/></magic>'), '8 bits'],
    [type('x/y', '<magic><match offset="4:2" value="a"/></magic>'), 'offset'],
    [type('x/y', '<magic><match offset="0:9999999" value="a"/></magic>'), 'rangeBytes'],
    [type('x/y', '<magic><match value="a" mask="ff"/></magic>'), 'mask'],
    [type('x/y', '<root-XML/>'), 'localName'],
    [type('x/y', '<glob>'), 'well-formed'],
    [type('x/y', '<comment>caf\xe9</comment>'), 'UTF-8'],
    ['<a>'.repeat(100), 'nesting'],
  ])('%s is refused with its file and line', (line, problem) => {
    const path = join(writeTree(scratch, { 'bad.xml': bytes(shared(line)) }), 'bad.xml');
    expect(() => loadMimeInfo(path)).toThrow(expect.objectContaining({ code: 'ERR_CONFIG', path }));
    expect(() => loadMimeInfo(path)).toThrow(`${path}:2: `);
    expect(() => loadMimeInfo(path)).toThrow(problem);
  });

  test('other failures name their cause', () => {
    expect(() => parseMimeInfo('')).toThrow('<mime-info>');
    expect(() => parseMimeInfo(xml, { limits: { fileBytes: 10 } })).toThrow('fileBytes');
    expect(() => parseMimeInfo(xml, { limits: { size: 10 } })).toThrow('Bad limit');
    expect(() => parseMimeInfo(xml, { place: 'middle' })).toThrow('place');
    for (const path of [scratch, join(scratch, 'absent')]) {
      expect(() => loadMimeInfo(path)).toThrow(expect.objectContaining({ code: 'ERR_IO', path }));
    }
  });

  test("the user's data folder outranks the system's", () => {
    const override = shared(
      type('application/x-acme', `<glob-deleteall/><magic-deleteall/><glob pattern="*.new"/>${magic('NEW')}`),
    );
    vi.stubEnv(
      'XDG_DATA_HOME',
      writeTree(scratch, { 'mime/packages/Override.xml': override, 'mime/packages/z.xml': xml }),
    );
    vi.stubEnv(
      'XDG_DATA_DIRS',
      writeTree(scratch, {
        'mime/packages/a.xml': shared(type('x/old', `<glob pattern="*.new"/><glob pattern="*.old"/>`)),
      }),
    );
    const registry = alone(systemMimeInfo());
    expect(['a.new', 'a.old', 'a.acme'].map((name) => registry.detectName(name).mime)).toEqual([
      'application/x-acme',
      'x/old',
      'application/octet-stream',
    ]);
    expect(registry.detectSync(ACME_FILE).basis).toBe('none');
    expect(alone(systemMimeInfo({ dataDirs: [scratch] })).detectName('a.new').basis).toBe('none');
  });
});
