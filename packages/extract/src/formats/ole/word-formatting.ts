// [MS-DOC] 2.4.6 and 2.6: which text is deleted or hidden, and which paragraphs are headings, items or cells.
import type { Role } from '../shared/blocks.js';
import { asBuffer, NO_BYTES, slice, u8, u16, u32 } from '../shared/bytes.js';
import { LIST_LEVELS, type List } from '../shared/numbering.js';
import { TABLE, type WordFile } from './word-file.js';
import { listsOf } from './word-lists.js';

const PAGE_BYTES = 512;
const PROPERTY = {
  isDeleted: 0x0800,
  isHidden: 0x083c,
  isInTable: 0x2416,
  endsRow: 0x2417,
  listLevel: 0x260a,
  outlineLevel: 0x2640,
  listUse: 0x460b,
  hugeProperties: 0x6646,
  tableDefinition: 0xd608,
};
/** The same in Word 6, whose codes are one byte and sorted, so that these come first or together. */
const OLD = { isDeleted: 65, isInTable: Buffer.of(24, 1), endsRow: Buffer.of(24, 1, 25, 1) };
/** By the top three bits of a property's code; 0 if the operand states its own size. */
const OPERAND_BYTES = [1, 1, 2, 4, 2, 2, 0, 3];
const TITLE_STYLE = 62;
const MAX_INHERITANCE = 32;

type Properties = ReadonlyMap<number, number>;

/** A stretch of the main stream, and its property list. */
interface Run {
  start: number;
  end: number;
  properties: Uint8Array;
}

function propertiesOf(list: Uint8Array): Properties {
  const properties = new Map<number, number>();
  for (let at = 0; at + 2 < list.length; ) {
    const code = u16(list, at);
    const stated = code === PROPERTY.tableDefinition ? u16(list, at + 2) + 1 : u8(list, at + 2) + 1;
    const size = OPERAND_BYTES[code >> 13] || stated;
    properties.set(code, size === 1 ? u8(list, at + 2) : size === 4 ? u32(list, at + 2) : u16(list, at + 2));
    at += 2 + size;
  }
  return properties;
}

function runsOf(file: WordFile, table: number): Run[] {
  const { isOld, input } = file;
  const isParagraphs = table === TABLE.paragraphPages;
  const pages = file.table(table);
  const numberBytes = isOld ? 2 : 4;
  const pageCount = Math.floor((pages.length - 4) / (4 + numberBytes));
  const entryBytes = !isParagraphs ? 1 : isOld ? 7 : 13;
  const runs: Run[] = [];
  for (let index = 0; index < pageCount; index++) {
    const numberAt = 4 * (pageCount + 1) + numberBytes * index;
    const page = slice(
      file.main,
      (isOld ? u16(pages, numberAt) : u32(pages, numberAt) & 0x3fffff) * PAGE_BYTES,
      PAGE_BYTES,
    );
    const count = u8(page, PAGE_BYTES - 1);
    for (let run = 0; run < count; run++) {
      const at = 2 * u8(page, 4 * (count + 1) + entryBytes * run);
      const size = u8(page, at);
      const ofParagraph =
        size === 0 && !isOld
          ? slice(page, at + 2, 2 * u8(page, at + 1))
          : slice(page, at + 1, 2 * size - (isOld ? 0 : 1));
      const properties = at === 0 ? NO_BYTES : isParagraphs ? ofParagraph : slice(page, at + 1, size);
      runs.push({ start: u32(page, 4 * run), end: u32(page, 4 * run + 4), properties });
    }
    if (runs.length > input.limits.elements) input.reachLimit('elements');
  }
  return runs.sort((first, second) => first.start - second.start);
}

