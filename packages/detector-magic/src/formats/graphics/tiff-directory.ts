import { type DetectionInput, latin1, type Reading, u16be, u16le, u32be, u32le, u64be, u64le } from '@filesniff/core';

/** Directories of this many bytes, which is most of them, cost one read. */
const FIRST_READ_BYTES = 1024;
const MAX_TEXT_BYTES = 64;
const BIG_TIFF = 43;
const BYTE_TYPES = [1, 2, 6, 7];
const SHORT_TYPES = [3, 8];
const LONG8_TYPES = [16, 17, 18];

export interface TiffField {
  count: number;
  /** Bytes in each value. */
  width: number;
  /** Where the values lie in the file. */
  offset: number;
  /** The first value, if the entry itself holds it. */
  value: number | undefined;
}

export interface TiffDirectory {
  fields: Map<number, TiffField>;
  /** 0 after the last directory. */
  next: number;
}

/** Reads the directories of a TIFF 6.0 or BigTIFF file, each at most once and all within the limits. */
export class TiffReader {
  readonly isBigEndian: boolean;
  readonly firstOffset: number;
  /** The width of offsets and counts. */
  readonly #word: number;
  readonly #visited: number[] = [];
  #entries = 0;

  constructor(private readonly input: DetectionInput) {
    this.isBigEndian = input.head[0] === 0x4d;
    this.#word = this.#number(input.head, 2, 2) === BIG_TIFF ? 8 : 4;
    this.firstOffset = this.#number(input.head, this.#word, this.#word);
  }

  hasVisited(offset: number): boolean {
    return this.#visited.includes(offset);
  }

  /** As much of a directory as the input holds; `undefined` if that is nothing. */
  *directory(offset: number): Reading<TiffDirectory | undefined> {
    const { input } = this;
    if (this.#visited.push(offset) > input.limits.chainLength) {
      input.reachLimit('chainLength');
      return undefined;
    }
    const word = this.#word;
    const countBytes = word === 8 ? 8 : 2;
    const entryBytes = 4 + 2 * word;
    let bytes = yield { offset, length: FIRST_READ_BYTES };
    if (bytes.length < countBytes + entryBytes) return undefined;
    const count = this.#number(bytes, 0, countBytes);
    this.#entries += count;
    if (this.#entries > input.limits.entries) {
      input.reachLimit('entries');
      return undefined;
    }
    const end = countBytes + count * entryBytes;
    if (end + word > FIRST_READ_BYTES) bytes = yield { offset, length: end + word };
    const fields = new Map<number, TiffField>();
    for (let at = countBytes; at + entryBytes <= Math.min(end, bytes.length); at += entryBytes) {
      fields.set(this.#number(bytes, at, 2), this.#field(bytes, at, offset));
    }
    return { fields, next: this.#number(bytes, end, word) };
  }

  /** The start of an ASCII field; empty if there is none within reach. */
  *text(field: TiffField | undefined): Reading<string> {
    return field ? latin1(yield { offset: field.offset, length: Math.min(field.count, MAX_TEXT_BYTES) }) : '';
  }

  *numbers(field: TiffField | undefined, most: number): Reading<number[]> {
    if (!field) return [];
    const { offset, count, width } = field;
    const bytes = yield { offset, length: Math.min(count, most) * width };
    return Array.from({ length: Math.floor(bytes.length / width) }, (_, index) =>
      this.#number(bytes, index * width, width),
    );
  }

  #field(bytes: Uint8Array, at: number, directoryOffset: number): TiffField {
    const type = this.#number(bytes, at + 2, 2);
    const width = SHORT_TYPES.includes(type) ? 2 : BYTE_TYPES.includes(type) ? 1 : LONG8_TYPES.includes(type) ? 8 : 4;
    const count = this.#number(bytes, at + 4, this.#word);
    const valueAt = at + 4 + this.#word;
    return count * width <= this.#word
      ? { count, width, offset: directoryOffset + valueAt, value: this.#number(bytes, valueAt, width) }
      : { count, width, offset: this.#number(bytes, valueAt, this.#word), value: undefined };
  }

  #number(bytes: Uint8Array, at: number, width: number): number {
    if (width === 1) return bytes[at] ?? 0;
    if (width === 2) return this.isBigEndian ? u16be(bytes, at) : u16le(bytes, at);
    if (width === 4) return this.isBigEndian ? u32be(bytes, at) : u32le(bytes, at);
    return this.isBigEndian ? u64be(bytes, at) : u64le(bytes, at);
  }
}
