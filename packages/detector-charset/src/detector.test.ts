import { DetectorRegistry } from '@filesniff/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bytes, hex, le16, le32, randomBytes, utf8, utf16be, utf16le, zeros } from '#test/bytes';
import { testSamples } from '#test/samples';
import { samples } from './detector.samples.js';
import { encode } from './encode.fixtures.js';
import { charsetPlugin, createCharsetDetector } from './index.js';

const registry = new DetectorRegistry({ plugins: [charsetPlugin] });
const charsetOf = (content) => registry.detectSync(content).charset;

const utf32le = (text) => bytes(...[...text].map((character) => le32(character.codePointAt(0))));
const utf32be = (text) => utf32le(text).swap32();

const ENGLISH = 'The quick brown fox jumps over the lazy dog.\n';
const RUSSIAN = 'Сегодня хорошая погода, и мы пойдём гулять в парк после обеда.\n';
const JAPANESE = '今日は天気がいいので、午後は公園を散歩するつもりです。\n';
const CHINESE = '今天天气很好，我们下午打算去公园散步。\n';

testSamples(samples);

describe('text or binary', () => {
  test('a short double-byte text whose second bytes are ASCII is text', () => {
    expect(charsetOf(bytes('{"a": 1, "name": "', encode('併料表ォケキキ', 'shift_jis'), '"}\n'))).toBeDefined();
  });

  test('text is text/plain, and empty input is nothing', () => {
    expect(registry.detectSync(utf8(ENGLISH))).toMatchObject({ mime: 'text/plain', charset: 'utf-8' });
    expect(registry.detectSync(zeros(0))).toMatchObject({ mime: 'application/octet-stream', basis: 'none' });
  });

  test.each([
    ['a final ^Z', bytes('hi\r\n\x1a')],
    ['a record filled with ^Z', bytes(ENGLISH, '\x1a'.repeat(83))],
    ['a final NUL', bytes(ENGLISH, 0)],
    ['one stray control byte', bytes(ENGLISH, 1, ENGLISH)],
    ['a NUL among words', bytes(ENGLISH, 0, ENGLISH)],
    ['a NUL after each line', bytes(`${ENGLISH}\0`.repeat(30))],
    ['a NUL in a cell of each row', bytes('id,name,city\n', '1,Ann\0,Oslo\n'.repeat(30))],
    ['fields padded with NUL', bytes('name,city,amount\r\n', 'Ann\0\0\0\0,Oslo\0\0,12\r\n'.repeat(9))],
    ['the hole that a crash leaves in a log', bytes(ENGLISH.repeat(3), zeros(3000), ENGLISH.repeat(3))],
    ['a hole across the end of the head', bytes(ENGLISH.repeat(150), zeros(3000), ENGLISH.repeat(3))],
    ['a log that was emptied while open', bytes(zeros(3000), ENGLISH.repeat(3))],
    ['a line padded to a block', bytes(ENGLISH, zeros(467))],
    ['a preallocated log', bytes(ENGLISH.repeat(3), zeros(100_000))],
    ['^Z, then padding', bytes(ENGLISH, 0x1a, zeros(50))],
    ['^Z, then a line end', bytes(ENGLISH, '\x1a\r\n')],
    ['one GS1 barcode', bytes('\x1d0104012345678901\x1d10AB12\x1d21S77')],
    ['an ISO 15434 label', bytes('[)>\x1e06\x1dP4711-A\x1dQ25\x1d1T20240102\x1e\x04')],
    ['a framed SWIFT message', bytes('\x01{1:F01BANKDEFF}{4:\r\n:20:STMT1\r\n-}\x03', zeros(40))],
    ['HL7 in its frame', bytes('\x0bMSH|^~\\&|LAB|WARD|20240102||ORU^R01|1|P|2.5\rPID|1||42\r\x1c\r'.repeat(3))],
    ['FIX', bytes('8=FIX.4.2|9=65|35=A|49=SERVER|56=CLIENT|34=177|10=062|\n'.replaceAll('|', '\x01').repeat(9))],
    ['a Hive table', bytes('17\x01Ann\x01\x01red\x02blue\x01a\x03b\n'.repeat(40))],
    ['ASCII-delimited records', bytes('name\x1fcity\x1eAnn\x1fOslo\x1eBob\x1fRome\x1e')],
    ['a terminal that draws lines', bytes('\x0elqqk\x0f menu \x0ex\x0f\r\n'.repeat(20))],
    ['terminal colours', bytes('\x1b[31mred\x1b(B\x1b[m\n')],
  ])('%s is text', (_, content) => expect(charsetOf(content)).toBe('utf-8'));

  test.each([
    ['zeros', zeros(64)],
    ['erased flash', Buffer.alloc(512, 0xff)],
    ['a signature that ends in NUL', bytes('ACME\0', ENGLISH.repeat(9))],
    ['a binary header before text', bytes('A format of our own', le32(1), le32(900), ENGLISH.repeat(20))],
    ['a table of C strings', bytes('the first name\0second\0third\0'.repeat(20))],
    ['a name in a padded field', bytes('Volume label 0001', zeros(495))],
    ['a label, zeros, then data', bytes(ENGLISH.repeat(3), zeros(9000), randomBytes(4000, 1))],
    ['text, then data', bytes(ENGLISH.repeat(20), randomBytes(2000, 1))],
    ['many kinds of control byte', bytes('key\x12value\x10\x18'.repeat(40))],
    ['a picture of few colours', bytes('\x01\x01\x02\x02\x02AAAAAAAA'.repeat(40))],
    ['a table of small numbers', bytes(...Array.from({ length: 200 }, (_, index) => le16(index * 7)))],
    ['zeros behind a mark', bytes(hex('efbbbf'), zeros(20))],
  ])('%s is binary', (_, content) => expect(charsetOf(content)).toBeUndefined());

  test.each(['', 'fffe', 'feff', 'efbbbf', 'fffe0000'])('random bytes behind "%s" are not text', (mark) => {
    const texts = [];
    for (let seed = 1; seed <= 600; seed++) {
      if (charsetOf(bytes(hex(mark), randomBytes([32, 48, 100, 4096][seed % 4], seed)))) texts.push(seed);
    }
    expect(texts).toEqual([]);
  });

  test('hardly any 12 random bytes are text', () => {
    const seeds = Array.from({ length: 1000 }, (_, index) => index + 1);
    expect(seeds.filter((seed) => charsetOf(randomBytes(12, seed))).length).toBeLessThan(5);
  });
});

