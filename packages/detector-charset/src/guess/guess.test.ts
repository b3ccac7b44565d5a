import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText } from '../detector.js';
import { encode } from '../encode.fixtures.js';
import { ALPHABETIC_CHARSETS } from './charsets.js';
import { guessCharset } from './guess.js';

const guessOf = (text, charset) => guessCharset(encode(text, charset)).charset;
const inTable = (cell, rows = 1) => `id;name;amount\r\n${`1;${cell};5,00\r\n`.repeat(rows)}`;

const WESTERN_CELLS = `5,00 €|€5|12€|EUR €|£20|£ 3.50|¥300|50¢|20 °C|20°C|45°|N° 5|nº 7|1ª|2º piso|80 m²|3 m³|kg/m³|µg/l|5 µm|± 2|±0.5
  |½ cup|1½|¼|¾"|3 × 4|1920×1080|Ø 12|Ø12|§ 3|§§ 3|© 2024|Acme®|Acme™|5 ‰|don’t|1990’s|O’Brien|it´s|‘a’|“quoted”|„Zitat“|« oui »|»so«
  |a – b|9–5|wait…|…|• one|—|1\u00a0234,50\u00a0€|a\u00a0b|¿Qué?|¡Hola!|Zürich|Straße|GRÖSSE|MÜLLER|Ärzte|Öl|café|Hélène|Noël|naïve
  |François|à Paris|où|città|più|è vero|così|perché|Niccolò|España|MUÑOZ|Peña|São Paulo|João|AÇÃO|não|Åsa|Malmö|Søren|Ærø|Tromsø
  |Jyväskylä|Þórður|cœur|Citroën|Škoda|col·legi|José Müller-Sørensen|résumé|Ângela|Côte d’Ivoire|Curaçao|Bogotá`;

test.each(WESTERN_CELLS.split(/\s*\|/))('%s is windows-1252, however often it is repeated', (cell) => {
  for (const text of [inTable(cell), inTable(cell, 200), `Please note ${cell} in the report.\n`]) {
    expect(guessOf(text, 'windows-1252'), text.slice(0, 50)).toBe('windows-1252');
  }
});

test.each([
  ['windows-1250', 'Částka|Dvořák|Łódź|Wałęsa|Győr|Košťál|Petrović|Ljubljančan|Timişoara şi Iaşi'],
  ['windows-1251', 'Москва|ИВАНОВ|Харків|София|Сумма|ул. Ленина, д. 5|№ 5 от мая|Ђорђевић'],
  ['windows-1253', 'Αθήνα|ΠΑΠΑΔΟΠΟΥΛΟΣ|Ποσό 5 €'],
  ['windows-1254', 'Yılmaz|İstanbul|Açıklama|ŞAHİN|Doğum tarihi|Öğrenci'],
  ['windows-1255', 'ירושלים|שם פרטי|סכום 5 ₪'],
  ['windows-1256', 'القاهرة|محمد|پرداخت'],
  ['windows-1257', 'Šiaulių|Kazlauskienė|Bērziņš|Rīgas iela'],
  ['windows-874', 'กรุงเทพ|จำนวนเงิน|วันที่ ๒๘ เมษายน ๒๕๕๙'],
  ['shift_jis', '東京|山田太郎|金額|ﾔﾏﾀﾞ ﾀﾛｳ|ｶ)ｽｽﾞｷｼｮｳｼﾞ|ありがとう|髙橋さん'],
  ['euc-jp', 'ありがとう|東京都の天気'],
  ['euc-kr', '서울|김민수|금액|똠방각하입니다'],
  ['gb18030', '北京|金额|张伟|我們的電話號碼'],
  ['big5', '台北市|金額|陳先生'],
])('one cell tells %s', (charset, cells) => {
  expect(cells.split('|').filter((cell) => guessOf(inTable(cell), charset) !== charset)).toEqual([]);
});

const GERMAN = 'Die Größe der Gebäude führt häufig zu höheren Kosten für Wärme.';
const POLISH = 'Są książki, które można czytać wiele razy, choć świat się zmienił.';
const RUSSIAN = 'Сегодня хорошая погода. Поэтому вся семья пойдёт гулять в Парк Победы.';
const GREEK = 'Άνοιξε την πόρτα και βγήκε στον κήπο για να δει τα λουλούδια.';
const TURKISH = 'Yarın sabah erkenden yola çıkacağız, çünkü akşam şehirde olmalıyız.';

test.each([
  ['iso-8859-2', POLISH],
  ['iso-8859-3', 'Ĉiuj homoj estas denaske liberaj kaj egalaj laŭ digno. Ŝi manĝas ĉe la loĝejo.'],
  ['iso-8859-5', RUSSIAN],
  ['iso-8859-6', 'ذهب الولد إلى المدرسة في الصباح مع أصدقائه'],
  ['iso-8859-7', `${GREEK} Άλλη μέρα.`],
  ['iso-8859-8', [...'היום מזג האוויר נעים ואנחנו הולכים לים עם הילדים'].reverse().join('')],
  ['iso-8859-15', 'Le prix de cette œuvre est de 500 €.'],
  ['koi8-r', RUSSIAN],
  ['koi8-u', 'Сьогодні гарна погода, і ми підемо гуляти до її парку.'],
  ['ibm866', RUSSIAN],
  ['ibm855', RUSSIAN],
  ['x-mac-cyrillic', RUSSIAN],
  ['macintosh', GERMAN],
  ['x-mac-ce', POLISH],
  ['ibm850', GERMAN],
  ['ibm437', '╒════════╤══╕\n│ Menü   │  │\n│ Größe ändern │ zurück │\n╘════════╧══╛\n'],
  ['ibm852', POLISH],
  ['ibm857', TURKISH],
  ['ibm737', GREEK],
  ['windows-1258', 'Tiê\u0301ng Viê\u0323t là ngôn ngư\u0303 cu\u0309a ngươ\u0300i Viê\u0323t.'],
])('a sentence tells %s', (charset, text) => expect(guessOf(text, charset)).toBe(charset));

test('a frame is given a charset that can draw it', () => {
  const frame = '╔════════╗\n║ Menu   ║\n╚════════╝\n';
  expect(decodeText(encode(frame, 'ibm437'), guessOf(frame, 'ibm437'))).toBe(frame);
});

test('a byte that comes late separates close relatives', () => {
  const words = Array.from(
    { length: 100 },
    (_, index) => `był${String.fromCharCode(97 + (index % 26), 97 + (index >> 3))} może `,
  );
  expect(guessOf(`${words.join('')} są świeże książki`, 'iso-8859-2')).toBe('iso-8859-2');
});

test('any bytes get a label that can be decoded', () => {
  const labels = [
    ...ALPHABETIC_CHARSETS.map(([charset]) => charset),
    'shift_jis',
    'euc-jp',
    'euc-kr',
    'gb18030',
    'big5',
  ];
  const high = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);
  for (const label of labels) expect(decodeText(high, label), label).not.toBe(decodeText(high, 'unknown'));
  const inputs = fc.uint8Array({ maxLength: 2000, size: 'max' });
  fc.assert(
    fc.property(inputs, (bytes) => labels.includes(guessCharset(bytes).charset)),
    { seed: 1 },
  );
});
