import type { Inline, ListItemOptions, Sink } from '../../extractor.js';
import { checkHeld, Line, type Spans } from './line.js';

/** Where the blocks of a document go: the sink, or a table's cell. */
export type Blocks = Pick<Sink, 'heading' | 'paragraph' | 'listItem' | 'row' | 'endTable'>;

/** What a paragraph is, beside its text. */
export interface Role {
  heading?: number;
  list?: ListItemOptions;
}

export function writeBlock(out: Blocks, spans: Readonly<Spans>, { heading, list }: Role = {}): void {
  if (spans.length === 0) return;
  if (heading) out.heading(list?.marker ? [`${list.marker} `, ...spans] : spans, heading);
  else if (list) out.listItem(spans, list);
  else out.paragraph(spans);
}

const spansOf = (text: Inline): Readonly<Spans> => (typeof text === 'string' ? (text ? [text] : []) : text);

/** A cell holds only text and links, so the blocks inside it, tables too, become its lines. */
export class Cell implements Blocks {
  readonly #line = new Line();

  heading(text: Inline): void {
    this.paragraph(text);
  }

  paragraph(text: Inline): void {
    this.#line.addBlock(spansOf(text));
  }

  listItem(text: Inline, options?: ListItemOptions): void {
    this.#line.addBlock(spansOf(text), options?.marker);
  }

  row(cells: readonly Inline[]): void {
    for (const cell of cells) if (cell) this.paragraph(cell);
  }

  endTable(): void {}

  take(): Spans {
    return this.#line.take();
  }
}

/** Keeps blocks that are met before their place, such as those of a text box or a note. */
export class Deferred implements Blocks {
  #writes: ((out: Blocks) => void)[] = [];

  heading(text: Inline, level?: number): void {
    this.#keep((out) => out.heading(text, level));
  }

  paragraph(text: Inline): void {
    this.#keep((out) => out.paragraph(text));
  }

  listItem(text: Inline, options?: ListItemOptions): void {
    this.#keep((out) => out.listItem(text, options));
  }

  row(cells: readonly Inline[]): void {
    this.#keep((out) => out.row(cells));
  }

  endTable(): void {
    this.#keep((out) => out.endTable());
  }

  writeTo(out: Blocks): void {
    const writes = this.#writes;
    this.#writes = [];
    for (const write of writes) write(out);
  }

  #keep(write: (out: Blocks) => void): void {
    checkHeld(this.#writes.push(write));
  }
}

/** For headers and footers: each section has several, which mostly say the same. */
export function withoutRepeats(out: Blocks, seen = new Set<string>()): Blocks {
  const isNew = (block: unknown): boolean => seen.size < seen.add(JSON.stringify(block)).size;
  return {
    heading: (text, level) => isNew(text) && out.heading(text, level),
    paragraph: (text) => isNew(text) && out.paragraph(text),
    listItem: (text, options) => isNew(text) && out.listItem(text, options),
    row: (cells) => isNew(cells) && out.row(cells),
    endTable: () => out.endTable(),
  };
}
