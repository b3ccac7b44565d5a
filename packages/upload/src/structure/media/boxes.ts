// The ISO base media file format (ISO/IEC 14496-12): MP4 and QuickTime, and HEIF and AVIF (ISO/IEC 23008-12).
import { latin1, u8, u16be, u32be, u64be } from '@filesniff/core';
import type { Allowance } from '../allowance.js';
import { damaged, foreignData, missingPart, tooComplex, truncated } from '../fault.js';
import type { Input, Walk } from '../input.js';

const words = (text: string): Set<string> => new Set(text.split(' '));

/** Boxes whose size is believed at the top level. Any other that overruns the file is no box at all. */
const TOP_LEVEL = words('ftyp styp moov mdat moof mfra meta sidx ssix emsg prft pdin free skip wide uuid pnot');
const INDEXES = words('moov moof meta');
const CONTAINERS = words('moov trak mdia minf stbl edts mvex moof traf iprp ipco');
const MAX_DEPTH = 16;
const LONG_HEADER_BYTES = 16;

interface Box {
  type: string;
  /** An offset in the file; `Infinity` for a box that runs to the file's end. */
  end: number;
}

/** Takes the header at the cursor, if there is a sound one. The longest header must have been waited for. */
function takeHeader(input: Input): Box | undefined {
  const { bytes, at, position } = input;
  const stated = u32be(bytes, at);
  const headerBytes = stated === 1 ? LONG_HEADER_BYTES : 8;
  const size = stated === 1 ? u64be(bytes, at + 8) : stated || Infinity;
  if (input.available < headerBytes || size < headerBytes) return undefined;
  input.at += headerBytes;
  return { type: latin1(bytes, at + 4, at + 8), end: position + size };
}

/** The bytes must have been waited for. */
function takeNumber(input: Input, byteCount: number): number {
  let value = 0;
  for (const end = input.at + byteCount; input.at < end; input.at++) value = value * 256 + u8(input.bytes, input.at);
  return value;
}

class BoxWalk {
  readonly #seen = new Set<string>();
  /** How far into the file the tables of chunks and items point. */
  #reach = 0;
  #sampleBytes = 0;
  #awaitsMedia = false;

  constructor(
    private readonly input: Input,
    private readonly allowance: Allowance,
  ) {}

