import type { Metadata } from '../../extraction.js';
import type { ExtractorInput, Sink } from '../../extractor.js';
import { isoDate } from '../shared/values.js';
import { XmlElement } from './element.js';
import { type XmlHandler, XmlTokenizer } from './tokenizer.js';

const CHUNK_CHARS = 256 * 1024;
/** Scripts, styles, and pictures as base64. */
const UNSHOWN = new Set(['script', 'style', 'binary', 'binData', 'binaryData', 'binary-data']);
/** Elements that SVG, DocBook, FictionBook, TEI, XLIFF and XHTML use inside a sentence, even at its start. */
const INLINE = new Set('a b i u em strong span tspan emphasis sub sup code link hi g mrk literal ulink'.split(' '));
/** Those of RSS and Atom that hold HTML. */
const FEED_HTML = new Set(['description', 'encoded', 'content', 'summary']);
const FEEDS = /(rss|atom|rdf)\+xml$/;
/** The title of a feed, a picture or a book lies no deeper. */
const MAX_TITLE_DEPTH = 4;

const PIXELS_PER_UNIT: ReadonlyMap<string, number> = new Map(
  Object.entries({ '': 1, px: 1, pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4 }),
);

/** In CSS pixels; that of the view box if the size is relative or not given. */
function sizeOf(svg: XmlElement): Metadata {
  const box =
    svg
      .attribute('viewBox')
      ?.trim()
      .split(/[\s,]+/)
      .slice(2) ?? [];
  const [width, height] = ['width', 'height'].map((name, index) => {
    const [, number, unit = ''] = /^([\d.]+)(.*)/s.exec(svg.attribute(name)?.trim() ?? '') ?? [];
    return Math.round(Number(number) * (PIXELS_PER_UNIT.get(unit) ?? 0) || Number(box[index])) || undefined;
  });
  return { width, height };
}

/** Each element's text is a paragraph, but an element amid text is part of that text. */
class XmlText implements XmlHandler {
  readonly #open: { name: string; qualifiedName: string; isInline: boolean }[] = [];
  #text = '';
  #hasWords = false;
  #hidden = 0;

  constructor(
    private readonly input: ExtractorInput,
    private readonly sink: Sink,
    private readonly writeHtml: ((html: string) => void) | undefined,
  ) {}

  open(qualifiedName: string, attributes: string): void {
    if (this.#open.length >= this.input.limits.nesting) this.input.reachLimit('nesting');
    const name = qualifiedName.slice(qualifiedName.indexOf(':') + 1);
    if (name === 'svg' && this.#open.length === 0)
      this.sink.metadata(sizeOf(new XmlElement(name, attributes, undefined)));
    const isInline = INLINE.has(name) && (this.#hasWords || (name !== 'link' && name !== 'code' && name.length > 1));
    if (!isInline && this.#hasWords) this.#text += ' ';
    this.#open.push({ name, qualifiedName, isInline: isInline || this.#hasWords });
    if (UNSHOWN.has(name)) this.#hidden++;
  }

  text(text: string): void {
    if (this.#hidden > 0) return;
    this.#hasWords ||= /\S/.test(text);
    if (this.#hasWords) this.#text += text;
  }

  close(): void {
    const { name = '', qualifiedName = '', isInline } = this.#open.pop() ?? {};
    if (UNSHOWN.has(name)) this.#hidden--;
    if (isInline && !INLINE.has(name)) this.#text += ' ';
    if (isInline || !this.#hasWords) return;
    const text = this.#text.replace(/[ \t\r\n]+/g, ' ');
    this.#text = '';
    this.#hasWords = false;
    this.#note(qualifiedName, text);
    if (this.writeHtml && FEED_HTML.has(name)) this.writeHtml(text);
    else this.sink.paragraph(text);
  }

  /** Dublin Core, by its usual prefix. */
  #note(name: string, text: string): void {
    if (name === 'dc:title' || (name === 'title' && this.#open.length < MAX_TITLE_DEPTH))
      this.sink.metadata({ title: text });
    else if (name === 'dc:creator') this.sink.metadata({ author: text });
    else if (name === 'dc:subject') this.sink.metadata({ subject: text });
    else if (name === 'dc:date' || name === 'dcterms:created') this.sink.metadata({ created: isoDate(text) });
  }
}

export async function extract(input: ExtractorInput, sink: Sink): Promise<void> {
  const html = FEEDS.test(input.type.mime) && input.wantsText ? await import('../html/html.js') : undefined;
  const tokenizer = new XmlTokenizer(new XmlText(input, sink, html && ((text) => html.writeHtml(text, input, sink))));
  const xml = await input.text();
  // What a document says of itself stands at its start.
  const end = input.wantsText ? xml.length : Math.min(xml.length, CHUNK_CHARS);
  for (let at = 0; at < end; at += CHUNK_CHARS) {
    input.checkpoint();
    tokenizer.write(xml.slice(at, at + CHUNK_CHARS));
  }
  if (input.wantsText && tokenizer.isCutShort) sink.warn('damaged', 'The XML breaks off');
  tokenizer.end();
}
