import { skipComment, skipSpace } from '../comments.js';

/** Each is a superset of the one before: comments and trailing commas, then bare keys and single quotes. */
export type JsonDialect = 'strict' | 'comments' | 'json5';

export interface JsonScan {
  /** `open`: the text ends inside a value. `too-deep`: it nests past the limit. */
  state: 'closed' | 'open' | 'too-deep' | 'invalid';
  dialect: JsonDialect;
  /** Top-level values begun. Each after the first starts a new line. */
  documents: number;
  /** Keys and scalars seen. */
  items: number;
  /**
   * The leading keys of the first document, two objects deep, as `a` and `a.b`, with the text of scalar values.
   * Arrays add nothing to a path, but the keys of the objects in a top-level array read `[].b`.
   */
  fields: Map<string, string>;
}

const MAX_FIELDS = 96;
const MAX_FIELDS_PER_PARENT = 8;
const MAX_VALUE_CHARACTERS = 256;

// NaN and Infinity are not JSON, but Python writes them.
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])|true|false|null|NaN|-?Infinity/y;
const JSON5_NUMBER = /[+-]?(?:0[xX][\da-fA-F]+|(?:0|[1-9]\d*)\.\d*|\.\d+|0|[1-9]\d*)(?:[eE][+-]?\d+)?(?![\w.])/y;
const CUT_LITERAL = /(?:[+-]?[\d.][\d.eE+-]*|-|t(?:ru?)?|f(?:a(?:ls?)?)?|n(?:ul?)?|\/)$/y;
const IDENTIFIER = /[A-Za-z_$][\w$]*/y;

type Expected = 'value' | 'key' | 'colon' | 'comma';

function endOf(token: RegExp, text: string, at: number): number {
  token.lastIndex = at;
  return token.test(text) ? token.lastIndex : -1;
}

/** The place past the closing quote, or -1 if the text ends first. */
function endOfString(text: string, start: number, quote: string): number {
  for (let at = text.indexOf(quote, start + 1); at >= 0; at = text.indexOf(quote, at + 1)) {
    let before = at - 1;
    while (text.charCodeAt(before) === 0x5c) before--;
    if ((at - before) % 2 === 1) return at + 1;
  }
  return -1;
}

/** Checks the grammar of RFC 8259 without recursion and without building values. The text may end anywhere. */
class JsonScanner implements JsonScan {
  state: JsonScan['state'] = 'invalid';
  dialect: JsonDialect = 'strict';
  documents = 0;
  items = 0;
  readonly fields = new Map<string, string>();

  /** For each open container, whether it is an object. */
  readonly #open: boolean[] = [];
  #expected: Expected = 'value';
  #isFirstMember = true;
  #keyDepth = 0;
  #parent = '[]';
  #siblings = 0;
  /** The field that waits for its value. */
  #field: string | undefined;

  constructor(
    private readonly text: string,
    private readonly maxNesting: number,
  ) {}

  scan(): this {
    const { text } = this;
    let end = 0;
    for (let at = skipSpace(text, 0); at < text.length; at = skipSpace(text, end)) {
      if (this.#open.length === 0 && text[at] !== '/' && !this.#startDocument(end, at)) return this;
      end = this.#token(at);
      if (end < 0) return this;
    }
    if (this.documents > 0) this.state = this.#open.length === 0 ? 'closed' : 'open';
    return this;
  }

  #startDocument(previousEnd: number, at: number): boolean {
    this.#expected = 'value';
    return this.documents++ === 0 || this.text.slice(previousEnd, at).includes('\n');
  }

