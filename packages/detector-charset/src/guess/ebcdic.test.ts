import { DetectorRegistry } from '@filesniff/core';
import { expect, test } from 'vitest';
import { randomBytes } from '#test/bytes';
import { encode } from '../encode.fixtures.js';
import { charsetPlugin } from '../index.js';

const registry = new DetectorRegistry({ plugins: [charsetPlugin] });
const charsetOf = (content) => registry.detectSync(content).charset;

test.each([
  ['ibm500', 'Rain is expected later today, so take a coat.\n'],
  ['ibm500', 'CUSTOMER NAME    JOHN SMITH    000123 NEW YORK   '.repeat(300)],
  ['ibm500', 'name,city,amount\x85Ann,Oslo,12\x85Bob,Rome,7\x85'.repeat(9)],
  ['ibm01140', 'Welcome back! Your order is ready! Thank you!\n'],
  ['ibm273', 'Die Größe der Gebäude führt häufig zu höheren Kosten für Wärme.\n'],
  ['ibm1026', 'Yarın sabah erkenden yola çıkacağız, çünkü akşam şehirde olmalıyız.\n'],
  ['ibm875', 'Άνοιξε την πόρτα και βγήκε στον κήπο για να δει τα λουλούδια.\n'],
  ['ibm424', 'היום מזג האוויר נעים ואנחנו הולכים לים עם הילדים 2024\n'],
])('%s', (charset, text) => expect(charsetOf(encode(text, charset))).toBe(charset));

test('Japanese with wide spaces is not EBCDIC', () => {
  expect(charsetOf(encode('きょうは　いい　てんきです　こうえんへ　いきます', 'shift_jis'))).toBe('shift_jis');
});

test('noise with no byte below the EBCDIC space is not EBCDIC', () => {
  const noise = (seed) =>
    randomBytes(16 + seed, seed).map((byte, at) => (at % 7 === 0 ? 0x40 : byte | (byte < 0x40 ? 0x80 : 0)));
  const labels = Array.from({ length: 300 }, (_, seed) => charsetOf(noise(seed + 1)));
  expect(labels.filter((label) => /^ibm(500|01140|273|1026|875|424)$/.test(label))).toEqual([]);
});
