import { LimitReached } from '../../errors.js';
import type { Link } from '../../extractor.js';

export type Spans = (string | Link)[];

/** The pieces of one block, and the blocks or cells that wait for their place. No real document comes near it. */
const MAX_HELD = 2_000_000;

export function checkHeld(count: number): void {
  if (count > MAX_HELD) throw new LimitReached('elements');
}

/** Gathers the text of one block, and joins neighbours that share a link. */
export class Line {
  #spans: Spans = [];
  #pieces = 0;

  get isEmpty(): boolean {
    return this.#spans.length === 0;
  }

  add(text: string, href?: string): void {
    if (!text) return;
    checkHeld(++this.#pieces);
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
    this.#pieces = 0;
    return spans;
  }
}
