// https://html.spec.whatwg.org/multipage/rendering.html says what is shown, and what is a block.
import { Parser } from 'htmlparser2';
import type { ExtractorInput, Sink } from '../../extractor.js';
import { Flow } from './flow.js';
import { Head } from './head.js';

type Attributes = Record<string, string | undefined>;

const CHUNK_CHARS = 16 * 1024;
/** Pages that never close their `font` or `div` run far deeper than any XML, and nothing here recurses. */
const NESTING_FACTOR = 16;
const names = (list: string): ReadonlySet<string> => new Set(list.split(' '));
const UNSHOWN = names('script style template title noembed noframes datalist rp iframe desc metadata annotation xml');
const PREFORMATTED = names('pre listing xmp plaintext textarea');
const LISTS = names('ul ol menu dir');
const BLOCKS = names(
  'address article aside blockquote body caption center dd details dialog div dl dt fieldset figcaption figure footer ' +
    'form header hgroup hr legend main nav option p section summary text',
);
/** Boxes whose text stands apart from that of their neighbours. */
const SPACED = names('button img input select');
const INPUTS_THAT_SHOW_VALUE = names('text search email url tel number submit button reset');
const HIDING_STYLE = /(?:^|;)\s*display\s*:\s*none\b/i;

interface Options {
  /** Whether `<a/>` closes itself. */
  isXhtml?: boolean;
  /** Whether the title and `meta` elements are those of the file, and not of a part of it. */
  isWholeFile?: boolean;
}

class HtmlReader {
  readonly head = new Head();
  readonly flow: Flow;
  /** What to do when each open element closes. */
  readonly #closers: ((() => void) | undefined)[] = [];
  #hidden = 0;
  #isInTitle = false;

  constructor(
    private readonly input: ExtractorInput,
    private readonly sink: Sink,
    private readonly depth: number,
  ) {
    this.flow = new Flow(sink);
  }

  onopentag(name: string, attributes: Attributes): void {
    if (this.#closers.length > this.input.limits.nesting * NESTING_FACTOR) this.input.reachLimit('nesting');
    this.head.see(name, attributes);
    const { srcdoc } = attributes;
    if (name === 'iframe' && srcdoc && this.#hidden === 0 && this.depth < this.input.limits.depth) {
      this.flow.flush();
      read(srcdoc, this.input, this.sink, {}, this.depth + 1);
    }
    const isHidden = UNSHOWN.has(name) || 'hidden' in attributes || HIDING_STYLE.test(attributes.style ?? '');
    // A page that hides its whole body shows it from a script.
    if (isHidden && name !== 'body' && name !== 'html') this.#closers.push(this.#hide(name));
    else this.#closers.push(this.#hidden > 0 ? undefined : this.#open(name, attributes));
  }

  onclosetag(): void {
    this.#closers.pop()?.();
  }

  ontext(text: string): void {
    if (this.#isInTitle) this.head.title += text;
    else if (this.#hidden === 0) this.flow.text(text);
  }

  #hide(name: string): () => void {
    this.#isInTitle = name === 'title' && !this.head.title && !this.flow.hasText;
    this.#hidden++;
    return () => {
      this.#isInTitle = false;
      this.#hidden--;
    };
  }

  #open(name: string, attributes: Attributes): (() => void) | undefined {
    const { flow } = this;
    if (BLOCKS.has(name)) return flow.block();
    if (/^h[1-6]$/.test(name)) return flow.heading(Number(name[1]));
    if (LISTS.has(name)) return flow.list(name === 'ol' ? Number.parseInt(attributes.start ?? '', 10) || 1 : undefined);
    if (PREFORMATTED.has(name)) return flow.preformatted();
    if (name === 'li') return flow.item();
    if (name === 'table') return flow.table(attributes.role === 'presentation');
    if (name === 'tr') return flow.row();
    if (name === 'td' || name === 'th') return flow.cell(Number(attributes.colspan) || 1);
    if (name === 'a') return flow.link(this.head.resolve(attributes.href));
    if (name === 'br') flow.lineBreak();
    if (SPACED.has(name)) flow.text(' ');
    if (name === 'input' && INPUTS_THAT_SHOW_VALUE.has(attributes.type?.toLowerCase() ?? 'text')) {
      flow.text(`${attributes.value ?? ''} `);
    }
    return undefined;
  }
}

function read(html: string, input: ExtractorInput, sink: Sink, options: Options, depth: number): boolean {
  const reader = new HtmlReader(input, sink, depth);
  const parser = new Parser(reader, { recognizeSelfClosing: options.isXhtml, recognizeCDATA: options.isXhtml });
  try {
    for (let at = 0; at < html.length && (input.wantsText || !reader.head.isOver); at += CHUNK_CHARS) {
      input.checkpoint();
      parser.write(html.slice(at, at + CHUNK_CHARS));
    }
    parser.end();
    reader.flow.flush();
    return reader.flow.hasText;
  } finally {
    if (options.isWholeFile) sink.metadata(reader.head.facts());
  }
}

/** Returns whether it had any text. */
export function writeHtml(html: string, input: ExtractorInput, sink: Sink, options: Options = {}): boolean {
  return read(html, input, sink, options, 0);
}

export async function extract(input: ExtractorInput, sink: Sink): Promise<void> {
  writeHtml(await input.text(), input, sink, { isXhtml: input.type.mime !== 'text/html', isWholeFile: true });
}
