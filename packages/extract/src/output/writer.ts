import type { Budget } from '../budget.js';
import { LimitReached } from '../errors.js';
import type { OutputFormat, Page } from '../extraction.js';
import type { Inline, ListItemOptions } from '../extractor.js';
import { markdown } from './markdown.js';
import { plain } from './plain.js';
import { cleaned, onOneLine, type Style } from './style.js';

type Block = 'paragraph' | 'item' | 'row';

const MAX_HEADING_LEVEL = 6;
const LONG_CELL_CHARS = 256;
const MAX_LIST_LEVEL = 8;

const within = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, Math.trunc(value) || least));

/** Lays out the blocks of one file, and keeps its pages and the output limit. */
export class Writer {
  readonly pages: Page[] = [];
  readonly #style: Style;
  readonly #parts: string[] = [];
  #length = 0;
  #last: Block | undefined;
  #page: Page | undefined;
  #table: { firstRow: number; columns: number; widest: number; closing: string } | undefined;
  /** The levels, as given, of the list items that the next one may nest under. */
  #openLevels: number[] = [];

  constructor(
    format: OutputFormat,
    private readonly budget: Budget,
  ) {
    this.#style = format === 'markdown' ? markdown : plain;
  }

  get isEmpty(): boolean {
    return this.#length === 0;
  }

  heading(text: Inline, level = 1): void {
    this.#write('paragraph', this.#style.heading(this.#fitting(text), within(level, 1, MAX_HEADING_LEVEL)));
  }

  paragraph(text: Inline): void {
    this.#write('paragraph', this.#style.paragraph(this.#fitting(text)));
  }

  preformatted(text: string): void {
    this.#write('paragraph', this.#style.preformatted(this.#fitting(text)));
  }

  listItem(text: Inline, { level = 0, marker }: ListItemOptions = {}): void {
    // A level that is skipped is closed up, or Markdown would take the item for code.
    const above = this.#last === 'item' ? this.#openLevels.filter((open) => open < level) : [];
    const item = this.#style.listItem(this.#fitting(text), { level: above.length, marker });
    if (item) this.#openLevels = [...above.slice(0, MAX_LIST_LEVEL - 1), level];
    this.#write('item', item);
  }

  row(given: readonly Inline[]): void {
    const cells: string[] = [];
    let room = this.budget.left.outputChars;
    // A row may repeat one long string many times over.
    for (let column = 0; column < given.length && room >= 0; column++) {
      const cell = given[column];
      if (cell && (typeof cell !== 'string' || cell.length > LONG_CELL_CHARS)) this.budget.checkpoint();
      cells.push(cell ? this.#style.cell(this.#fitting(cell)) : '');
      room -= (cells[column] as string).length;
    }
    while (cells.at(-1) === '') cells.pop();
    this.#write('row', cells.length > 0 ? this.#style.row(cells) : '');
    if (cells.length === 0) return;
    this.#table ??= { firstRow: this.#parts.length - 1, columns: cells.length, widest: 0, closing: '' };
    const table = this.#table;
    if (cells.length <= table.widest) return;
    const closing = this.#style.afterFirstRow(table.columns, cells.length);
    this.budget.spend('outputChars', closing.length - table.closing.length);
    this.#grow(closing.length - table.closing.length);
    Object.assign(table, { widest: cells.length, closing });
  }

  endTable(): void {
    if (!this.#table) return;
    this.#parts[this.#table.firstRow] += this.#table.closing;
    this.#table = undefined;
    this.#last = 'paragraph';
  }

  page(label = String(this.pages.length + 1)): void {
    if (this.pages.length >= this.budget.limits.elements) throw new LimitReached('elements');
    this.endPage();
    this.#page = { label: onOneLine(cleaned(label)), start: this.#length, end: this.#length };
    this.pages.push(this.#page);
  }

  endPage(): void {
    this.endTable();
    this.#page = undefined;
    this.#last &&= 'paragraph';
  }

  /** Adds the text of an embedded file, which has been laid out and counted already. */
  include(text: string): void {
    if (!text) return;
    this.endTable();
    this.#append(this.#last ? '\n\n' : '', text);
    this.#last = 'paragraph';
  }

  finish(): string {
    this.endTable();
    return this.#parts.join('');
  }

  /** Spares laying out text that lies far past the limit. */
  #fitting<Text extends Inline>(text: Text): Text {
    const most = 2 * this.budget.left.outputChars + 1024;
    return typeof text === 'string' && text.length > most ? (text.trimStart().slice(0, most) as Text) : text;
  }

  #write(block: Block, text: string): void {
    this.budget.checkpoint();
    if (!text) return;
    if (block !== 'row') this.endTable();
    const separator = !this.#last ? '' : block === this.#last && block !== 'paragraph' ? '\n' : '\n\n';
    const { left } = this.budget;
    const room = left.outputChars - separator.length;
    this.#last = block;
    if (text.length > room) {
      if (room > 0) this.#append(separator, text.slice(0, room).replace(/[\ud800-\udbff]$/, ''));
      left.outputChars = 0;
      throw new LimitReached('outputChars');
    }
    left.outputChars = room - text.length;
    this.#append(separator, text);
  }

  #append(separator: string, text: string): void {
    if (this.#page && this.#page.start === this.#page.end) this.#page.start += separator.length;
    this.#parts.push(separator, text);
    this.#grow(separator.length + text.length);
  }

  #grow(characters: number): void {
    this.#length += characters;
    if (this.#page) this.#page.end = this.#length;
  }
}
