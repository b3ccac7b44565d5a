import type { LanguageIdentifier } from 'cld3-asm';
import { invalidArgument } from './errors.js';
import type { Language } from './extraction.js';

/** A long text is judged by this many stretches, spread evenly, so that a cover page or an abstract does not decide. */
const STRETCHES = 5;
/** A short sample comes first, since the model's time grows with its input. */
const SHORT_STRETCH_CHARS = 50;
const LONG_STRETCH_CHARS = 200;
const SURE = 0.99;
/** A stretch is taken from this many times its length, which leaves enough once numbers and addresses are gone. */
const WINDOW_RATIO = 5;
const MAX_SAMPLE_BYTES = 3000;
/** Of two or three words the model is often sure and wrong. */
const MIN_LETTERS = 15;
/** A sample of fewer bytes than this gets an answer only if the model is fairly sure. */
const SHORT_SAMPLE_BYTES = 40;
const FAIRLY_SURE = 0.5;
/** Below this many different letters a text is a repeated label, such as those of a table's rows. */
const MIN_DIFFERENT_LETTERS = 3;
const ALPHABETS =
  'Latin Cyrillic Arabic Greek Hebrew Devanagari Bengali Gurmukhi Gujarati Tamil Telugu Kannada Malayalam Sinhala Thai ' +
  'Lao Myanmar Khmer Georgian Armenian Ethiopic';
const script = (classes: string, weight: number) => ({
  own: new RegExp(`[${classes}]`, 'gu'),
  foreign: new RegExp(`[^\\P{L}${classes}]+`, 'gu'),
  weight,
});
/** A character's weight is about how many Latin letters it stands for. Other scripts borrow Latin words more than they lend. */
const scripts = () => [
  ...ALPHABETS.split(' ').map((name) => script(`\\p{scx=${name}}`, name === 'Latin' ? 1 : 1.5)),
  script('\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}', 4),
  script('\\p{scx=Hangul}', 4),
];
const ADDRESS = /:\/\/|@|^www\./;
/** cld3's names that are not the current ISO 639-1 codes. Its Norwegian is Bokmål. */
const ISO_CODES: Readonly<Record<string, string>> = { iw: 'he', fil: 'tl', no: 'nb' };
/** cld3 can hardly tell Bosnian from Croatian, in which far more is written. */
const SURELY_BOSNIAN = 0.9;

let knownScripts: ReturnType<typeof scripts> | undefined;
let identifier: Promise<LanguageIdentifier> | undefined;

async function loadIdentifier(): Promise<LanguageIdentifier> {
  const { loadIdentifier: load } = await import('./language-model.js');
  return load(MAX_SAMPLE_BYTES);
}

const wordsOf = (text: string): string =>
  text
    .split(/\s+/)
    .filter((word) => /\p{L}/u.test(word) && !ADDRESS.test(word))
    .join(' ');

function sampleOf(text: string, stretchChars: number): string {
  if (text.length <= STRETCHES * stretchChars) return wordsOf(text);
  const step = text.length / STRETCHES;
  return Array.from({ length: STRETCHES }, (_, index) => {
    const start = Math.floor(index * step);
    return wordsOf(text.slice(start, start + Math.min(step, WINDOW_RATIO * stretchChars))).slice(0, stretchChars);
  }).join(' ');
}

/** cld3 misreads a text of mixed scripts, so it gets only the main one. Empty if that has too few letters. */
function inMainScript(sample: string): string {
  knownScripts ??= scripts();
  const letters = sample.replace(/[^\p{L}\p{M}]+/gu, '');
  let best = { amount: 0, foreign: /$/, own: [] as string[] };
  let unseen = letters.length;
  for (const { own, foreign, weight } of knownScripts) {
    if (unseen <= 0) break;
    const found = letters.match(own) ?? [];
    unseen -= found.length;
    if (found.length * weight > best.amount) best = { amount: found.length * weight, foreign, own: found };
  }
  const isEnough = best.amount >= MIN_LETTERS && new Set(best.own).size >= MIN_DIFFERENT_LETTERS;
  return isEnough ? sample.replace(best.foreign, ' ') : '';
}

async function languageOf(words: string): Promise<Language | undefined> {
  const sample = inMainScript(words.replaceAll('\0', ' ').normalize());
  if (!sample) return undefined;
  identifier ??= loadIdentifier();
  const { language, probability } = (await identifier).findLanguage(sample);
  if (probability < FAIRLY_SURE && Buffer.byteLength(sample) < SHORT_SAMPLE_BYTES) return undefined;
  const code = language === 'bs' && probability < SURELY_BOSNIAN ? 'hr' : (ISO_CODES[language] ?? language);
  // The rest have no such code, or are guesses at romanised text.
  return code.length === 2 ? { code, confidence: Math.round(probability * 1000) / 1000 } : undefined;
}

/** The main language of a text, or `undefined` if it has too few words to tell. */
export async function detectLanguage(text: string): Promise<Language | undefined> {
  if (typeof text !== 'string') throw invalidArgument('detectLanguage takes a string');
  const first = await languageOf(sampleOf(text, SHORT_STRETCH_CHARS));
  const isSettled = text.length <= STRETCHES * SHORT_STRETCH_CHARS || (first?.confidence ?? 0) >= SURE;
  return isSettled ? first : languageOf(sampleOf(text, LONG_STRETCH_CHARS));
}
