// PKWARE APPNOTE.TXT, 4.3.12.
import { type Limits, latin1, type Reading, u16le, u32le } from '@filesniff/core';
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

/** Goes by the directory's length, as the stated count may be false or have wrapped around. */
export function* readEntries(place: DirectoryPlace, maxEntries: number, decodesNames = false): Reading<ZipDirectory> {
  const entries: ZipEntry[] = [];
  const parser = new RecordParser();
  let work = 0;
  let counted = 0;
  for (let done = 0; done < place.length; ) {
    const bytes = yield { offset: place.start + done, length: Math.min(CHUNK_BYTES, place.length - done) };
    const text = decodesNames ? '' : foldedText(bytes);
    let at = 0;
    while (u32le(bytes, at) === DIRECTORY_RECORD && at + recordLength(bytes, at) <= bytes.length) {
      if (counted >= maxEntries) return { entries, cutShortBy: 'entries' };
      const extraLength = u16le(bytes, at + 30);
      const needsZip64 = u32le(bytes, at + 42) === IN_ZIP64_FIELD && extraLength <= USUAL_EXTRA_BYTES;
      const isParsed = decodesNames || work < (needsZip64 ? MAX_PARSED_ZIP64_BYTES : MAX_PARSED_BYTES);
      const record = isParsed ? parser.parse(bytes, at) : undefined;
      if (isParsed) work += RECORD_BYTES + extraLength + (record ? 0 : REFUSAL_COST);
      const nameStart = at + RECORD_BYTES;
      const nameLength = u16le(bytes, at + 28);
      let name: string;
      if (decodesNames) name = record ? decodeName(record) : latin1(bytes, nameStart, nameStart + nameLength);
      else name = nameIn(text, nameStart, nameLength);
      entries.push(
        record
          ? {
              name,
              method: record.compressionMethod,
              isEncrypted: record.isEncrypted(),
              compressedSize: record.compressedSize,
              size: record.uncompressedSize,
              offset: record.relativeOffsetOfLocalHeader + place.shift,
            }
          : readLeniently(bytes, at, place.shift, name),
      );
      if (decodesNames) (entries.at(-1) as ZipEntry).crc32 = u32le(bytes, at + 16);
      counted += decodesNames ? 1 : Math.ceil(recordLength(bytes, at) / USUAL_RECORD_BYTES);
      at += recordLength(bytes, at);
    }
    // A digital signature may close the directory.
    if (at === 0) return u32le(bytes, 0) === 0x05054b50 ? { entries } : { entries, cutShortBy: 'damage' };
    done += at;
  }
  return { entries };
}

/** The central directory of a zip of `size` bytes, up to `maxEntries`; `undefined` if it has none. */
export function* readZipDirectory(size: number, maxEntries: number): Reading<ZipDirectory | undefined> {
  const place = yield* findDirectory(size);
  return place && (yield* readEntries(place, maxEntries, true));
}
