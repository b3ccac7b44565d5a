// ISO 32000-2, 7.2 and 7.3: the tokens of a PDF.
import { latin1 } from '@filesniff/core';
import { foreignData } from '../fault.js';
import type { Input, Walk } from '../input.js';

/** `wait` asks for `refill`; `comment`, `string` and `hex` are only opened, for their own method to finish. */
export type Token = 'wait' | 'end' | 'number' | 'name' | 'word' | 'open' | 'close' | 'comment' | 'string' | 'hex';

/** Longer names and words come in pieces. */
const MAX_TOKEN_BYTES = 256;

const MAX_STRING_BYTES = 1024;

const REGULAR = 0;
const SPACE = 1;
const DELIMITER = 2;
const CLASSES = new Uint8Array(256);
for (const letter of '\0\t\n\f\r ') CLASSES[letter.charCodeAt(0)] = SPACE;
for (const letter of '()<>[]{}/%') CLASSES[letter.charCodeAt(0)] = DELIMITER;

const IN_HEX_STRING = CLASSES.map((kind, byte) => Number(kind === SPACE || /[\da-f]/i.test(String.fromCharCode(byte))));

const codeOf = (letter: string): number => letter.charCodeAt(0);
const [LESS, GREATER, SLASH, PERCENT, BACKSLASH] = [...'<>/%\\'].map(codeOf);
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_STRING, CLOSE_STRING, MINUS, PLUS, POINT] = [...'[]()-+.'].map(codeOf);

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', '\n': '', '\r': '', '\r\n': '' };

const fromHex = (pair: string): string => String.fromCharCode(Number.parseInt(pair, 16));

export const decodeHex = (text: string): string =>
  text.replace(/[^\da-f]/gi, '').replace(/..?/g, (pair) => fromHex(pair.padEnd(2, '0')));

const decodeLiteral = (text: string): string =>
  text.replace(/\\(?:([0-7]{1,3})|(\r\n|[\s\S]))/g, (_, octal, other) =>
    octal ? String.fromCharCode(Number.parseInt(octal, 8) & 0xff) : (ESCAPES[other] ?? other),
  );

export class Lexer {
  /** The whole part of the last number. */
  number = 0;
  #start = 0;
  #openBrackets = 0;
  #isEscaped = false;

  constructor(private readonly input: Input) {}

  /** Where in the file the last token starts. */
  get offset(): number {
    return this.input.base + this.#start;
  }

  /** The last token as it is written. */
  get text(): string {
    return latin1(this.input.bytes, this.#start, this.input.at);
  }

  get name(): string {
    const text = latin1(this.input.bytes, this.#start + 1, this.input.at);
    return text.includes('#') ? text.replace(/#([\da-f]{2})/gi, (_, pair) => fromHex(pair)) : text;
  }

  /** The bytes of a string that has been passed, if it is as short as those that matter. */
  stringOf(token: 'string' | 'hex', start: number): string {
    const { bytes, base, position } = this.input;
    const text = position - start > MAX_STRING_BYTES ? '' : latin1(bytes, start + 1 - base, position - 1 - base);
    return token === 'hex' ? decodeHex(text) : decodeLiteral(text);
  }

  *refill(): Walk {
    yield* this.input.has(MAX_TOKEN_BYTES + 1);
  }

  next(): Token {
    const { input } = this;
    const { bytes, end } = input;
    let { at } = input;
    while (at < end && CLASSES[bytes[at] as number] === SPACE) at++;
    input.at = this.#start = at;
    if (end - at <= MAX_TOKEN_BYTES && !input.isEnded) return 'wait';
    if (at === end) return 'end';
    const first = bytes[at] as number;
    input.at++;
    if (CLASSES[first] === DELIMITER && first !== SLASH) return this.#delimiter(first);
    const stop = Math.min(end, at + MAX_TOKEN_BYTES);
    if (first === MINUS || first === PLUS || first === POINT || (first >= 0x30 && first <= 0x39))
      return this.#number(stop);
    for (at++; at < stop && CLASSES[bytes[at] as number] === REGULAR; ) at++;
    input.at = at;
    return first === SLASH ? 'name' : 'word';
  }

  /** Moves to the end of a comment's line; `false` if that has not arrived. */
  passComment(): boolean {
    const { input } = this;
    const { bytes, end } = input;
    let { at } = input;
    while (at < end && bytes[at] !== 0x0a && bytes[at] !== 0x0d) at++;
    input.at = at;
    return at < end;
  }

  /** Moves past the end of the string that was opened last; `false` if that has not arrived. */
  passString(token: 'string' | 'hex'): boolean {
    const { input } = this;
    const { bytes, end } = input;
    let { at } = input;
    for (; at < end && this.#openBrackets > 0; at++) {
      const byte = bytes[at];
      if (token === 'hex') {
        if (byte === GREATER) this.#openBrackets = 0;
        // Or else any tag, of PHP or of a page, would pass for such a string.
        else if (IN_HEX_STRING[byte as number] === 0) throw foreignData('inside');
      } else if (this.#isEscaped) this.#isEscaped = false;
      else if (byte === BACKSLASH) this.#isEscaped = true;
      else if (byte === OPEN_STRING) this.#openBrackets++;
      else if (byte === CLOSE_STRING) this.#openBrackets--;
    }
    input.at = at;
    return this.#openBrackets === 0;
  }

  *finishComment(): Walk {
    while (!this.passComment() && (yield* this.input.has(1)));
  }

  *finishString(token: 'string' | 'hex'): Walk {
    while (!this.passString(token)) yield* this.input.need(1);
  }

  /** A number ends at its last digit, since writers run it into the next word, as in `0obj`. */
  #number(stop: number): Token {
    const { bytes } = this.input;
    let at = this.#start;
    const sign = bytes[at] === MINUS ? -1 : 1;
    let value = 0;
    let isWhole = true;
    for (; at < stop; at++) {
      const byte = bytes[at] as number;
      if (byte >= 0x30 && byte <= 0x39) value = isWhole ? value * 10 + byte - 0x30 : value;
      else if (byte === POINT) isWhole = false;
      else if (byte !== MINUS && byte !== PLUS) break;
    }
    this.input.at = at;
    this.number = sign * value;
    return 'number';
  }

  #delimiter(byte: number): Token {
    const { input } = this;
    if ((byte === LESS || byte === GREATER) && input.available > 0 && input.bytes[input.at] === byte) {
      input.at++;
      return byte === LESS ? 'open' : 'close';
    }
    if (byte === OPEN_ARRAY) return 'open';
    if (byte === CLOSE_ARRAY) return 'close';
    this.#openBrackets = 1;
    if (byte === OPEN_STRING) return 'string';
    if (byte === LESS) return 'hex';
    return byte === PERCENT ? 'comment' : 'word';
  }
}
