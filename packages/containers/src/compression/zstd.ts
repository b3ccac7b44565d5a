// RFC 8878. The libraries for JavaScript allocate the window that a header asks for, and cannot stop within a block.
import { u8, u16le, u32le } from '@filesniff/core';
import { decodeFrames } from './frames.js';
import type { Ending, Output } from './output.js';
import {
  BackwardBits,
  buildFseTable,
  decodeHuffman,
  type FseTable,
  type HuffmanTable,
  nextState,
  readFseTable,
  readHuffmanTable,
  symbolOf,
} from './zstd-entropy.js';

const FRAME = 0xfd2fb528;
const RAW = 0;
const RUN = 1;
const COMPRESSED = 2;

/** One of the three numbers of a sequence. */
interface Field {
  maxAccuracy: number;
  /** For each code, the bits that follow it and the value that they are added to. */
  extraBits: readonly number[];
  bases: readonly number[];
  predefined: FseTable;
}

const times = (count: number, value: number): number[] => new Array<number>(count).fill(value);
const upTo = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, at) => first + at);

function field(maxAccuracy: number, least: number, extraBits: number[], accuracy: number, shares: number[]): Field {
  const bases = [least];
  for (const bits of extraBits) bases.push((bases.at(-1) as number) + 2 ** bits);
  return { maxAccuracy, extraBits, bases, predefined: buildFseTable(shares, accuracy) };
}

type Three<Item> = [literals: Item, offset: Item, match: Item];

let builtFields: Three<Field> | undefined;

function fields(): Three<Field> {
  const literalShares = [4, 3, ...times(11, 2), 1, 1, 1, ...times(9, 2), 3, 2, ...times(5, 1), ...times(4, -1)];
  builtFields = [
    field(9, 0, [...times(16, 0), 1, 1, 1, 1, 2, 2, 3, 3, 4, ...upTo(6, 16)], 6, literalShares),
    field(8, 1, upTo(0, 31), 5, [...times(6, 1), 2, 2, 2, ...times(15, 1), ...times(5, -1)]),
    field(9, 3, [...times(32, 0), 1, 1, 1, 1, 2, 2, 3, 3, 4, 4, 5, ...upTo(7, 16)], 6, [
      1,
      4,
      3,
      ...times(6, 2),
      ...times(37, 1),
      ...times(7, -1),
    ]),
  ];
  return builtFields;
}

const readValue = ({ bases, extraBits }: Field, code: number, bits: BackwardBits): number =>
  (bases[code] as number) + bits.take(extraBits[code] as number);

/** Decodes the compressed blocks of one frame, which may reuse each other's tables and offsets. */
class BlockDecoder {
  readonly #fields = builtFields ?? fields();
  readonly #tables: (FseTable | undefined)[] = [];
  readonly #offsets = [1, 4, 8];
  #huffman: HuffmanTable | undefined;
  #at = 0;

  constructor(private readonly output: Output) {}

  decode(block: Uint8Array): boolean {
    const literals = this.#readLiterals(block);
    if (!literals) return false;
    const count = this.#readSequenceCount(block);
    const isSound = count === 0 || this.#readTables(block);
    return isSound && this.#runSequences(block.subarray(this.#at), count, literals);
  }

