// PKWARE APPNOTE.TXT, 4.3.7 and 4.3.9: the members of a zip whose directory is missing or out of reach.
import { type DetectionInput, type Reading, u16le, u32le, u64le } from '@filesniff/core';
import { DIRECTORY_RECORD, IS_ENCRYPTED, LOCAL_HEADER, LOCAL_HEADER_BYTES, type ZipEntry } from './entry.js';
import { nameAt } from './names.js';

const WINDOW_BYTES = 64 * 1024;
const HAS_DESCRIPTOR = 8;
const DESCRIPTOR = 0x08074b50;
const LONGEST_DESCRIPTOR_BYTES = 24;
const ZIP64_FIELD = 1;
const MAX_EXTRA_FIELDS = 16;

/** The length of the data that starts `distance` bytes before the header at `at`, if a descriptor there agrees. */
function describedLength(view: DataView, at: number, distance: number): number | undefined {
  const signature = view.getUint32(at, true);
  if ((signature !== LOCAL_HEADER && signature !== DIRECTORY_RECORD) || at < 16) return undefined;
  // Sizes take 4 or 8 bytes, and the descriptor's signature is optional. No search goes as far as 4 GB.
  const short = view.getUint32(at - 8, true);
  if (short === distance - 16 || short === distance - 12) return short;
  const long = view.getUint32(at - 16, true);
  return long === distance - 24 || long === distance - 20 ? long : undefined;
}

/** Where the next header starts, from `from` on; else -1. `dataStart` may lie before the window. */
function findDescribedHeader(bytes: Uint8Array, view: DataView, from: number, dataStart: number): number {
  for (let at = from; at + 4 <= bytes.length; at++) {
    if (bytes[at] === 0x50 && bytes[at + 1] === 0x4b && describedLength(view, at, at - dataStart) !== undefined)
      return at;
  }
  return -1;
}

function zip64CompressedSize(bytes: Uint8Array, start: number, end: number): number {
  for (let at = start, count = 0; at < end && count < MAX_EXTRA_FIELDS; at += 4 + u16le(bytes, at + 2), count++) {
    if (u16le(bytes, at) === ZIP64_FIELD) return u64le(bytes, at + 12);
  }
  return Number.MAX_SAFE_INTEGER;
}

export class LocalHeaderWalk {
  readonly entries: ZipEntry[] = [];
  /** Where each entry's data starts. */
  readonly dataOffsets: number[] = [];
  isCutShort = false;
  #window: Uint8Array;
  #windowStart = 0;
  #scanned = 0;

  constructor(private readonly input: DetectionInput) {
    this.#window = input.head;
  }

  *run(): Reading<this> {
    // The first part of a split zip starts with a marker.
    const marker = u32le(this.input.head, 0);
    let offset: number | undefined = marker === DESCRIPTOR || marker === 0x30304b50 ? 4 : 0;
    while (offset !== undefined) offset = yield* this.#readEntry(offset);
    return this;
  }

  #holds(offset: number, length: number): boolean {
    return offset >= this.#windowStart && offset + length <= this.#windowStart + this.#window.length;
  }

  *#moveWindow(offset: number, length: number): Reading<void> {
    this.#window = yield { offset, length: Math.max(length, WINDOW_BYTES) };
    this.#windowStart = offset;
  }

  #stop(limit: 'entries' | 'streamBytes'): undefined {
    this.input.reachLimit(limit);
    this.isCutShort ||= limit === 'entries';
    return undefined;
  }

  /** Gives the offset of the next header. */
  *#readEntry(offset: number): Reading<number | undefined> {
    if (!this.#holds(offset, LOCAL_HEADER_BYTES)) yield* this.#moveWindow(offset, LOCAL_HEADER_BYTES);
    let at = offset - this.#windowStart;
    if (u32le(this.#window, at) !== LOCAL_HEADER) return undefined;
    if (this.entries.length >= this.input.limits.entries) return this.#stop('entries');
    const nameLength = u16le(this.#window, at + 26);
    const headerLength = LOCAL_HEADER_BYTES + nameLength + u16le(this.#window, at + 28);
    if (!this.#holds(offset, headerLength)) yield* this.#moveWindow(offset, headerLength);
    if (!this.#holds(offset, LOCAL_HEADER_BYTES + nameLength)) return undefined;

    const bytes = this.#window;
    at = offset - this.#windowStart;
    const flags = u16le(bytes, at + 6);
    const stated = u32le(bytes, at + 18);
    const extraStart = at + LOCAL_HEADER_BYTES + nameLength;
    const entry: ZipEntry = {
      name: nameAt(bytes, at + LOCAL_HEADER_BYTES, nameLength),
      method: u16le(bytes, at + 8),
      isEncrypted: (flags & IS_ENCRYPTED) !== 0,
      compressedSize: stated === 0xffffffff ? zip64CompressedSize(bytes, extraStart, at + headerLength) : stated,
      size: u32le(bytes, at + 22),
      offset,
    };
    const dataOffset = offset + headerLength;
    this.entries.push(entry);
    this.dataOffsets.push(dataOffset);
    return flags & HAS_DESCRIPTOR
      ? yield* this.#skipToDescriptor(entry, dataOffset)
      : dataOffset + entry.compressedSize;
  }

  // The sizes must agree, or the headers of a stored zip inside would pass for this zip's own.
  *#skipToDescriptor(entry: ZipEntry, dataOffset: number): Reading<number | undefined> {
    entry.compressedSize = Number.MAX_SAFE_INTEGER;
    for (let offset = dataOffset; this.#scanned < this.input.limits.streamBytes; ) {
      if (!this.#holds(offset, 4)) yield* this.#moveWindow(offset - LONGEST_DESCRIPTOR_BYTES, 0);
      if (!this.#holds(offset, 4)) return undefined;
      const bytes = this.#window;
      const base = this.#windowStart;
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      const at = findDescribedHeader(bytes, view, offset - base, dataOffset - base);
      if (at >= 0) {
        entry.compressedSize = describedLength(view, at, base + at - dataOffset) as number;
        this.#scanned += base + at - offset;
        return base + at;
      }
      this.#scanned += base + bytes.length - 3 - offset;
      offset = base + bytes.length - 3;
    }
    return this.#stop('streamBytes');
  }
}
