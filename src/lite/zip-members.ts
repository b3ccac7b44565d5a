// PKWARE APPNOTE.TXT, 4.3.7 and 4.3.12. The members are kept by their names in lower case.
import { inflateRaw, Output } from '@filesniff/containers/compression';
import { findDirectory } from '@filesniff/containers/zip';
import { type DetectionInput, latin1, type Reading, u16le, u32le, u64le } from '@filesniff/core';

export interface Listing {
  /** Where the local header of each member is. */
  offsets: Map<string, number>;
  /** Whether the list is that of a whole directory. */
  isWhole: boolean;
}

const LOCAL_HEADER = 'PK\x03\x04';
const LOCAL_HEADER_BYTES = 30;
const RECORD_BYTES = 46;
const DEFLATED = 8;
const IN_ZIP64_FIELD = 0xffffffff;
const MAX_NAME_LENGTH = 255;

/** Of a long name only the end tells anything. No name may pass for two in a list of lines. */
const keyOf = (name: string): string =>
  name
    .slice(-MAX_NAME_LENGTH)
    .toLowerCase()
    .replace(/\\/g, '/')
    .replace(/^\//, '')
    .replace(/[\r\n]/g, '?');

/** By the directory or, in a zip that was cut off, by the local headers near its start. */
export function* listMembers(input: DetectionInput): Reading<Listing> {
  const { size, limits } = input;
  const offsets = new Map<string, number>();
  const place = size === undefined ? undefined : yield* findDirectory(size);
  // In a zip that was cut off, the last end record may be that of a stored member.
  const isOwn = place && !(place.shift > 0 && place.hasTrailingBytes);
  const bytes = yield isOwn
    ? { offset: place.start, length: place.length }
    : { offset: 0, length: limits.inflateBytes };
  const text = latin1(bytes);
  let at = isOwn ? 0 : text.indexOf(LOCAL_HEADER);
  for (let count = 0; text.startsWith(isOwn ? 'PK\x01\x02' : LOCAL_HEADER, at); count++) {
    if (count === limits.entries) {
      input.reachLimit('entries');
      break;
    }
    const nameStart = at + (isOwn ? RECORD_BYTES : LOCAL_HEADER_BYTES);
    const lengths = at + (isOwn ? 28 : 26);
    const nameEnd = nameStart + u16le(bytes, lengths);
    const stated = u32le(bytes, at + 42);
    // The offset is the last number in the zip64 field, which writers put first.
    const offset = stated === IN_ZIP64_FIELD ? u64le(bytes, nameEnd + u16le(bytes, nameEnd + 2) - 4) : stated;
    offsets.set(keyOf(text.slice(nameStart, nameEnd)), isOwn ? offset + place.shift : at);
    const end = nameEnd + u16le(bytes, lengths + 2);
    at = isOwn ? end + u16le(bytes, at + 32) : text.indexOf(LOCAL_HEADER, end + u32le(bytes, at + 18));
    if (at < 0) break;
  }
  return { offsets, isWhole: !!isOwn && at >= place.length };
}

/** Up to `length` bytes of a member, one character for each; empty if it is missing, or is longer than the limit allows. */
export function* readMember(input: DetectionInput, offset: number | undefined, length: number): Reading<string> {
  if (offset === undefined) return '';
  const header = yield { offset, length: LOCAL_HEADER_BYTES };
  const start = offset + LOCAL_HEADER_BYTES + u16le(header, 26) + u16le(header, 28);
  // A writer that streams leaves the size out.
  const packed = yield { offset: start, length: Math.min(u32le(header, 18) || length, length) };
  const output = new Output(length, input.limits.chainLength);
  if (header[8] !== DEFLATED) output.append(packed, 0, length);
  const ending = header[8] === DEFLATED && inflateRaw(packed, output);
  const isCut = output.isFull || ending === 'full' || (ending === 'starved' && packed.length === length);
  if (!isCut || length < input.limits.inflateBytes) return latin1(output.bytes);
  input.reachLimit('inflateBytes');
  return '';
}