/** The index of the first of these sorted stretches that ends after `position`. */
function firstEndingAfter(stretches: readonly { end: number }[], position: number): number {
  let [low, high] = [0, stretches.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((stretches[middle]?.end ?? 0) > position) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** 1 at each position whose character is deleted or hidden. */
export function unshownOf(file: WordFile, length: number): Uint8Array {
  // 0x81 reverses the style, in which these are off.
  const isOn = (value: number | undefined): boolean => value === 1 || value === 0x81;
  const runs = runsOf(file, TABLE.characterPages).filter(({ properties: list }) => {
    if (file.isOld) return u8(list, 0) === OLD.isDeleted && isOn(u8(list, 1));
    const properties = propertiesOf(list);
    return isOn(properties.get(PROPERTY.isDeleted)) || isOn(properties.get(PROPERTY.isHidden));
  });
  const unshown = new Uint8Array(length);
  for (const { start, end, offset, bytesPerCharacter } of file.pieces) {
    const positionOf = (at: number): number =>
      Math.max(start, Math.min(end, start + Math.ceil((at - offset) / bytesPerCharacter)));
    for (let index = firstEndingAfter(runs, offset); index < runs.length; index++) {
      const run = runs[index] as Run;
      if (positionOf(run.start) >= end) break;
      file.input.checkpoint();
      unshown.fill(1, positionOf(run.start), positionOf(run.end));
    }
  }
  return unshown;
}

interface Style {
  heading: number | undefined;
  base: number;
  properties: Properties;
}

function stylesOf(file: WordFile): Style[] {
  const table = file.table(TABLE.styles);
  const styles: Style[] = [];
  for (let at = 2 + u16(table, 0); styles.length < u16(table, 2) && at < table.length; at += 2 + u16(table, at)) {
    const style = slice(table, at + 2, u16(table, at));
    const builtIn = u16(style, 0) & 0xfff;
    const listAt = u16(table, 4) + 4 + 2 * u16(style, u16(table, 4));
    const isReadable = !file.isOld && (u16(style, 2) & 0xf) === 1;
    styles.push({
      heading: builtIn === TITLE_STYLE ? 1 : builtIn >= 1 && builtIn <= LIST_LEVELS ? builtIn : undefined,
      base: style.length > 0 ? u16(style, 2) >> 4 : -1,
      properties: propertiesOf(isReadable ? slice(style, listAt + 4, u16(style, listAt) - 2) : NO_BYTES),
    });
  }
  return styles;
}

export interface ParagraphFormat {
  isInTable: boolean;
  endsRow: boolean;
  /** Counts the paragraph, if it is in a list. */
  takeRole(): Role;
}

export class ParagraphFormats {
  readonly #runs: Run[];
  readonly #styles: Style[];
  readonly #lists: List[];

  /** `data` is the stream in which Word keeps property lists that are too long for a page. */
  constructor(
    private readonly file: WordFile,
    private readonly data: Uint8Array,
  ) {
    this.#runs = runsOf(file, TABLE.paragraphPages);
    this.#styles = stylesOf(file);
    this.#lists = listsOf(file);
  }

  /** Of the paragraph whose mark is at this position. */
  at(position: number): ParagraphFormat {
    const { pieces, isOld } = this.file;
    const piece = pieces[firstEndingAfter(pieces, position)];
    const offset = piece ? piece.offset + (position - piece.start) * piece.bytesPerCharacter : -1;
    const run = this.#runs[firstEndingAfter(this.#runs, offset)];
    const list = run && run.start <= offset ? run.properties : NO_BYTES;
    const style = u16(list, 0);
    if (isOld) {
      const has = (bytes: Buffer): boolean => asBuffer(list).includes(bytes, 2);
      return {
        isInTable: has(OLD.isInTable),
        endsRow: has(OLD.endsRow),
        takeRole: () => ({ heading: this.#styles[style]?.heading }),
      };
    }
    const near = propertiesOf(list.subarray(2));
    const far = near.get(PROPERTY.hugeProperties);
    const own = far === undefined ? near : propertiesOf(slice(this.data, far + 2, u16(this.data, far)));
    return {
      isInTable: Boolean(own.get(PROPERTY.isInTable)),
      endsRow: Boolean(own.get(PROPERTY.endsRow)),
      takeRole: () => this.#roleOf(own, style),
    };
  }

  #roleOf(own: Properties, styleIndex: number): Role {
    const inherited = (code: number): number | undefined => {
      let value = own.get(code);
      let style = this.#styles[styleIndex];
      for (let step = 0; value === undefined && style && step < MAX_INHERITANCE; step++) {
        value = style.properties.get(code);
        style = this.#styles[style.base];
      }
      return value;
    };
    const outline = inherited(PROPERTY.outlineLevel) ?? LIST_LEVELS;
    return {
      heading: this.#styles[styleIndex]?.heading ?? (outline < LIST_LEVELS ? outline + 1 : undefined),
      list: this.#lists[(inherited(PROPERTY.listUse) ?? 0) - 1]?.next(inherited(PROPERTY.listLevel) ?? 0),
    };
  }
}
