// PKWARE APPNOTE.TXT, 4.3.12.
import { type Limits, latin1, type Reading, u16le, u32le } from '@filesniff/core';
import type * as Yauzl from 'yauzl';
import { type DirectoryPlace, findDirectory } from './end-record.js';
import { DIRECTORY_RECORD, IS_ENCRYPTED, type ZipEntry } from './entry.js';
import { foldedText, nameIn } from './names.js';
import { decodeName, RecordParser } from './record-parser.js';

const RECORD_BYTES = 46;
/** More than the longest record, whose three variable fields hold 64 KiB each. */
const CHUNK_BYTES = 256 * 1024;
/** In detection, yauzl is spared the records past this much work: it makes an object of each record and extra field. */
const MAX_PARSED_BYTES = 64 * 1024;
/** More for the records whose offset only yauzl reads. */
const MAX_PARSED_ZIP64_BYTES = 2 * 1024 * 1024;
/** In detection, a longer record counts as several entries. */
const USUAL_RECORD_BYTES = 256;
/** A refusal costs an error and a fresh start. */
const REFUSAL_COST = 4096;
/** Room for a zip64 field and one of file times. */
const USUAL_EXTRA_BYTES = 64;
const IN_ZIP64_FIELD = 0xffffffff;

export interface ZipDirectory {
  entries: ZipEntry[];
  /** Why there may be more entries: the limit on their number, or a directory that breaks off. */
  cutShortBy?: Extract<keyof Limits, 'entries'> | 'damage';
}

/** Other readers take the records that yauzl refuses, so they must not be a place to hide a member. */
function readLeniently(bytes: Uint8Array, at: number, shift: number, name: string): ZipEntry {
  return {
    name,
    method: u16le(bytes, at + 10),
    isEncrypted: (u16le(bytes, at + 8) & IS_ENCRYPTED) !== 0,
    compressedSize: u32le(bytes, at + 20),
    size: u32le(bytes, at + 24),
    offset: u32le(bytes, at + 42) + shift,
  };
}

const recordLength = (bytes: Uint8Array, at: number): number =>
  RECORD_BYTES + u16le(bytes, at + 28) + u16le(bytes, at + 30) + u16le(bytes, at + 32);

const hasZip64Field = (bytes: Uint8Array, at: number): boolean =>
  u32le(bytes, at + 20) === IN_ZIP64_FIELD ||
  u32le(bytes, at + 24) === IN_ZIP64_FIELD ||
  u32le(bytes, at + 42) === IN_ZIP64_FIELD;

/** The entries of a directory, as its chunks come. Detection needs yauzl only for the numbers in a zip64 field. */
class EntryList {
  readonly entries: ZipEntry[] = [];
  /** Against the limit on entries. */
  #counted = 0;
  #parser: RecordParser | undefined;
  #work = 0;

  constructor(
    private readonly shift: number,
    private readonly decodesNames: boolean,
  ) {}

  /** Takes the whole records at the start of `bytes`, and gives their length; -1 if there are too many. */
  take(bytes: Uint8Array, maxEntries: number): number {
    const text = this.decodesNames ? '' : foldedText(bytes);
    let at = 0;
    while (u32le(bytes, at) === DIRECTORY_RECORD) {
      const length = recordLength(bytes, at);
      if (at + length > bytes.length) break;
      if (this.#counted >= maxEntries) return -1;
      this.entries.push(this.decodesNames ? this.#decoded(bytes, at) : this.#folded(bytes, at, text));
      this.#counted += this.decodesNames ? 1 : Math.ceil(length / USUAL_RECORD_BYTES);
      at += length;
    }
    return at;
  }

  #decoded(bytes: Uint8Array, at: number): ZipEntry {
    const record = this.#parse(bytes, at);
    const nameStart = at + RECORD_BYTES;
    const name = record ? decodeName(record) : latin1(bytes, nameStart, nameStart + u16le(bytes, at + 28));
    return { ...this.#entryOf(record, bytes, at, name), crc32: u32le(bytes, at + 16) };
  }

  #folded(bytes: Uint8Array, at: number, text: string): ZipEntry {
    const name = nameIn(text, at + RECORD_BYTES, u16le(bytes, at + 28));
    if (!hasZip64Field(bytes, at)) return readLeniently(bytes, at, this.shift, name);
    const extraLength = u16le(bytes, at + 30);
    const needsOffset = u32le(bytes, at + 42) === IN_ZIP64_FIELD && extraLength <= USUAL_EXTRA_BYTES;
    if (this.#work >= (needsOffset ? MAX_PARSED_ZIP64_BYTES : MAX_PARSED_BYTES))
      return readLeniently(bytes, at, this.shift, name);
    const record = this.#parse(bytes, at);
    this.#work += RECORD_BYTES + extraLength + (record ? 0 : REFUSAL_COST);
    return this.#entryOf(record, bytes, at, name);
  }

  #parse(bytes: Uint8Array, at: number): Yauzl.Entry | undefined {
    this.#parser ??= new RecordParser();
    return this.#parser.parse(bytes, at);
  }

  #entryOf(record: Yauzl.Entry | undefined, bytes: Uint8Array, at: number, name: string): ZipEntry {
    const entry = readLeniently(bytes, at, this.shift, name);
    if (!record) return entry;
    const { compressedSize, uncompressedSize: size, relativeOffsetOfLocalHeader } = record;
    return { ...entry, compressedSize, size, offset: relativeOffsetOfLocalHeader + this.shift };
  }
}

/** Goes by the directory's length, as the stated count may be false or have wrapped around. */
export function* readEntries(place: DirectoryPlace, maxEntries: number, decodesNames = false): Reading<ZipDirectory> {
  const list = new EntryList(place.shift, decodesNames);
  const { entries } = list;
  for (let done = 0; done < place.length; ) {
    const bytes = yield { offset: place.start + done, length: Math.min(CHUNK_BYTES, place.length - done) };
    const taken = list.take(bytes, maxEntries);
    if (taken < 0) return { entries, cutShortBy: 'entries' };
    // A digital signature may close the directory.
    if (taken === 0) return u32le(bytes, 0) === 0x05054b50 ? { entries } : { entries, cutShortBy: 'damage' };
    done += taken;
  }
  return { entries };
}

/** The central directory of a zip of `size` bytes, up to `maxEntries`; `undefined` if it has none. */
export function* readZipDirectory(size: number, maxEntries: number): Reading<ZipDirectory | undefined> {
  const place = yield* findDirectory(size);
  return place && (yield* readEntries(place, maxEntries, true));
}
