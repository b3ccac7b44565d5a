// Picks the words that can tell charsets apart. Markup and repetition tell nothing, so each word counts once.

/** Every word with a high byte is taken until there are this many bytes, or this many words have been met. */
const FREE_BYTES = 96;
const FREE_WORDS = 48;
/** After that, only words with a byte not yet seen: these are what separates close relatives. */
const MAX_BYTES = 224;
const MAX_WORD_BYTES = 80;
/** How much ASCII is kept of what leads up to a word's first high byte. */
const LEAD_IN_BYTES = 16;
/** How far past the first high byte words are sought. */
const SCAN_BYTES = 8192;
/** ASCII words from around the first high byte hint at the language. */
const CONTEXT_REACH = 96;
const CONTEXT_BYTES = 64;
const MAX_CONTEXT_WORD_BYTES = 16;

const SPACE = 0x20;
/** Ends a word whose last character may be cut in two. Other words end in a space. */
export const CUT = 0;

export interface Sample {
  words: Uint8Array;
  wordCount: number;
  /** Words that are all ASCII. */
  context: Uint8Array;
  contextWords: number;
  /** How often a word with a high byte is one space away from an ASCII letter. */
  asciiNeighbours: number;
}

export const within = (code: number, least: number, most: number): boolean => code >= least && code <= most;
export const isAsciiLetter = (byte: number): boolean => within(byte | 0x20, 0x61, 0x7a);
export const isDigit = (byte: number): boolean => within(byte, 0x30, 0x39);
/** Whatever may be the later byte of an East Asian character belongs to the word. */
const isWordByte = (byte: number): boolean => byte >= 0x40 || isDigit(byte);

/** Reused, as a guess is over before the next begins. */
class WordList {
  readonly #buffer = new Uint8Array(MAX_BYTES + MAX_WORD_BYTES + 1);
  readonly #hashes = new Int32Array(MAX_BYTES);
  length = 0;
  count = 0;

  /** Whether the word was new. */
  add(bytes: Uint8Array, start: number, end: number, ending: number): boolean {
    let hash = 0;
    let length = this.length;
    for (let at = start; at < end; at++) {
      const byte = bytes[at] as number;
      this.#buffer[length++] = byte;
      // Amounts differ from row to row, but their sign is the same evidence.
      if (!isDigit(byte)) hash = (Math.imul(hash, 257) + byte) | 0;
    }
    for (let index = 0; index < this.count; index++) if (this.#hashes[index] === hash) return false;
    this.#hashes[this.count++] = hash;
    this.#buffer[length] = ending;
    this.length = length + 1;
    return true;
  }

  get bytes(): Uint8Array {
    return this.#buffer.subarray(0, this.length);
  }

  clear(): void {
    this.length = 0;
    this.count = 0;
  }
}

const words = new WordList();
const context = new WordList();
/** 1 for each byte that is reason enough to take its word. */
const wanted = new Uint8Array(256);

function addContext(bytes: Uint8Array, firstHigh: number): void {
  const from = Math.max(0, firstHigh - CONTEXT_REACH);
  const stop = Math.min(bytes.length, firstHigh + 2 * CONTEXT_REACH);
  for (let at = from; at < stop && context.length < CONTEXT_BYTES; at++) {
    const start = at;
    let isPlain = start === 0 || start > from;
    for (; at < stop && isWordByte(bytes[at] as number); at++) isPlain &&= isAsciiLetter(bytes[at] as number);
    if (isPlain && at - start > 1 && at - start <= MAX_CONTEXT_WORD_BYTES) context.add(bytes, start, at, SPACE);
  }
}

const isAsciiNeighbour = (bytes: Uint8Array, gap: number, step: number): number =>
  Number(bytes[gap] === SPACE && isAsciiLetter(bytes[gap + step] ?? 0) && (bytes[gap + 2 * step] ?? 0) < 0x80);

/** The sample is valid until the next is taken. */
export function sampleOf(bytes: Uint8Array): Sample {
  words.clear();
  context.clear();
  let at = 0;
  while (at < bytes.length && (bytes[at] as number) < 0x80) at++;
  addContext(bytes, at);
  wanted.fill(1, 0x80);
  let asciiNeighbours = 0;
  let met = 0;
  for (const stop = Math.min(bytes.length, at + SCAN_BYTES); at < stop; at++) {
    if (wanted[bytes[at] as number] === 0) continue;
    let start = at;
    let firstHigh = at;
    for (; start > 0 && isWordByte(bytes[start - 1] as number); start--) {
      if ((bytes[start - 1] as number) >= 0x80) firstHigh = start - 1;
    }
    start = Math.max(start, firstHigh - LEAD_IN_BYTES);
    while (at < stop && isWordByte(bytes[at] as number)) at++;
    const end = Math.min(at, start + MAX_WORD_BYTES);
    const isNew = words.add(bytes, start, end, end < at || end === stop ? CUT : SPACE);
    if (isNew) asciiNeighbours += isAsciiNeighbour(bytes, start - 1, -1) + isAsciiNeighbour(bytes, at, 1);
    if (words.length >= MAX_BYTES) break;
    if (met >= FREE_WORDS) for (let index = start; index < at; index++) wanted[bytes[index] as number] = 0;
    else if (++met === FREE_WORDS || words.length >= FREE_BYTES) {
      met = FREE_WORDS;
      for (const byte of words.bytes) wanted[byte] = 0;
    }
  }
  return {
    words: words.bytes,
    wordCount: words.count,
    context: context.bytes,
    contextWords: context.count,
    asciiNeighbours,
  };
}
