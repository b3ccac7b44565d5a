// PKWARE APPNOTE.TXT, 4.3.12.
import { type Limits, latin1, type Reading, u16le, u32le, u64le } from '@filesniff/core';
import { type DirectoryPlace, findDirectory } from './end-record.js';
import { DIRECTORY_RECORD, IS_ENCRYPTED, type ZipEntry } from './entry.js';
import { foldedText, nameIn } from './names.js';
import { decodeName, RecordParser } from './record-parser.js';

const RECORD_BYTES = 46;
/** More than the longest record, whose three variable fields hold 64 KiB each. */
const CHUNK_BYTES = 256 * 1024;
/** In detection, a longer record counts as several entries. */
const USUAL_RECORD_BYTES = 256;
const ZIP64_FIELD = 1;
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

/** The entry with the numbers that its record leaves to the zip64 field (4.5.3), as far as that has them. */
function withZip64Numbers(entry: ZipEntry, bytes: Uint8Array, at: number, shift: number): ZipEntry {
  const hasOffset = entry.offset - shift === IN_ZIP64_FIELD;
  if (entry.size !== IN_ZIP64_FIELD && entry.compressedSize !== IN_ZIP64_FIELD && !hasOffset) return entry;
  let field = at + RECORD_BYTES + u16le(bytes, at + 28);
  const end = field + u16le(bytes, at + 30);
  while (field < end && u16le(bytes, field) !== ZIP64_FIELD) field += 4 + u16le(bytes, field + 2);
  const fieldEnd = Math.min(field + 4 + u16le(bytes, field + 2), end);
  let next = field + 4;
  const widened = (stated: number): number => {
    if (stated !== IN_ZIP64_FIELD || next + 8 > fieldEnd) return stated;
    next += 8;
    return u64le(bytes, next - 8);
  };
  entry.size = widened(entry.size);
  entry.compressedSize = widened(entry.compressedSize);
  entry.offset = widened(entry.offset - shift) + shift;
  return entry;
}

type RecordReader = (bytes: Uint8Array, at: number) => ZipEntry;

/** Has yauzl read each record and decode its name. Detection does without, so a page that only detects has no yauzl. */
function decodingReader(shift: number): RecordReader {
  const parser = new RecordParser();
  return (bytes, at) => {
    const record = parser.parse(bytes, at);
    const nameStart = at + RECORD_BYTES;
    const name = record ? decodeName(record) : latin1(bytes, nameStart, nameStart + u16le(bytes, at + 28));
    const entry = { ...readLeniently(bytes, at, shift, name), crc32: u32le(bytes, at + 16) };
    if (!record) return entry;
    const { compressedSize, uncompressedSize: size, relativeOffsetOfLocalHeader } = record;
    return { ...entry, compressedSize, size, offset: relativeOffsetOfLocalHeader + shift };
  };
}

/** The entries of a directory, as its chunks come. Without a `decode`, their names are folded for detection. */
class EntryList {
  readonly entries: ZipEntry[] = [];
  /** Against the limit on entries. */
  #counted = 0;

  constructor(
    private readonly shift: number,
    private readonly decode: RecordReader | undefined,
  ) {}

  /** Takes the whole records at the start of `bytes`, and gives their length; -1 if there are too many. */
  take(bytes: Uint8Array, maxEntries: number): number {
    const { decode } = this;
    const text = decode ? '' : foldedText(bytes);
    let at = 0;
    while (u32le(bytes, at) === DIRECTORY_RECORD) {
      const length = recordLength(bytes, at);
      if (at + length > bytes.length) break;
      if (this.#counted >= maxEntries) return -1;
      this.entries.push(decode ? decode(bytes, at) : this.#folded(bytes, at, text));
      this.#counted += decode ? 1 : Math.ceil(length / USUAL_RECORD_BYTES);
      at += length;
    }
    return at;
  }

  #folded(bytes: Uint8Array, at: number, text: string): ZipEntry {
    const name = nameIn(text, at + RECORD_BYTES, u16le(bytes, at + 28));
    return withZip64Numbers(readLeniently(bytes, at, this.shift, name), bytes, at, this.shift);
  }
}

/** Goes by the directory's length, as the stated count may be false or have wrapped around. */
export function* readEntries(place: DirectoryPlace, maxEntries: number, decode?: RecordReader): Reading<ZipDirectory> {
  const list = new EntryList(place.shift, decode);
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
  return place && (yield* readEntries(place, maxEntries, decodingReader(place.shift)));
}
