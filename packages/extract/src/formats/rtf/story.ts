import { type Blocks, Cell, writeBlock } from '../shared/blocks.js';
import { Line, type Spans } from '../shared/line.js';

export interface ParagraphState {
  isInTable: boolean;
  heading: number | undefined;
  listLevel: number;
}

/** One flow of text: the body, a header, a note or a text box. */
export class Story {
  readonly line = new Line();
  /** The number or bullet that the writer put before the paragraph. */
  marker: string | undefined;
  readonly #cell = new Cell();
  #row: Spans[] = [];

  constructor(private readonly out: Blocks) {}

  get columns(): number {
    return this.#row.length;
  }

  endParagraph({ isInTable, heading, listLevel }: ParagraphState): void {
    const marker = this.marker?.trim();
    const list =
      marker === undefined
        ? undefined
        : { level: listLevel, marker: /\d|\p{L}[.)]/u.test(marker) ? marker : undefined };
    this.marker = undefined;
    if (!isInTable) {
      this.endRow();
      this.out.endTable();
    }
    writeBlock(isInTable ? this.#cell : this.out, this.line.take(), { heading, list });
  }

  endCell(state: ParagraphState): void {
    this.endParagraph({ ...state, isInTable: true });
    this.#row.push(this.#cell.take());
  }

  endRow(): void {
    const rest = this.#cell.take();
    if (rest.length > 0) this.#row.push(rest);
    if (this.#row.length > 0) this.out.row(this.#row);
    this.#row = [];
  }
}