  *walk(): Walk {
    const { input } = this;
    const start = input.position;
    for (let box = yield* this.#nextTopBox(); box; box = yield* this.#nextTopBox()) yield* this.#topBox(box);
    const has = (type: string): boolean => this.#seen.has(type);
    const hasIndex = has('moov') || has('iloc') || (has('styp') && (has('moof') || has('sidx')));
    if (!hasIndex) throw missingPart('index of tracks or pictures');
    if (!this.#awaitsMedia && this.#reach <= input.position - start) return;
    throw input.available < LONG_HEADER_BYTES ? truncated() : damaged('a box has no valid header');
  }

  /** `undefined` where the boxes end, and a trailer may start. */
  *#nextTopBox(): Walk<Box | undefined> {
    const { input } = this;
    if (input.available < LONG_HEADER_BYTES) yield* input.has(LONG_HEADER_BYTES);
    if (input.available < 8) return undefined;
    const type = latin1(input.bytes, input.at + 4, input.at + 8);
    const size = u32be(input.bytes, input.at);
    // Text, read as a size, gives 144 MiB or more.
    const isBox = TOP_LEVEL.has(type) || (/^[\w \xa9]{4}$/.test(type) && size > 0 && size < 0x09000000);
    return isBox ? takeHeader(input) : undefined;
  }

  *#topBox(box: Box): Walk {
    const { input } = this;
    const { type, end } = box;
    const isExpectedMedia = type === 'mdat' && (this.#awaitsMedia || !this.#seen.has('mdat'));
    if (TOP_LEVEL.has(type)) this.#seen.add(type);
    if (type === 'moof' || type === 'mdat') this.#awaitsMedia = type === 'moof';
    if (end === Infinity) yield* input.screened(this.#lastBox(box));
    else if (INDEXES.has(type)) yield* this.#box(box, 0);
    else if (isExpectedMedia) yield* input.skip(end - input.position);
    else if (end > input.position) yield* input.skipScreened(end - input.position);
  }

  /** A box that runs to the end of the file would take in whatever is appended. */
  *#lastBox(box: Box): Walk {
    const { input } = this;
    const start = input.position;
    if (INDEXES.has(box.type)) yield* this.#box(box, 0);
    else if (box.type !== 'mdat') {
      if (yield* input.skipPadding()) throw foreignData('after');
    }
    // The items of a still picture show where its data ends.
    else if (this.#seen.has('iloc') && !this.#seen.has('moov')) yield* input.skip(this.#reach - start);
    else {
      yield* input.skip(Infinity);
      if (input.position - start < this.#sampleBytes) throw truncated();
    }
  }

  *#box({ type, end }: Box, depth: number): Walk {
    const { input } = this;
    if (CONTAINERS.has(type)) yield* this.#children(end, depth);
    else if (type === 'meta' && depth === 0) {
      // QuickTime's has no version and flags.
      yield* input.has(8);
      if (!input.shows('hdlr', 4)) yield* input.skip(4);
      yield* this.#children(end, depth);
    } else if (type === 'stco' || type === 'co64') yield* this.#chunkOffsets(end, type === 'stco' ? 4 : 8);
    else if (type === 'stsz') yield* this.#sampleSizes(end);
    else if (type === 'iloc') yield* this.#itemLocations(end);
    else if (type === 'ispe') {
      const fields = yield* input.take(12);
      this.allowance.checkPixels(u32be(fields, 4), u32be(fields, 8));
    } else if (type === 'tkhd' && end - input.position >= 84) {
      const fields = yield* input.take(input.bytes[input.at] === 1 ? 96 : 84);
      this.allowance.checkPixels(u16be(fields, fields.length - 8), u16be(fields, fields.length - 4));
    }
    if (input.position > end) throw damaged('a box is too short for its content');
    if (input.position < end && end !== Infinity) yield* input.skip(end - input.position);
  }

  *#children(end: number, depth: number): Walk {
    const { input } = this;
    if (depth > MAX_DEPTH) throw tooComplex('levels of boxes');
    // QuickTime may end a list with four zeros.
    while (end - input.position >= 8) {
      if (input.available < LONG_HEADER_BYTES && !(yield* input.has(LONG_HEADER_BYTES)) && input.available < 8) {
        if (end === Infinity) return;
        throw truncated();
      }
      const child = takeHeader(input);
      if (child?.end === Infinity && end !== Infinity) return;
      if (!child || child.end > end) throw damaged('a box does not fit the one that holds it');
      yield* this.#box(child, depth + 1);
    }
  }

  *#eachEntry(count: number, entryBytes: number, end: number, visit: (value: number) => void): Walk {
    const { input } = this;
    if (input.position + count * entryBytes > end) throw damaged('a table does not fit its box');
    for (let left = count; left > 0; left--, input.at += entryBytes) {
      if (input.available < entryBytes) yield* input.need(entryBytes);
      visit(entryBytes === 4 ? u32be(input.bytes, input.at) : u64be(input.bytes, input.at));
    }
  }

  *#chunkOffsets(end: number, entryBytes: number): Walk {
    yield* this.#eachEntry(u32be(yield* this.input.take(8), 4), entryBytes, end, (offset) => {
      this.#reach = Math.max(this.#reach, offset);
    });
  }

  *#sampleSizes(end: number): Walk {
    const fields = yield* this.input.take(12);
    // One size for all samples is not a count of bytes in older QuickTime sound.
    if (u32be(fields, 4) !== 0) return;
    yield* this.#eachEntry(u32be(fields, 8), 4, end, (size) => {
      this.#sampleBytes += size;
    });
  }

  *#itemLocations(end: number): Walk {
    const { input } = this;
    const fields = yield* input.take(6);
    const version = u8(fields, 0);
    const [offsetBytes, lengthBytes] = [u8(fields, 4) >> 4, u8(fields, 4) & 15];
    const [baseBytes, indexBytes] = [u8(fields, 5) >> 4, version > 0 ? u8(fields, 5) & 15 : 0];
    const idBytes = version < 2 ? 2 : 4;
    const extentBytes = indexBytes + offsetBytes + lengthBytes;
    const placeBytes = version > 0 ? 4 : 2;
    this.#seen.add('iloc');
    yield* input.need(idBytes);
    for (let items = takeNumber(input, idBytes); items > 0 && input.position <= end; items--) {
      yield* input.need(idBytes + placeBytes + baseBytes + 2);
      input.at += idBytes;
      // A construction method or a data reference other than zero puts the item elsewhere than at a file offset.
      const isInFile = takeNumber(input, placeBytes) === 0;
      const base = takeNumber(input, baseBytes);
      const extents = takeNumber(input, 2);
      for (let left = extentBytes > 0 ? extents : 0; left > 0 && input.position <= end; left--) {
        if (input.available < extentBytes) yield* input.need(extentBytes);
        input.at += indexBytes;
        const extentEnd = base + takeNumber(input, offsetBytes) + takeNumber(input, lengthBytes);
        if (isInFile) this.#reach = Math.max(this.#reach, extentEnd);
      }
    }
  }
}

export const walkBoxes = (input: Input, allowance: Allowance): Walk => new BoxWalk(input, allowance).walk();