describe('Unicode', () => {
  const encoders = {
    'utf-8': utf8,
    'utf-16le': utf16le,
    'utf-16be': utf16be,
    'utf-32le': utf32le,
    'utf-32be': utf32be,
  };

  test.each(Object.entries(encoders))('%s, with and without a mark', (charset, encoder) => {
    for (const text of [ENGLISH, RUSSIAN, JAPANESE, CHINESE, 'good 👍 job\n', ENGLISH.repeat(400)]) {
      expect(charsetOf(encoder(text)), text).toBe(charset);
      expect(charsetOf(encoder(`\ufeff${text}`)), text).toBe(charset);
    }
    expect(charsetOf(encoder('\ufeff'))).toBe(charset);
  });

  test('UTF-16 may have separators, a NUL or padding', () => {
    for (const text of ['id,code\n1,0104\x1d21S1\n2,0105\x1d21S2\n', `${ENGLISH}\0${ENGLISH}`]) {
      expect(charsetOf(utf16le(`\ufeff${text}`)), text).toBe('utf-16le');
    }
    expect(charsetOf(bytes(utf16le(ENGLISH), zeros(200)))).toBe('utf-16le');
  });

  test('UTF-8 may be cut anywhere', () => {
    const whole = utf8(`é ${JAPANESE} 👍`);
    for (let end = 2; end <= whole.length; end++) expect(charsetOf(whole.subarray(0, end))).toBe('utf-8');
    for (let pad = 8189; pad <= 8192; pad++) expect(charsetOf(utf8(`${'a'.repeat(pad)}語 b`))).toBe('utf-8');
  });

  test('one damaged byte leaves it UTF-8', () => {
    expect(charsetOf(bytes(utf8(RUSSIAN), 0xff, utf8(RUSSIAN)))).toBe('utf-8');
  });

  test.each([
    ['a pasted apostrophe', bytes(utf8('José said: don'), 0x92, 't go.\n')],
    ['a legacy row among others', bytes(utf8('name\nZoë\nJürgen\n'), 'Ren\xe9e\n')],
    ['a stray byte among ideographs', bytes(utf8('name: 今天天'), 0xa0, utf8('气很好\n'))],
    ['a field cut inside a character', bytes(utf8('id,name\n1,東京都千代'), hex('e794'), ',x\n')],
  ])('UTF-8 with %s is UTF-8, as a guess', (_, content) => {
    const input = { head: content, complete: true };
    expect(createCharsetDetector().detect(input)).toMatchObject({ charset: 'utf-8', confidence: 'guess' });
  });

  test('legacy text that forms a sequence by chance is not UTF-8', () => {
    expect(charsetOf(encode('Er sagte: „Viel Spaß“ und ging.\n', 'windows-1252'))).toBe('windows-1252');
  });

  test('any printable text in UTF-8 is UTF-8', () => {
    const texts = fc.string({ unit: 'grapheme', minLength: 1 });
    fc.assert(
      fc.property(texts, (text) => charsetOf(utf8(text)) === 'utf-8'),
      { seed: 1 },
    );
  });
});

