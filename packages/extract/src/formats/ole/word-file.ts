// [MS-DOC] 2.4.1 and 2.5: the file information block, and the text that its piece table puts together.
// Word 6 and 95 keep the same tables in the same order, inside the main stream.
import { damaged, encrypted } from '../../errors.js';
import type { ExtractorInput } from '../../extractor.js';
import { i32, latin1, NO_BYTES, slice, u8, u16, u32, utf16 } from '../shared/bytes.js';
import { CODE_PAGE_OF_FONT_CHARSET, codePageOfLanguage, decodeCodePage, WESTERN } from '../shared/code-pages.js';

export const TABLE = {
  styles: 1,
  footnoteMarks: 2,
  marginParts: 11,
  characterPages: 12,
  paragraphPages: 13,
  fonts: 15,
  pieces: 33,
  lists: 73,
  listUses: 74,
};
const STORIES = ['body', 'footnotes', 'margins', 'macros', 'comments', 'endnotes', 'boxes', 'marginBoxes'] as const;
export type StoryName = (typeof STORIES)[number];

const FLAG = { isComplex: 0x04, isEncrypted: 0x100, usesTableOne: 0x200, isWide: 0x1000 };
const FIRST_VERSION_OF = { word6: 101, word97: 106 };
const COMPRESSED = 0x40000000;
const MAC_CHARACTERS = 256;
const MAC_ROMAN = 10000;

/** A stretch of the text, and where the file holds it. */
export interface Piece {
  start: number;
  end: number;
  offset: number;
  bytesPerCharacter: number;
}

/** The stream that holds the tables, if they are not in the main one. */
export function tableStreamOf(main: Uint8Array): string | undefined {
  if (u8(main, 1) !== 0xa5) throw damaged('The document has no Word header');
  if (u16(main, 10) & FLAG.isEncrypted) throw encrypted('The document');
  return u16(main, 2) < FIRST_VERSION_OF.word97 ? undefined : u16(main, 10) & FLAG.usesTableOne ? '1Table' : '0Table';
}

export class WordFile {
  /** Before Word 97. */
  readonly isOld: boolean;
  readonly stories = {} as Record<StoryName, { start: number; end: number }>;
  readonly pieces: Piece[];

  constructor(
    readonly main: Uint8Array,
    readonly tableStream: Uint8Array,
    readonly input: ExtractorInput,
  ) {
    this.isOld = u16(main, 2) < FIRST_VERSION_OF.word97;
    const storyCount = this.#isWord2 ? STORIES.indexOf('endnotes') : STORIES.length;
    let start = 0;
    STORIES.forEach((name, index) => {
      const length = index < storyCount ? Math.max(0, i32(main, (this.isOld ? 0x34 : 0x4c) + 4 * index)) : 0;
      this.stories[name] = { start, end: start + length };
      start += length;
    });
    this.pieces = this.#readPieces(start);
  }

  offsetOf(table: number): number {
    return u32(this.main, (this.isOld ? 0x58 : 0x9a) + 8 * table);
  }

  table(table: number): Uint8Array {
    if (this.#isWord2 || (this.isOld && table > TABLE.pieces)) return NO_BYTES;
    return slice(this.tableStream, this.offsetOf(table), u32(this.main, (this.isOld ? 0x5c : 0x9e) + 8 * table));
  }

  /** One unit for each position. In an old file these are bytes, which `decoder` turns into text. */
  text(): string {
    return this.pieces
      .map(({ start, end, offset, bytesPerCharacter }) => {
        this.input.countUnpacked(end - start);
        if (bytesPerCharacter === 2) return utf16(this.main, offset, end - start);
        return this.isOld
          ? latin1(this.main, offset, end - start)
          : decodeCodePage(slice(this.main, offset, end - start), WESTERN);
      })
      .join('');
  }

  decoder(text: string): (run: string) => string {
    if (!this.isOld || this.pieces[0]?.bytesPerCharacter === 2) return String;
    const codePage = this.#codePageOf(text);
    return (run) => decodeCodePage(Buffer.from(run, 'latin1'), codePage);
  }

  get #isWord2(): boolean {
    return u16(this.main, 2) < FIRST_VERSION_OF.word6;
  }

  /** That of the program's language, unless the text is mostly not Latin and a font says what it is. */
  #codePageOf(text: string): number {
    if (u16(this.main, 0x14) === MAC_CHARACTERS) return MAC_ROMAN;
    const ofLanguage = codePageOfLanguage(u16(this.main, 6));
    const sample = text.slice(0, 4096);
    const isMostlyLatin = sample.replace(/[^\x80-\xff]/g, '').length < sample.replace(/[^a-z]/gi, '').length;
    if (ofLanguage !== WESTERN || isMostlyLatin) return ofLanguage;
    const fonts = this.table(TABLE.fonts);
    for (let at = 2; at < fonts.length; at += u8(fonts, at) + 1) {
      const codePage = CODE_PAGE_OF_FONT_CHARSET[u8(fonts, at + 4)];
      if (codePage && ![WESTERN, 1250, 1254, 1257, 437, 850, MAC_ROMAN].includes(codePage)) return codePage;
    }
    return WESTERN;
  }

  #readPieces(length: number): Piece[] {
    const { main, isOld } = this;
    const oldWidth = u16(main, 10) & FLAG.isWide ? 2 : 1;
    const table = isOld && !(u16(main, 10) & FLAG.isComplex) ? NO_BYTES : this.table(TABLE.pieces);
    let at = 0;
    while (u8(table, at) === 1) at += 3 + u16(table, at + 1);
    const count = u8(table, at) === 2 ? Math.floor((Math.min(u32(table, at + 1), table.length - at - 5) - 4) / 12) : 0;
    if (count <= 0 && !isOld) throw damaged('The document has no table of its text');
    if (count > this.input.limits.elements) this.input.reachLimit('elements');

    let start = 0;
    const pieceOf = (characters: number, offset: number, bytesPerCharacter: number): Piece => {
      const held = Math.max(0, Math.min(characters, Math.floor((main.length - offset) / bytesPerCharacter)));
      start += held;
      return { start: start - held, end: start, offset, bytesPerCharacter };
    };
    if (count <= 0) return [pieceOf(length, u32(main, 0x18), oldWidth)];
    return Array.from({ length: count }, (_, index) => {
      const characters = u32(table, at + 9 + 4 * index) - u32(table, at + 5 + 4 * index);
      const place = u32(table, at + 9 + 4 * count + 8 * index + 2);
      if (isOld) return pieceOf(characters, place, oldWidth);
      return place & COMPRESSED
        ? pieceOf(characters, (place & (COMPRESSED - 1)) >>> 1, 1)
        : pieceOf(characters, place, 2);
    });
  }
}