  /** Takes one token and gives its end, or -1 to stop. */
  #token(at: number): number {
    switch (this.text.charCodeAt(at)) {
      case 0x22:
        return this.#string(at, '"');
      case 0x3a:
        return this.#punctuation(at, 'colon', 'value');
      case 0x2c:
        return this.#punctuation(at, 'comma', this.#open[this.#open.length - 1] ? 'key' : 'value');
      case 0x7b:
        return this.#enter(at, true);
      case 0x5b:
        return this.#enter(at, false);
      case 0x7d:
        return this.#leave(at, true);
      case 0x5d:
        return this.#leave(at, false);
      case 0x27:
        this.dialect = 'json5';
        return this.#string(at, "'");
      case 0x2f:
        return this.#comment(at);
      default:
        return this.#word(at);
    }
  }

  #punctuation(at: number, expected: Expected, next: Expected): number {
    if (this.#expected !== expected) return -1;
    this.#expected = next;
    this.#isFirstMember = false;
    return at + 1;
  }

  #enter(at: number, isObject: boolean): number {
    if (this.#expected !== 'value') return -1;
    if (this.#open.length >= this.maxNesting) return this.#stop('too-deep');
    if (isObject || this.#open.length === 0) this.#keyDepth++;
    this.#open.push(isObject);
    this.#expected = isObject ? 'key' : 'value';
    this.#isFirstMember = true;
    this.#field = undefined;
    return at + 1;
  }

  #leave(at: number, isObject: boolean): number {
    if (this.#open.pop() !== isObject) return -1;
    if (this.#expected !== 'comma') {
      if (this.#expected !== (isObject ? 'key' : 'value')) return -1;
      if (!this.#isFirstMember) this.#loosen();
    }
    if (isObject) this.#keyDepth--;
    this.#expected = 'comma';
    return at + 1;
  }

  #comment(at: number): number {
    const second = this.text[at + 1];
    if (second !== '/' && second !== '*') return this.#word(at);
    this.#loosen();
    return skipComment(this.text, at);
  }

  #string(at: number, quote: string): number {
    if (this.#expected !== 'key' && this.#expected !== 'value') return -1;
    const end = endOfString(this.text, at, quote);
    if (end < 0) return this.text.trimEnd().includes('\n', at) ? -1 : this.#stop('open');
    this.#item(at + 1, end - 1);
    return end;
  }

  #word(at: number): number {
    const { text } = this;
    if (this.#expected !== 'key' && this.#expected !== 'value') return -1;
    let end = this.#expected === 'value' ? endOf(LITERAL, text, at) : -1;
    if (end < 0) {
      if (this.#open.length > 0 && endOf(CUT_LITERAL, text, at) >= 0) return this.#stop('open');
      end = endOf(this.#expected === 'key' ? IDENTIFIER : JSON5_NUMBER, text, at);
      this.dialect = 'json5';
    }
    if (end >= 0) this.#item(at, end);
    return end;
  }

  #item(start: number, end: number): void {
    this.items++;
    if (this.#expected === 'key') {
      this.#expected = 'colon';
      if (this.#keyDepth <= 2 && this.documents === 1) this.#noteKey(start, end);
      return;
    }
    this.#expected = 'comma';
    if (this.#field !== undefined) this.fields.set(this.#field, this.#excerpt(start, end));
    this.#field = undefined;
  }

  #noteKey(start: number, end: number): void {
    if (this.fields.size >= MAX_FIELDS) return;
    if (this.#keyDepth === 1) {
      this.#parent = this.#excerpt(start, end);
      this.#siblings = 0;
      this.#field = this.#parent;
    } else if (this.#siblings++ < MAX_FIELDS_PER_PARENT) this.#field = `${this.#parent}.${this.#excerpt(start, end)}`;
    if (this.#field !== undefined) this.fields.set(this.#field, '');
  }

  #excerpt(start: number, end: number): string {
    return this.text.slice(start, Math.min(end, start + MAX_VALUE_CHARACTERS));
  }

  #loosen(): void {
    if (this.dialect === 'strict') this.dialect = 'comments';
  }

  #stop(state: JsonScan['state']): number {
    this.state = state;
    return -1;
  }
}

export const scanJson = (text: string, maxNesting: number): JsonScan => new JsonScanner(text, maxNesting).scan();
