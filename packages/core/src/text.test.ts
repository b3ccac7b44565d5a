import { expect, test } from 'vitest';
import { charsetOfBom, createDecoder, decodeText, hasBinaryBytes } from './text.js';

test('a binary byte is found wherever it stands', () => {
  const text = Buffer.from(
    'tab\tand é and\r\nan escape \x1b[0m, a form feed \f and enough words to pass one word or two.',
  );
  expect(hasBinaryBytes(text)).toBe(false);
  for (let at = 0; at < text.length; at++) {
    const spoiled = Uint8Array.from(text).fill(at % 2 ? 0 : 0x1f, at, at + 1);
    expect([hasBinaryBytes(spoiled), hasBinaryBytes(spoiled, at)]).toEqual([true, false]);
  }
});

test.each([
  ['utf-8', 'efbbbfc3a9'],
  ['utf-16le', 'fffee900'],
  ['utf-16be', 'feff00e9'],
  ['utf-32le', 'fffe0000e9000000'],
  ['utf-32be', '0000feff000000e9'],
])('%s is told by its mark and decoded without it', (charset, hex) => {
  expect(charsetOfBom(Buffer.from(hex, 'hex'))).toBe(charset);
  expect(decodeText(Buffer.from(hex, 'hex'), charset)).toBe('é');
});

test('an unknown charset is read as Latin-1', () => {
  expect(decodeText(Uint8Array.of(0x61, 0xe9), 'no-such')).toBe('aé');
});

const DECODED = [
  ['windows-1252', '80928a9f', '€’ŠŸ'],
  ['Latin1', '80e9', '€é'],
  ['gbk', 'a2e381308638', '€À'],
  ['shift_jis', '8c5182', '群\ufffd'],
  ['utf-16le', 'fffe3dd84ddcfffe', '👍\ufeff'],
  ['UTF-32BE', '0000feff0001f44d0000feff0000d8000011000000', '👍\ufeff\ufffd\ufffd\ufffd'],
];

test.each(DECODED)('%s decodes alike whole, again, and byte by byte', (charset, hex, text) => {
  const bytes = Buffer.from(hex, 'hex');
  expect([decodeText(bytes, charset), decodeText(bytes, charset)]).toEqual([text, text]);
  const decode = createDecoder(charset);
  expect([...bytes].map((byte) => decode(Uint8Array.of(byte))).join('') + decode()).toBe(text);
});
