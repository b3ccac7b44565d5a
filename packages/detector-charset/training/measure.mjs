// Scores the detector on text that it was not trained on:
// `npx tsx packages/detector-charset/training/measure.mjs [tuning|test|people] [--misses]`.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fetchPackage, SETS } from './packages.mjs';
import { inLegacySpelling, readPackage } from './texts.mjs';

const require = createRequire(import.meta.url);
const { DetectorRegistry } = require('@filesniff/core');
const { charsetPlugin, decodeText } = require('../src/index.ts');

const CASES_PER_LANGUAGE = 150;
const LINES_PER_FILE = 12;

/** For each group of the report, its charsets and their languages. */
const GROUPS = {
  'windows-1252': { 'windows-1252': 'ca da de es fi fr is it nb nl pt sv' },
  'other Windows': {
    'windows-1250': 'cs hr hu pl ro sk sl',
    'windows-1251': 'bg mk ru sr uk',
    'windows-1253': 'el',
    'windows-1254': 'tr',
    'windows-1255': 'he',
    'windows-1256': 'ar fa',
    'windows-1257': 'et lt lv',
    'windows-1258': 'vi',
    'windows-874': 'th',
  },
  'East Asian': { shift_jis: 'ja', 'euc-jp': 'ja', 'euc-kr': 'ko', gb18030: 'zh-hans', big5: 'zh-hant' },
  'ISO and KOI8': {
    'iso-8859-2': 'cs pl',
    'iso-8859-5': 'ru',
    'iso-8859-6': 'ar',
    'iso-8859-7': 'el',
    'iso-8859-13': 'lt',
    'koi8-r': 'ru',
    'koi8-u': 'uk',
  },
  'DOS and Mac': {
    ibm850: 'de es fr',
    ibm852: 'cs pl',
    ibm857: 'tr',
    ibm737: 'el',
    ibm866: 'ru',
    macintosh: 'de fr',
    'x-mac-cyrillic': 'ru',
  },
};

function encoderFor(charset) {
  const codes = new Map();
  const isDoubleByte = charset in GROUPS['East Asian'];
  for (let code = isDoubleByte ? 0xfefe : 0xff; code >= 0; code--) {
    const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
    if (code <= 0xff || code > 0x8100) codes.set(decodeText(Uint8Array.from(bytes), charset), bytes);
  }
  return (text) => {
    const bytes = [...text].flatMap((character) => codes.get(character));
    return bytes.includes(undefined) ? undefined : Uint8Array.from(bytes);
  };
}

const hasHigh = (text) => /[^\0-\x7f]/.test(text);
const spread = (items, count) => items.filter((_, index) => index % Math.ceil(items.length / count) === 0);
const inTable = (cell) => `id;name;amount\r\n1;${cell};5,00\r\n2;other;7,50\r\n`;

function filesOf(lines) {
  const count = Math.floor(lines.length / LINES_PER_FILE);
  return Array.from({ length: count }, (_, file) => lines.filter((_, line) => line % count === file).join('\r\n'));
}

function casesOfMessages(messages) {
  const sentences = messages.filter((text) => text.length >= 30 && text.length <= 160);
  const cells = messages.flatMap((text) => text.match(/(?<![\p{L}\p{M}])[\p{L}\p{M}]{4,12}(?![\p{L}\p{M}])/gu) ?? []);
  return {
    'one word in a table': [...new Set(cells)].map(inTable),
    sentence: sentences,
    '12 lines': filesOf(spread(sentences, 2000)),
  };
}

const FAKER_LOCALES = { cs: 'cs_CZ', nb: 'nb_NO', pt: 'pt_BR', 'zh-hans': 'zh_CN', 'zh-hant': 'zh_TW' };

function casesOfPeople(language) {
  const locale = FAKER_LOCALES[language] ?? language;
  const faker = require(join(fetchPackage(SETS.people[0]), 'dist/index.cjs')).allFakers[locale];
  if (!faker) return {};
  faker.seed(1);
  const many = (make) => Array.from({ length: 600 }, make);
  const address = () => [faker.person.fullName(), faker.location.streetAddress(), faker.location.city()].join(',');
  return {
    'one name': many(() => inTable(faker.person.fullName())),
    'one name in capitals': many(() => inTable(faker.person.fullName().toLocaleUpperCase(language))),
    'one address': many(() => `name,street,city\r\n${address()}\r\n`),
    '12 addresses': filesOf(many(address)),
  };
}

const set = process.argv.find((argument) => argument in SETS) ?? 'test';
const languages = new Set(Object.values(GROUPS).flatMap(Object.values).join(' ').split(' '));
const packages =
  set === 'people' ? [] : SETS[set].map((name) => readPackage(name, (language) => languages.has(language)));
const casesOf = (language) =>
  set === 'people'
    ? casesOfPeople(language)
    : casesOfMessages(packages.flatMap((texts) => [...(texts.get(language) ?? [])]));

const registry = new DetectorRegistry({ plugins: [charsetPlugin] });

/** Whether each text that the charset can hold, and that is not ASCII, decodes rightly under the label given. */
function score(texts, language, charset, encode) {
  const spelled = texts.filter(hasHigh).map((text) => inLegacySpelling(text, language));
  const files = spread(spelled, CASES_PER_LANGUAGE).map((text) => [text, encode(text)]);
  return files
    .filter(([, bytes]) => bytes)
    .map(([text, bytes]) => {
      const given = registry.detectSync(bytes).charset;
      const isRight = given !== undefined && decodeText(bytes, given) === text;
      if (!isRight && process.argv.includes('--misses'))
        console.log(language, charset, given, JSON.stringify(text.slice(0, 120)));
      return isRight;
    });
}

const report = {};
for (const [group, charsets] of Object.entries(GROUPS)) {
  const results = {};
  for (const [charset, names] of Object.entries(charsets)) {
    const encode = encoderFor(charset);
    for (const language of names.split(' ')) {
      for (const [kind, texts] of Object.entries(casesOf(language))) {
        results[kind] = [...(results[kind] ?? []), ...score(texts, language, charset, encode)];
      }
    }
  }
  const share = (all) => `${((100 * all.filter(Boolean).length) / all.length).toFixed(1)}% of ${all.length}`;
  report[group] = Object.fromEntries(Object.entries(results).map(([kind, all]) => [kind, share(all)]));
}
console.table(report);