  /** Only as many as the output has room for. */
  #readLiterals(block: Uint8Array): Uint8Array | undefined {
    const room = this.output.buffer.length - this.output.length;
    const kind = u8(block, 0) & 3;
    const format = (u8(block, 0) >> 2) & 3;
    if (kind === RAW || kind === RUN) {
      const start = format & 1 ? (format + 3) >> 1 : 1;
      const size = (u32le(block, 0) % 2 ** (8 * start)) >> (start === 1 ? 3 : 4);
      this.#at = start + (kind === RAW ? size : 1);
      return kind === RAW
        ? block.subarray(start, this.#at)
        : new Uint8Array(Math.min(size, room)).fill(u8(block, start));
    }
    const sizeBits = format < 2 ? 10 : 6 + 4 * format;
    const sizes = Math.floor((u32le(block, 0) + u8(block, 4) * 2 ** 32) / 16);
    const size = sizes % 2 ** sizeBits;
    const start = (4 + 2 * sizeBits) / 8;
    this.#at = start + (Math.floor(sizes / 2 ** sizeBits) % 2 ** sizeBits);
    let data = block.subarray(start, this.#at);
    if (kind === COMPRESSED) {
      const read = readHuffmanTable(data);
      this.#huffman = read?.table;
      data = data.subarray(read?.end);
    }
    if (!this.#huffman) return undefined;
    const literals = new Uint8Array(Math.min(size, room));
    const streams = format === 0 ? 1 : 4;
    const share = Math.ceil(size / streams);
    for (let index = 0, at = streams === 1 ? 0 : 6; index < streams; index++) {
      const end = index === streams - 1 ? data.length : at + u16le(data, 2 * index);
      decodeHuffman(this.#huffman, data.subarray(at, end), literals.subarray(index * share, (index + 1) * share));
      at = end;
    }
    return literals;
  }

  #readSequenceCount(block: Uint8Array): number {
    const first = u8(block, this.#at++);
    if (first < 128) return first;
    if (first < 255) return ((first - 128) << 8) + u8(block, this.#at++);
    this.#at += 2;
    return u16le(block, this.#at - 2) + 0x7f00;
  }

  #readTables(block: Uint8Array): boolean {
    const modes = u8(block, this.#at++);
    return this.#fields.every(({ predefined, maxAccuracy, extraBits }, index) => {
      const mode = (modes >> (6 - 2 * index)) & 3;
      if (mode === RAW) this.#tables[index] = predefined;
      else if (mode === RUN) {
        const code = u8(block, this.#at++);
        this.#tables[index] = code < extraBits.length ? { accuracy: 0, states: [code] } : undefined;
      } else if (mode === COMPRESSED) {
        const read = readFseTable(block, this.#at, maxAccuracy, extraBits.length - 1);
        this.#tables[index] = read?.table;
        this.#at = read?.end ?? 0;
      }
      return this.#tables[index] !== undefined;
    });
  }

  #runSequences(stream: Uint8Array, count: number, literals: Uint8Array): boolean {
    const { output } = this;
    let used = 0;
    if (count > 0) {
      const bits = new BackwardBits(stream);
      const [literalField, offsetField, matchField] = this.#fields;
      const [literalTable, offsetTable, matchTable] = this.#tables as Three<FseTable>;
      let literalState = bits.take(literalTable.accuracy);
      let offsetState = bits.take(offsetTable.accuracy);
      let matchState = bits.take(matchTable.accuracy);
      for (let left = count; left > 0; left--) {
        const offset = readValue(offsetField, symbolOf(offsetTable, offsetState), bits);
        const matchLength = readValue(matchField, symbolOf(matchTable, matchState), bits);
        const literalLength = readValue(literalField, symbolOf(literalTable, literalState), bits);
        if (bits.left < 0) return false;
        output.append(literals, used, literalLength);
        used += literalLength;
        if (output.isFull) return true;
        if (!output.repeat(this.#distanceOf(offset, literalLength), matchLength)) return false;
        literalState = nextState(literalTable, literalState, bits);
        matchState = nextState(matchTable, matchState, bits);
        offsetState = nextState(offsetTable, offsetState, bits);
      }
    }
    output.append(literals, used, literals.length);
    return true;
  }

  /** The values 1 to 3 stand for recent offsets. */
  #distanceOf(value: number, literalLength: number): number {
    const offsets = this.#offsets;
    const age = value > 3 ? 4 : value - Number(literalLength > 0);
    const distance = age === 4 ? value - 3 : age === 3 ? (offsets[0] as number) - 1 : (offsets[age] as number);
    for (let index = Math.min(age, 2); index > 0; index--) offsets[index] = offsets[index - 1] as number;
    offsets[0] = distance;
    return distance;
  }
}

function decodeFrame(packed: Uint8Array, start: number, output: Output): Ending | number {
  const flags = u8(packed, start + 4);
  const needsDictionary = (flags & 3) !== 0;
  if (u32le(packed, start) !== FRAME || needsDictionary) return 'corrupt';
  const isSingleSegment = (flags >> 5) & 1;
  const sizeBytes = flags >> 6 ? 1 << (flags >> 6) : isSingleSegment;
  const decoder = new BlockDecoder(output);
  for (let at = start + 6 - isSingleSegment + sizeBytes; output.takeBlock(); ) {
    const header = u32le(packed, at) & 0xffffff;
    const [isLast, kind, size] = [header & 1, (header >> 1) & 3, header >> 3];
    const end = at + 3 + (kind === RUN ? 1 : size);
    if (kind === RAW) output.append(packed, at + 3, size);
    if (end > packed.length) return output.isFull ? 'full' : 'starved';
    if (kind === RUN && size > 0) {
      output.append(packed, at + 3, 1);
      output.repeat(1, size - 1);
    } else if (kind > RUN && (kind !== COMPRESSED || !decoder.decode(packed.subarray(at + 3, end)))) return 'corrupt';
    if (isLast && !output.isFull) return end + (flags & 4);
    at = end;
  }
  return 'full';
}

export const unzstd = (packed: Uint8Array, output: Output): Ending => decodeFrames(packed, output, decodeFrame);
