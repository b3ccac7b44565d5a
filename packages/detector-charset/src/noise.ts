// A few random bytes often hold no control byte, so short input must also have the rhythm of text.

const [LOWER, UPPER, DIGIT, BLANK, PUNCTUATION, HIGH, OTHER] = [0, 1, 2, 3, 4, 5, 6];
/** How many of the 256 bytes are of each kind. */
const KIND_SIZES = [26, 26, 10, 4, 20, 128, 42];

/** In text, the rough percentage of each kind (column) after a byte of each kind (row). */
const FOLLOWERS = [
  [66, 1, 1, 16, 7, 8, 1],
  [52, 25, 2, 7, 4, 9, 1],
  [4, 3, 45, 20, 22, 5, 1],
  [42, 17, 7, 10, 6, 16, 2],
  [17, 12, 12, 40, 10, 7, 2],
  [14, 1, 1, 11, 4, 68, 1],
  [25, 15, 10, 25, 10, 5, 10],
];

function kindOf(byte: number): number {
  if (byte >= 0x80) return HIGH;
  if (byte >= 0x61 && byte <= 0x7a) return LOWER;
  if (byte >= 0x41 && byte <= 0x5a) return UPPER;
  if (byte >= 0x30 && byte <= 0x39) return DIGIT;
  if (byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09) return BLANK;
  return '.,;:\'"-()!?/=<>_{}[]'.includes(String.fromCharCode(byte)) ? PUNCTUATION : OTHER;
}

/** Noise of this length all but never gets past the count of control bytes. */
export const LONGEST_NOISE = 192;
/** The natural logarithm of the odds asked for. It grows with the length, as a single word cannot prove much. */
const ODDS_PER_BYTE = 0.4;
const LEAST_ODDS = 3;
const MOST_ODDS = 9;

/** Shift_JIS, GBK and Big5 follow a high byte with another, or with what would else be a letter. */
const LEAST_TRAIL_BYTE = 0x40;

function oddsOfText(bytes: Uint8Array, isDoubleByte: boolean): number {
  let odds = 0;
  let previous = BLANK;
  for (let at = 0; at < bytes.length; at++) {
    const kind = kindOf(bytes[at] as number);
    if (isDoubleByte && kind === HIGH && (bytes[++at] ?? 0) < LEAST_TRAIL_BYTE) return Number.NEGATIVE_INFINITY;
    odds += Math.log((FOLLOWERS[previous]?.[kind] as number) / 100 / ((KIND_SIZES[kind] as number) / 256));
    previous = kind;
  }
  return odds;
}

/** Whether the bytes are much likelier to be text in some legacy charset than noise. */
export function hasRhythmOfText(bytes: Uint8Array): boolean {
  const needed = Math.min(MOST_ODDS, Math.max(LEAST_ODDS, bytes.length * ODDS_PER_BYTE));
  return oddsOfText(bytes, false) >= needed || oddsOfText(bytes, true) >= needed;
}

/** With fewer characters than this to each control character, it is a table of small numbers. */
const CHARACTERS_PER_CONTROL = 2;
const SHORTEST_WITH_CONTROL = 16;
/** So few control characters need no further proof. */
const CHARACTERS_PER_RARE_CONTROL = 100;
const RHYTHM_BYTES = 512;
/** Text that is parted by control characters is not one character over and over, as a plain picture is. */
const LEAST_KINDS_OF_CHARACTER = 6;

/** Whether what stands between so many control characters reads as text. */
export function isTextAmongControls(bytes: Uint8Array, controls: number): boolean {
  const { length } = bytes;
  if (length < SHORTEST_WITH_CONTROL || controls * CHARACTERS_PER_CONTROL > length) return false;
  if (length >= LONGEST_NOISE && controls * CHARACTERS_PER_RARE_CONTROL <= length && !bytes.includes(0)) return true;
  const start = bytes.findIndex((byte) => byte > 0);
  const text = bytes.subarray(start, start + RHYTHM_BYTES).filter((byte) => byte > 0);
  if (new Set(text).size < LEAST_KINDS_OF_CHARACTER) return false;
  return hasRhythmOfText(text.map((byte) => Math.max(byte, 0x20)));
}

const SHORTEST_FILLER = 8;

/** Erased flash memory and the like: one high byte, over and over, with no line ends. */
export function isFiller(bytes: Uint8Array): boolean {
  let repeats = 0;
  for (let at = 1; at < bytes.length; at++) {
    if (bytes[at] === 0x0a) return false;
    if (bytes[at] === bytes[at - 1] && (bytes[at] as number) >= 0x80) repeats++;
  }
  return bytes.length >= SHORTEST_FILLER && repeats > bytes.length * 0.75;
}
