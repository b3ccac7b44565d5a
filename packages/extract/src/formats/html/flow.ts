import type { Sink } from '../../extractor.js';
import { type Blocks, Cell, Deferred, writeBlock } from '../shared/blocks.js';
import { checkHeld, Line } from '../shared/line.js';

type Close = () => void;

interface Table {
  /** It only places things on the page, so its cells are written as ordinary blocks. */
  isLayout: boolean;
  cells: { blocks: Deferred; span: number }[];
  isInCell: boolean;
}

const MAX_COLUMN_SPAN = 64;
const WHITE_SPACE = /[ \t\n\r\f]+/g;

/** Turns nested elements into a flat run of blocks. Each method opens something, and returns what closes it. */
export class Flow {
  hasText = false;
  readonly #line = new Line();
  readonly #lists: { next: number | undefined }[] = [];
  #table: Table | undefined;
  #heading: number | undefined;
  #item: { level: number; marker: string | undefined } | undefined;
  #href: string | undefined;
  #code: string | undefined;
  #followsSpace = true;

  constructor(private readonly sink: Sink) {}

  text(text: string): void {
    if (this.#code !== undefined) {
      this.#code += text;
      this.hasText = true;
      return;
    }
    const collapsed = text.replace(WHITE_SPACE, ' ');
    const shown = this.#followsSpace && collapsed.startsWith(' ') ? collapsed.slice(1) : collapsed;
    if (!shown) return;
    this.#line.add(shown, this.#href);
    this.#followsSpace = shown.endsWith(' ');
    this.hasText = true;
  }

  lineBreak(): void {
    if (this.#code !== undefined) this.#code += '\n';
    else if (!this.#line.isEmpty) this.#line.add('\n');
    this.#followsSpace = true;
  }

  flush(): void {
    if (this.#code && !this.#code.endsWith('\n')) this.#code += '\n';
    this.#followsSpace = true;
    if (this.#line.isEmpty) return;
    writeBlock(this.#out, this.#line.take(), { heading: this.#heading, list: this.#item });
    this.#item = undefined;
  }

  block(onClose?: Close): Close {
    this.flush();
    return () => {
      this.flush();
      onClose?.();
    };
  }

  link(href: string | undefined): Close {
    this.#href = href;
    return () => {
      this.#href = undefined;
    };
  }

  heading(level: number): Close {
    const close = this.block(() => {
      this.#heading = undefined;
    });
    // A main heading is part of a page, not of its data.
    if (this.#table?.isInCell && level <= 3) this.#makeLayout();
    this.#heading = level;
    return close;
  }

  /** `start` is the first number of an ordered list. */
  list(start: number | undefined): Close {
    const close = this.block(() => this.#lists.pop());
    this.#lists.push({ next: start });
    return close;
  }

  item(): Close {
    const close = this.block(() => {
      this.#item = undefined;
    });
    const list = this.#lists.at(-1);
    const marker = list?.next === undefined ? undefined : `${list.next++}.`;
    this.#item = { level: Math.max(0, this.#lists.length - 1), marker };
    return close;
  }

  preformatted(): Close | undefined {
    if (this.#code !== undefined) return undefined;
    this.flush();
    this.#code = '';
    return () => {
      const code = this.#code ?? '';
      this.#code = undefined;
      if (this.#out === this.sink) this.sink.preformatted(code);
      else this.#out.paragraph(code);
    };
  }

  table(isLayout: boolean): Close {
    const outer = this.#table;
    const close = this.block(() => {
      this.#endRow();
      this.sink.endTable();
      this.#table = outer;
    });
    this.#makeLayout();
    this.#table = { isLayout, cells: [], isInCell: false };
    return close;
  }

  row(): Close {
    const close = this.block(() => this.#endRow());
    this.#endRow();
    return close;
  }

  cell(span: number): Close {
    const table = this.#table;
    const close = this.block(() => {
      if (table) table.isInCell = false;
    });
    if (table && !table.isLayout) {
      table.cells.push({ blocks: new Deferred(), span: Math.min(span, MAX_COLUMN_SPAN) });
      checkHeld(table.cells.length * MAX_COLUMN_SPAN);
      table.isInCell = true;
    }
    return close;
  }

  get #out(): Blocks {
    return (this.#table?.isInCell && this.#table.cells.at(-1)?.blocks) || this.sink;
  }

  #makeLayout(): void {
    if (!this.#table) return;
    for (const { blocks } of this.#table.cells.splice(0)) blocks.writeTo(this.sink);
    this.#table.isLayout = true;
  }

  #endRow(): void {
    const row = (this.#table?.cells.splice(0) ?? []).flatMap(({ blocks, span }) => {
      const cell = new Cell();
      blocks.writeTo(cell);
      return [cell.take(), ...Array.from({ length: span - 1 }, () => '')];
    });
    if (row.length > 0) this.sink.row(row);
  }
}
