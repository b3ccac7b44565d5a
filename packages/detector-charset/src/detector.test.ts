import { DetectorRegistry } from '@filesniff/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bytes, hex, le16, le32, randomBytes, utf8, utf16be, utf16le, zeros } from '#test/bytes';
import { testSamples } from '#test/samples';
import { samples } from './detector.samples.js';
import { charsetPlugin } from './index.js';

const registry = new DetectorRegistry({ plugins: [charsetPlugin] });
const charsetOf = (content) => registry.detectSync(content).charset;

const utf32le = (text) => bytes(...[...text].map((character) => le32(character.codePointAt(0))));
const utf32be = (text) => utf32le(text).swap32();

/** Encodes by searching the platform's decoder, as it has no encoder for legacy charsets. */
function encode(text, charset) {
  const decoder = new TextDecoder(charset);
  const codes = new Map();
  for (let first = 0; first < 256; first++) codes.set(decoder.decode(Uint8Array.of(first)), [first]);
  for (let pair = 0x8140; pair < 0xfeff && [...text].some((character) => !codes.has(character)); pair += 256) {
    for (let low = 0x40; low < 0xff; low++) {
      const character = decoder.decode(Uint8Array.of(pair >> 8, low));
      if (!codes.has(character)) codes.set(character, [pair >> 8, low]);
    }
  }
  return bytes(...[...text].map((character) => codes.get(character)));
}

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
    ['terminal colours', bytes('\x1b[31mred\x1b(B\x1b[m\n')],
  ])('%s is text', (_, content) => expect(charsetOf(content)).toBe('utf-8'));

  test.each([
    ['zeros', zeros(64)],
    ['erased flash', Buffer.alloc(512, 0xff)],
    ['a NUL among words', bytes(ENGLISH, 0, ENGLISH)],
    ['many control bytes', bytes('key\x01value\x02'.repeat(40))],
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

  test('UTF-8 may be cut anywhere', () => {
    const whole = utf8(`é ${JAPANESE} 👍`);
    for (let end = 2; end <= whole.length; end++) expect(charsetOf(whole.subarray(0, end))).toBe('utf-8');
    for (let pad = 8189; pad <= 8192; pad++) expect(charsetOf(utf8(`${'a'.repeat(pad)}語 b`))).toBe('utf-8');
  });

  test('one damaged byte leaves it UTF-8', () => {
    expect(charsetOf(bytes(utf8(RUSSIAN), 0xff, utf8(RUSSIAN)))).toBe('utf-8');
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

  test('an ASCII head is followed, within textBytes', () => {
    const content = bytes(ENGLISH.repeat(400), encode(RUSSIAN, 'koi8-r'));
    expect(charsetOf(content)).toBe('koi8-r');
    const limited = new DetectorRegistry({ plugins: [charsetPlugin], limits: { textBytes: 10_000 } });
    expect(limited.detectSync(content).charset).toBe('utf-8');
  });
});
