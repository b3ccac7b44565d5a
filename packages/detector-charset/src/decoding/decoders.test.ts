import { createDecoder } from '@filesniff/core';
import { expect, test } from 'vitest';
import { decodeText } from '../detector.js';

test.each([
  ['ibm437', '4d81e1c9', 'Müß╔'],
  ['cp850', '9bd5', 'øı'],
  ['IBM-858', 'd5', '€'],
  ['ibm852', '9da2', 'Łó'],
  ['x-mac-ce', 'fc97', 'Łó'],
  ['cp10000', '8e', 'é'],
  ['iso-8859-16', 'aaa4', 'Ș€'],
  ['ibm500', 'c8894f25', 'Hi!\n'],
  ['cp037', 'c8895a', 'Hi!'],
  ['ibm866', '801a1c7f', 'А\x1a\x1c\x7f'],
  ['koi8-u', 'aebe', 'ўЎ'],
  ['windows-874', 'a1db', 'ก\ufffd'],
  ['windows-1255', 'ca', '\u05ba'],
  ['shift_jis', '82a01a1c7f', 'あ\x1a\x1c\x7f'],
  ['cp932', '8740', '①'],
  ['cp936', 'd6d0', '中'],
  ['euc-kr', '8141c652b0a1a2e6', '갂힣가€'],
  ['euc-kr', 'b02cffb0', '\ufffd,\ufffd\ufffd'],
  ['big5', 'a4a48740886288a5fa40', '中䏰Ê\u0304ê\u030c𠕇'],
  ['iso-2022-jp', '1b244224221b284241', 'あA'],
  ['iso-2022-kr', '1b242943410e30212030210f42', 'A가 가B'],
  ['iso-2022-cn', '1b2429410e56501b24294744211b4e21210f41', '中\ufffd\ufffdA'],
  ['cp99999', '41e9', 'Aé'],
  ['constructor', '41e9', 'Aé'],
])('%s decodes %s alike whole, again, and byte by byte', (charset, hex, text) => {
  const bytes = Buffer.from(hex, 'hex');
  expect([decodeText(bytes, charset), decodeText(bytes, charset)]).toEqual([text, text]);
  const decode = createDecoder(charset);
  expect([...bytes].map((byte) => decode(Uint8Array.of(byte))).join('') + decode()).toBe(text);
});

test('a text of many pieces is decoded whole', () => {
  expect(decodeText(Buffer.alloc(300_001, 0x81), 'ibm850')).toBe('ü'.repeat(300_001));
});
