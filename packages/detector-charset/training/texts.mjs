// Reads the translated sentences out of a package, by locale.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fetchPackage } from './packages.mjs';

const MO_MAGIC = 0x950412de;

/** A gettext catalogue. Its originals are English. */
function readCatalogue(bytes, add, locale) {
  if (bytes.length < 20 || bytes.readUInt32LE(0) !== MO_MAGIC) return;
  const entry = (tableAt, index) => {
    const at = bytes.readUInt32LE(tableAt) + 8 * index;
    const start = bytes.readUInt32LE(at + 4);
    return bytes.toString('utf8', start, start + bytes.readUInt32LE(at));
  };
  for (let index = 1; index < bytes.readUInt32LE(8); index++) {
    const [original, translation] = [entry(12, index), entry(16, index)];
    if (locale === 'fr') add('en', original.split('\x04').at(-1));
    if (translation !== original) add(locale, translation.split('\0')[0]);
  }
}

function readMessages(bytes, add, locale) {
  for (const message of Object.values(JSON.parse(bytes))) if (typeof message === 'string') add(locale, message);
}

const readMatches = (pattern) => (bytes, add, locale) => {
  for (const [, text] of bytes.toString().matchAll(pattern)) add(locale, text);
};

const readParagraphs = readMatches(/<p>(.*?)<\/p>/gs);

/** Help pages keep the paragraphs that nobody has translated. */
function readHelp(bytes, add, locale) {
  readParagraphs(bytes, (_, text) => /\b(the|you|your)\b/.test(text) || add(locale, text), locale);
}

/** A dictionary whose lines open with a word. It has the names and everyday words that programs lack. */
const readWordList = (charset, language) => (bytes, add) => {
  for (const [word] of new TextDecoder(charset).decode(bytes).matchAll(/^[^\s,]+/gm)) add(language, word);
};

/** The path of a file, whose group is the locale unless the reader knows it, and its reader. */
const READERS = [
  [/\/([^/]+)\/LC_MESSAGES\/[^/]+\.mo$/, readCatalogue],
  [/wp-content\/languages\/(?:[a-z-]+-)?(\w+)\.mo$/, readCatalogue],
  [/\/i18n\/([a-z-]+)\.json$/, readMessages],
  [/\/help\/([^/]+)\/.+\.page$/, readHelp],
  [/cldr\/common\/(?:annotations|subdivisions)\/(\w+)\.xml$/, readMatches(/>([^<>\n]+)<\//g)],
  [/providers\/(?:person|address)\/(\w+)\/__init__\.py$/, readMatches(/['"](\p{L}[\p{L}\p{M} -]*)['"]/gu)],
  [/dic\/ipadic\/Noun(?:\.name|\.place)?\.csv$/, readWordList('euc-jp', 'ja')],
  [/jieba\/dict\.txt$/, readWordList('utf-8', 'zh_CN')],
  [/rime-data\/essay\.txt$/, readWordList('utf-8', 'zh_TW')],
  [/lib\/locales\/([\w-]+)(?:\/\w+)?\.yml$/, readMatches(/(?:- |: )(.+)/g)],
];

const FORTUNE_LOCALES = { br: 'pt', zh: 'zh_CN' };
const SCRIPT_LOCALES = { zh_cn: 'zh-hans', zh: 'zh-hans', zh_hans: 'zh-hans', sr_ec: 'sr', dk_dk: 'da', no_no: 'nb' };

function languageOf(locale) {
  const tag = locale.toLowerCase().replaceAll('-', '_');
  if (/^zh_(tw|hk|hant)/.test(tag)) return 'zh-hant';
  if (/@|_(latn|el|cyrl|arab)$/.test(tag) || /^(zh|sr|be)_/.test(tag)) return SCRIPT_LOCALES[tag];
  return SCRIPT_LOCALES[tag] ?? tag.split('_')[0];
}

const MARKUP = /<[^>]*>|\{\{.*?\}\}|#?\{.*?\}|https?:\S+|%[\d$.(]*\w+\)?|\$\d|&\w+;|\(_\w\)|\[\[[^\]|]*|^\?\w+:/g;

const clean = (text) => text.replace(MARKUP, ' ').replace(/[_&]/g, '').replace(/\s+/g, ' ').trim().normalize();

/** A map from each language that `isWanted` to its distinct messages. */
export function readPackage(name, isWanted) {
  const texts = new Map();
  const add = (locale, text) => {
    const language = languageOf(locale);
    if (!isWanted(language) || text.includes('\ufffd')) return;
    if (!texts.has(language)) texts.set(language, new Set());
    texts.get(language).add(clean(text));
  };
  const entries = readdirSync(fetchPackage(name), { recursive: true, withFileTypes: true });
  const paths = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  for (const path of paths.sort()) {
    if (/games\/fortunes\/.*(?<!\.dat)$/.test(path)) {
      const country = /-sk$/.test(path) ? 'sk' : name.slice('fortunes-'.length);
      for (const text of readFileSync(path, 'utf8').split('\n%\n')) add(FORTUNE_LOCALES[country] ?? country, text);
      continue;
    }
    const [pattern, read] = READERS.find(([known]) => known.test(path)) ?? [];
    const locale = pattern?.exec(path)[1];
    if (read && (!locale || isWanted(languageOf(locale)))) read(readFileSync(path), add, locale);
  }
  return texts;
}

const VIETNAMESE_TONES = /[\u0300\u0301\u0303\u0309\u0323]/;
const OLD_SPELLINGS = { ș: 'ş', ț: 'ţ', Ș: 'Ş', Ț: 'Ţ', ی: 'ي' };

/** Text as legacy charsets spell it: Romanian with cedillas, Persian with Arabic yeh, Vietnamese with tones apart. */
export function inLegacySpelling(text, language) {
  if (language !== 'vi') return text.replace(/[șțȘȚی]/g, (letter) => OLD_SPELLINGS[letter]);
  return text.replace(/[^\0-\x7fàáèéíóùúÀÁÈÉÍÓÙÚ]/g, (letter) => {
    const parts = letter.normalize('NFD');
    return parts.replace(VIETNAMESE_TONES, '').normalize() + (VIETNAMESE_TONES.exec(parts)?.[0] ?? '');
  });
}

const HALF_WIDTH = new Map();
for (let code = 0xff61; code <= 0xff9f; code++) {
  HALF_WIDTH.set(String.fromCharCode(code).normalize('NFKD'), String.fromCharCode(code));
}

/** The words in katakana, in the half-width form of bank files. */
export const halfWidthWords = (text) =>
  (text.match(/[ァ-ヴー]{2,}/g) ?? []).map((word) =>
    [...word.normalize('NFD')].map((kana) => HALF_WIDTH.get(kana)).join(''),
  );
