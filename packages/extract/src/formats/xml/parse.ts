import { StringDecoder } from 'node:string_decoder';
import { createDecoder } from 'filesniff/core';
import { damaged } from '../../errors.js';
import type { ExtractorInput } from '../../extractor.js';
import { latin1 } from '../shared/bytes.js';
import { XmlElement } from './element.js';
import { type XmlHandler, XmlTokenizer } from './tokenizer.js';

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** `whole` asks for an element with all that it holds; `start` for it alone, as soon as it opens. */
export type Wanted = Readonly<Record<string, 'whole' | 'start'>>;

const CHUNK_BYTES = 256 * 1024;
const DECLARATION_BYTES = 128;

/** `undefined` for UTF-8. */
export function charsetOfXml(start: Uint8Array): string | undefined {
  const opening = latin1(start, 0, DECLARATION_BYTES);
  if (/^(\xff\xfe|<\0)/.test(opening)) return 'utf-16le';
  if (/^(\xfe\xff|\0<)/.test(opening)) return 'utf-16be';
  return /^<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(opening)?.[1];
}

function decoderFor(start: Uint8Array): (chunk: Uint8Array) => string {
  const charset = charsetOfXml(start);
  if (charset) return createDecoder(charset);
  const utf8 = new StringDecoder();
  return (chunk) => utf8.write(chunk as Buffer);
}

class TreeBuilder implements XmlHandler {
  ready: XmlElement[] = [];
  #current: XmlElement | undefined;
  /** The wanted element that is being filled. Outside one, nothing is kept but the open ancestors. */
  #whole: XmlElement | undefined;
  #depth = 0;
  #held = 0;

  constructor(
    private readonly input: ExtractorInput,
    private readonly wanted: Wanted | undefined,
  ) {}

  open(name: string, attributes: string): void {
    const { input, wanted } = this;
    if (++this.#depth > input.limits.nesting) input.reachLimit('nesting');
    const element = new XmlElement(name, attributes, this.#current);
    if (this.#whole) {
      if (++this.#held > input.limits.elements) input.reachLimit('elements');
      this.#current?.nodes.push(element);
    } else if (!wanted || wanted[element.name] === 'whole') this.#whole = element;
    else if (wanted[element.name] === 'start') this.ready.push(element);
    this.#current = element;
  }

  close(): void {
    this.#depth--;
    if (this.#whole && this.#whole === this.#current) {
      this.ready.push(this.#whole);
      this.#whole = undefined;
      this.#held = 0;
    }
    this.#current = this.#current?.parent;
  }

  text(text: string): void {
    if (!this.#whole) return;
    if (++this.#held > 2 * this.input.limits.elements) this.input.reachLimit('elements');
    this.#current?.nodes.push(text);
  }

  take(): XmlElement[] {
    const { ready } = this;
    this.ready = [];
    return ready;
  }
}

/**
 * The wanted elements, a batch at a time, so that a part of any size takes little memory. At damage or a limit it gives
 * what it has and then throws.
 */
export async function* streamXml(chunks: Chunks, input: ExtractorInput, wanted?: Wanted): AsyncGenerator<XmlElement[]> {
  const builder = new TreeBuilder(input, wanted);
  const tokenizer = new XmlTokenizer(builder);
  let decode: ((chunk: Uint8Array) => string) | undefined;
  try {
    for await (const chunk of chunks) {
      decode ??= decoderFor(chunk);
      for (let at = 0; at < chunk.length; at += CHUNK_BYTES) {
        input.checkpoint();
        tokenizer.write(decode(chunk.subarray(at, at + CHUNK_BYTES)));
        yield builder.take();
      }
    }
    if (tokenizer.isCutShort) throw damaged('The XML breaks off');
  } catch (error) {
    if (wanted) tokenizer.end();
    yield builder.take();
    throw error;
  }
}

const NO_ELEMENT = new XmlElement('', '', undefined);

/** The root element, or an empty one if there is none. */
export async function parseXml(chunks: Chunks, input: ExtractorInput): Promise<XmlElement> {
  for await (const [root] of streamXml(chunks, input)) if (root) return root;
  return NO_ELEMENT;
}
