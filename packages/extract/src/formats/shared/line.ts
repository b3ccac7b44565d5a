import type { Link } from '../../extractor.js';

export type Spans = (string | Link)[];

/** Gathers the text of one block, and joins neighbours that share a link. */
export class Line {
  #spans: Spans = [];

  get isEmpty(): boolean {
    return this.#spans.length === 0;
  }

  add(text: string, href?: string): void {
    if (!text) return;
    const spans = this.#spans;
    const last = spans.at(-1);
    if (href && typeof last === 'object' && last.href === href) last.text += text;
    else if (href) spans.push({ text, href });
    else if (typeof last === 'string') spans[spans.length - 1] = last + text;
    else spans.push(text);
  }

  /** Adds another block to this one, as the paragraphs of a table's cell are joined. */
  addBlock(spans: Readonly<Spans>, prefix?: string): void {
    if (spans.length === 0) return;
    if (!this.isEmpty) this.add('\n');
    if (prefix) this.add(`${prefix} `);
    for (const span of spans) typeof span === 'string' ? this.add(span) : this.add(span.text, span.href);
  }

  take(): Spans {
    const spans = this.#spans;
    this.#spans = [];
    return spans;
  }
}
