// [MS-ODRAW]: the shapes of a slide, their groups, and the groups that are tables.
import { type Blocks, Cell, Deferred } from '../shared/blocks.js';
import { beforeNul, i32, NO_BYTES, slice, u8, u16, u32, utf16 } from '../shared/bytes.js';
import type { Spans } from '../shared/line.js';
import { type PptRecord, TYPE } from './powerpoint-records.js';
import { isTitle, type TextContext, writeText } from './powerpoint-text.js';

const OPTION = { wordArtText: 0xc0, isTable: 0x39f };
/** The footer and the header. */
const MARGIN_PLACEHOLDERS = [9, 10];
const HAS_DATA = 0x8000;

/** An option's value, or its data if it has any. */
function optionOf(options: PptRecord | undefined, wanted: number): Uint8Array | undefined {
  const data = options?.data ?? NO_BYTES;
  const end = Math.min(6 * (options?.instance ?? 0), data.length);
  for (let at = 0, dataAt = end; at < end; at += 6) {
    const size = u16(data, at) & HAS_DATA ? u32(data, at + 2) : undefined;
    if ((u16(data, at) & 0x3fff) === wanted)
      return size === undefined ? slice(data, at + 2, 4) : slice(data, dataAt, size);
    dataAt += size ?? 0;
  }
  return undefined;
}

export class Shapes {
  readonly #titles = new Deferred();
  readonly #unused: Set<readonly PptRecord[]>;

  /** `outline` holds the text of the placeholders, which is kept apart from the slide. */
  constructor(
    private readonly outline: readonly (readonly PptRecord[])[],
    private readonly context: TextContext,
    private readonly isMaster: boolean,
  ) {
    this.#unused = new Set(isMaster ? [] : outline);
  }

  /** The title first, then the rest from back to front. */
  write(sheet: PptRecord, out: Blocks): void {
    const rest = new Deferred();
    for (const element of sheet.child(TYPE.drawing)?.all(TYPE.group, TYPE.shape) ?? []) this.#write(element, rest);
    for (const body of this.#unused) writeText(body, this.context, isTitle(body) ? this.#titles : rest);
    this.#titles.writeTo(out);
    rest.writeTo(out);
  }

  #write(element: PptRecord, out: Blocks): void {
    if (element.type === TYPE.shape) this.#writeShape(element, out);
    const members = element.type === TYPE.group ? element.children : [];
    const isTable = u32(optionOf(members[0]?.child(TYPE.furtherOptions), OPTION.isTable) ?? NO_BYTES, 0) & 1;
    if (isTable) this.#writeTable(members.slice(1), out);
    else for (const member of members) this.#write(member, out);
  }

  #writeShape(shape: PptRecord, out: Blocks): void {
    // The other placeholders of a master hold only prompts.
    const [placeholder] = this.isMaster ? shape.all(TYPE.placeholder) : [];
    if (placeholder && !MARGIN_PLACEHOLDERS.includes(u8(placeholder.data, 4))) return;
    const wordArt = optionOf(shape.child(TYPE.options), OPTION.wordArtText);
    if (wordArt) out.paragraph(beforeNul(utf16(wordArt)));
    const own = shape.child(TYPE.textBox)?.children ?? [];
    const reference = own.find(({ type }) => type === TYPE.outlineReference);
    const body = reference ? (this.outline[u32(reference.data, 0)] ?? []) : own;
    this.#unused.delete(body);
    if (!this.isMaster || !isTitle(body)) writeText(body, this.context, isTitle(body) ? this.#titles : out);
  }

  /** A table is a group of boxes and lines, whose places give the rows. */
  #writeTable(members: readonly PptRecord[], out: Blocks): void {
    const boxes = members
      .filter((shape) => shape.child(TYPE.textBox))
      .map((shape) => ({ shape, anchor: shape.child(TYPE.childAnchor)?.data ?? NO_BYTES }))
      .sort(
        ({ anchor: first }, { anchor: second }) => i32(first, 4) - i32(second, 4) || i32(first, 0) - i32(second, 0),
      );
    const rows = new Map<number, Spans[]>();
    for (const { shape, anchor } of boxes) {
      const cell = new Cell();
      this.#writeShape(shape, cell);
      if (!rows.has(i32(anchor, 4))) rows.set(i32(anchor, 4), []);
      rows.get(i32(anchor, 4))?.push(cell.take());
    }
    for (const row of rows.values()) out.row(row);
    out.endTable();
  }
}
