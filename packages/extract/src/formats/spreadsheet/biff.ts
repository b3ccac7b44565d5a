// [MS-XLS] 2.1: the records of a workbook stream, and their strings.
import type { ExtractorInput } from '../../extractor.js';
import { latin1, NO_BYTES, slice, u8, u16, u32, utf16 } from '../shared/bytes.js';

const CONTINUE = 0x3c;
const HAS_WIDE_CHARACTERS = 1;
const HAS_PHONETICS = 4;
const HAS_RUNS = 8;
const RECORDS_PER_CHECK = 4096;

export interface BiffRecord {
  type: number;
  data: Uint8Array;
  /** The data of the CONTINUE records that follow it. */
  continued: Uint8Array[];
}

export function* recordsOf(stream: Uint8Array, start: number, input: ExtractorInput): Generator<BiffRecord> {
  let at = start;
  const take = (): Uint8Array => {
    const data = slice(stream, at + 4, u16(stream, at + 2));
    at += 4 + u16(stream, at + 2);
    return data;
  };
  for (let count = 0; at + 4 <= stream.length; count++) {
    if (count % RECORDS_PER_CHECK === 0) input.checkpoint();
    const record: BiffRecord = { type: u16(stream, at), data: take(), continued: [] };
    while (u16(stream, at) === CONTINUE) {
      if (record.continued.push(take()) > input.limits.elements) input.reachLimit('elements');
    }
    yield record;
  }
}

/** Reads the Unicode strings of BIFF8, which may run on into the next piece and change width there. */
export class StringReader {
  #piece = 0;

  constructor(
    private readonly pieces: readonly Uint8Array[],
    private at: number,
  ) {}

  get isAtEnd(): boolean {
    this.#skip(0);
    return this.#piece >= this.pieces.length;
  }

  /** A string with its length, in 1 or 2 bytes, and its flags. */
  string(lengthBytes = 2): string {
    const length = lengthBytes === 1 ? u8(this.#take(1), 0) : u16(this.#take(2), 0);
    return this.flagged(length);
  }

  flagged(length: number): string {
    const flags = u8(this.#take(1), 0);
    const runs = flags & HAS_RUNS ? u16(this.#take(2), 0) : 0;
    const phoneticBytes = flags & HAS_PHONETICS ? u32(this.#take(4), 0) : 0;
    let text = '';
    for (let width = 1 + (flags & HAS_WIDE_CHARACTERS); this.#piece < this.pieces.length; ) {
      const data = this.#data;
      const count = Math.max(0, Math.min(length - text.length, Math.floor((data.length - this.at) / width)));
      text += width === 2 ? utf16(data, this.at, count) : latin1(data, this.at, count);
      this.at += count * width;
      if (text.length >= length) break;
      this.#piece++;
      width = 1 + (u8(this.#data, 0) & HAS_WIDE_CHARACTERS);
      this.at = 1;
    }
    this.at += 4 * runs + phoneticBytes;
    return text;
  }

  get #data(): Uint8Array {
    return this.pieces[this.#piece] ?? NO_BYTES;
  }

  #skip(count: number): void {
    this.at += count;
    for (; this.#piece < this.pieces.length && this.at >= this.#data.length; this.#piece++)
      this.at -= this.#data.length;
  }

  #take(count: number): Uint8Array {
    this.#skip(0);
    const bytes = slice(this.#data, this.at, count);
    this.at += count;
    return bytes;
  }
}
