import { latin1 } from '@filesniff/core';

/** The guesser's cost grows with its sample; its accuracy does not, beyond this. */
const SAMPLE_BYTES = 2048;
/** The ASCII kept on each side of a high byte, which tells the language. */
const CONTEXT_BYTES = 24;
/** No multi-byte charset has a trailing byte below this. */
const LEAST_TRAILING_BYTE = 0x30;

/** The high bytes with the words around them: markup and English in between tell nothing. */
function tellingSample(bytes: Uint8Array): Uint8Array {
  const sample = new Uint8Array(SAMPLE_BYTES);
  let length = 0;
  let copied = 0;
  for (let at = 0; at < bytes.length && length < SAMPLE_BYTES; at++) {
    if ((bytes[at] as number) < 0x80) continue;
    const end = Math.min(bytes.length, at + 1 + CONTEXT_BYTES);
    for (copied = Math.max(copied, at - CONTEXT_BYTES); copied < end && length < SAMPLE_BYTES; copied++) {
      const byte = bytes[copied] as number;
      sample[length++] = Math.max(byte, 0x20);
    }
  }
  if (length < SAMPLE_BYTES) return sample.subarray(0, length);
  const boundary = sample.findLastIndex((byte) => byte < LEAST_TRAILING_BYTE);
  return boundary > SAMPLE_BYTES / 2 ? sample.subarray(0, boundary) : sample;
}

/** From the guesser's names to those of the WHATWG Encoding Standard, or else of IANA. */
const LABELS = new Map([
  ['big5hkscs', 'big5'],
  ['cp874', 'windows-874'],
  ['cp932', 'shift_jis'],
  ['cp949', 'euc-kr'],
  ['cp1140', 'ibm01140'],
  ['cp858', 'ibm00858'],
  ['euc_jis_2004', 'euc-jp'],
  ['euc_kr', 'euc-kr'],
  ['iso8859-1', 'windows-1252'],
  ['iso8859-9', 'windows-1254'],
  ['kz1048', 'kz-1048'],
  ['mac-cyrillic', 'x-mac-cyrillic'],
  ['mac-latin2', 'x-mac-ce'],
  ['mac-roman', 'macintosh'],
  ['shift_jis_2004', 'shift_jis'],
  ['tis-620', 'windows-874'],
]);

const labelOf = (name: string): string =>
  LABELS.get(name) ??
  name
    .replace(/^cp(?=125\d)/, 'windows-')
    .replace(/^cp/, 'ibm')
    .replace(/^iso8859/, 'iso-8859')
    .replace(/^mac-/, 'x-mac-');

/** The caller has ruled these out, whatever a sample or a declaration in it may suggest. */
const RULED_OUT = ['utf-8', 'utf-8-sig', 'utf-7', 'utf-16', 'utf-16-le', 'utf-16-be', 'utf-32'];

// It warns on the console if its answer for empty input is among those ruled out.
const OPTIONS = { compatNames: false, excludeEncodings: RULED_OUT, emptyInputEncoding: 'cp1252' };

const COMMONEST = 'windows-1252';
/** Below this the guesser has next to nothing to go on, and picks among dozens of equals. */
const LEAST_CONFIDENCE = 0.03;
/** In windows-1252: the letters of western languages, and the quotes, dashes and signs of everyday text. */
const WESTERN =
  /^[\0-\x80\x85\x91-\x97\x99\xa0\xa1\xa3\xa7\xa9\xab\xae\xb0\xb4\xb7\xbb\xbf-\xcf\xd1-\xdc\xdf-\xef\xf1-\xfc]*$/;
const RUN_OF_HIGH_BYTES = /[\x80-\xff]{3}/;

function readsAsWestern(sample: Uint8Array): boolean {
  const text = latin1(sample);
  return WESTERN.test(text) && !RUN_OF_HIGH_BYTES.test(text);
}

export interface Guess {
  charset: string;
  /** From 0 to 1. */
  confidence: number;
}

let guesser: typeof import('jschardet').chardet | undefined;

/** The likeliest charset of text that is neither ASCII nor Unicode. */
export function guessLegacyCharset(bytes: Uint8Array): Guess {
  guesser ??= (require('jschardet') as typeof import('jschardet')).chardet;
  const sample = tellingSample(bytes);
  const { encoding, confidence } = guesser.detect(sample, OPTIONS);
  // The guesser has no answer for text that opens like a binary format that it knows.
  if (encoding === null || encoding === 'ascii') return { charset: COMMONEST, confidence: 0 };
  return {
    charset: confidence < LEAST_CONFIDENCE && readsAsWestern(sample) ? COMMONEST : labelOf(encoding),
    confidence,
  };
}