describe('declarations', () => {
  const xml = (label) => `<?xml version="1.0" encoding="${label}"?><a>`;

  test.each([
    [bytes(xml('ISO-8859-2')), 'iso-8859-2'],
    [bytes(xml('Latin1'), 'caf\xe9'), 'windows-1252'],
    [bytes(xml('US-ASCII')), 'utf-8'],
    [bytes(xml('UTF-16')), 'utf-8'],
    [bytes(xml('no-such-charset')), 'utf-8'],
    [bytes(xml('ISO-8859-1'), utf8('café')), 'utf-8'],
    [bytes(xml('UTF-8'), encode(RUSSIAN, 'koi8-r')), 'koi8-r'],
    [bytes(xml('Shift_JIS'), encode(RUSSIAN, 'windows-1251'), 0xff), 'windows-1251'],
    [bytes('<!DOCTYPE html><META CHARSET=koi8-u>'), 'koi8-u'],
    [bytes('<meta http-equiv="Content-Type" content="text/html; charset=gb2312">'), 'gbk'],
    [bytes('<html><!-- <meta charset="big5"> -->'), 'utf-8'],
    [bytes('<meta name="description" content="about charset=big5">'), 'utf-8'],
    [bytes('Write <meta charset="big5"> in the head.'), 'utf-8'],
    [bytes('@charset "iso-8859-15";\n'), 'iso-8859-15'],
    [bytes('\x1b$B$3$s$K$A$O\x1b(B\n'), 'iso-2022-jp'],
    [bytes('\x1b$)C\x0e>H3g\x0f \x0e>H3g\x0f\n'), 'iso-2022-kr'],
  ])('%s is %s', (content, charset) => expect(charsetOf(content)).toBe(charset));
});

describe('legacy charsets', () => {
  test.each([
    ['windows-1252', 'café'],
    ['windows-1252', 'name;city\nJosé;Köln\n'],
    ['windows-1251', RUSSIAN],
    ['koi8-r', RUSSIAN],
    ['ibm866', RUSSIAN],
    ['shift_jis', JAPANESE],
    ['euc-jp', JAPANESE.repeat(300)],
    ['gb18030', CHINESE],
  ])('%s', (charset, text) => expect(charsetOf(encode(text, charset))).toBe(charset));

  test('without a guesser, legacy text is windows-1252 unless it says otherwise', () => {
    const lean = new DetectorRegistry({ detectors: [createCharsetDetector()] });
    expect(lean.detectSync(encode(RUSSIAN, 'koi8-r')).charset).toBe('windows-1252');
    expect(lean.detectSync(bytes('<meta charset=koi8-r>', encode(RUSSIAN, 'koi8-r'))).charset).toBe('koi8-r');
  });

  test('an ASCII head is followed, within textBytes', () => {
    const content = bytes(ENGLISH.repeat(400), encode(RUSSIAN, 'koi8-r'));
    expect(charsetOf(content)).toBe('koi8-r');
    const limited = new DetectorRegistry({ plugins: [charsetPlugin], limits: { textBytes: 10_000 } });
    expect(limited.detectSync(content).charset).toBe('utf-8');
  });
});
