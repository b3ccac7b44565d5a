// https://www.w3.org/TR/xml/. It checks nothing, and never loads or expands what a DTD declares. It finds each tag with
// `indexOf` and leaves attributes unparsed, which makes it several times as fast as sax on Office files.
import { damaged } from '../../errors.js';

export interface XmlHandler {
  /** `name` has its prefix; `attributes` is the rest of the tag, as written. */
  open(name: string, attributes: string): void;
  close(): void;
  /** One text may come in several pieces. */
  text(text: string): void;
}

/** Of one tag, comment or CDATA section that spans chunks. */
const MAX_MARKUP_CHARS = 32 * 1024 * 1024;
const MAX_ENTITY_CHARS = 32;
const ENTITY = /&(?:#x([\da-f]{1,8})|#(\d{1,10})|(\w{2,6}));/gi;
const NAMED: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'", nbsp: '\xa0' };
const [SLASH, GREATER, QUOTE, APOSTROPHE, SPACE, BANG, QUESTION] = [0x2f, 0x3e, 0x22, 0x27, 0x20, 0x21, 0x3f];

export function withoutEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(ENTITY, (whole, hex?: string, decimal?: string, name?: string) => {
    if (name) return Object.hasOwn(NAMED, name) ? (NAMED[name] as string) : whole;
    const code = hex ? Number.parseInt(hex, 16) : Number(decimal);
    return code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
  });
}

function after(xml: string, closer: string, from: number): number {
  const at = xml.indexOf(closer, from);
  return at < 0 ? -1 : at + closer.length;
}

/** Just past the first of the two characters that stands outside quotes, or -1. */
function afterUnquoted(xml: string, from: number, closer: number, otherCloser = closer): number {
  for (let at = from; at < xml.length; at++) {
    const code = xml.charCodeAt(at);
    if (code === closer || code === otherCloser) return at + 1;
    if (code !== QUOTE && code !== APOSTROPHE) continue;
    at = xml.indexOf(code === QUOTE ? '"' : "'", at + 1);
    if (at < 0) break;
  }
  return -1;
}

export class XmlTokenizer {
  #rest = '';
  #depth = 0;

  constructor(private readonly handler: XmlHandler) {}

  /** Whether the text so far ends inside an element or a tag. */
  get isCutShort(): boolean {
    return this.#depth > 0 || this.#rest.startsWith('<');
  }

  write(chunk: string): void {
    if (this.#rest.length > MAX_MARKUP_CHARS) throw damaged('The XML has a tag that does not end');
    const xml = this.#rest + chunk;
    let at = 0;
    while (at < xml.length) {
      const start = xml.indexOf('<', at);
      const textEnd = start >= 0 ? start : this.#wholeTextEnd(xml, at);
      if (textEnd > at && this.#depth > 0) this.handler.text(withoutEntities(xml.slice(at, textEnd)));
      at = textEnd;
      const end = start < 0 ? -1 : this.#markup(xml, start);
      if (end < 0) break;
      at = end;
    }
    this.#rest = xml.slice(at);
  }

  /** Closes the elements that are still open. */
  end(): void {
    if (this.#depth > 0 && this.#rest && !this.#rest.startsWith('<')) this.handler.text(withoutEntities(this.#rest));
    for (; this.#depth > 0; this.#depth--) this.handler.close();
  }

  /** An entity may go on in the next chunk. */
  #wholeTextEnd(xml: string, from: number): number {
    const ampersand = xml.indexOf('&', Math.max(from, xml.length - MAX_ENTITY_CHARS));
    return ampersand < 0 ? xml.length : xml.lastIndexOf('&');
  }

  /** Handles the markup at `start`. Returns its end, or -1 if that is still to come. */
  #markup(xml: string, start: number): number {
    const kind = xml.charCodeAt(start + 1);
    if (kind === QUESTION) return after(xml, '?>', start);
    if (kind === BANG) return this.#declaration(xml, start);
    if (kind === SLASH) {
      const end = after(xml, '>', start);
      if (end >= 0) this.#close();
      return end;
    }
    let nameEnd = start + 1;
    for (let code = kind; code > SPACE && code !== GREATER && code !== SLASH; ) code = xml.charCodeAt(++nameEnd);
    const end = afterUnquoted(xml, nameEnd, GREATER);
    if (end < 0) return end;
    this.#depth++;
    this.handler.open(xml.slice(start + 1, nameEnd), xml.slice(nameEnd, end - 1));
    if (xml.charCodeAt(end - 2) === SLASH) this.#close();
    return end;
  }

  #declaration(xml: string, start: number): number {
    if (xml.startsWith('<!--', start)) return after(xml, '-->', start + 4);
    if (xml.length - start < '<![CDATA['.length) return after(xml, '>', start);
    // A DOCTYPE is left at the bracket of its subset, whose declarations are then skipped one by one.
    if (!xml.startsWith('<![CDATA[', start)) return afterUnquoted(xml, start, GREATER, '['.charCodeAt(0));
    const end = after(xml, ']]>', start);
    if (end >= 0 && this.#depth > 0) this.handler.text(xml.slice(start + '<![CDATA['.length, end - ']]>'.length));
    return end;
  }

  #close(): void {
    if (this.#depth === 0) return;
    this.#depth--;
    this.handler.close();
  }
}
