// PKWARE's APPNOTE.TXT, 4.3.7, 4.3.12 and 4.5.3: the two headers that describe a member.
import { latin1, u16le, u32le, u64le } from '@filesniff/core';
import type { Input, Walk } from '../input.js';

export const STORED = 0;
export const DEFLATED = 8;
export const DEFLATED_64 = 9;
/** A field with this value has its true one in the zip64 extra field. */
export const SEE_ZIP64 = 0xffffffff;
const ZIP64_EXTRA = 1;

export interface Member {
  /** One character for each byte, with forward slashes. */
  name: string;
  method: number;
  isEncrypted: boolean;
  /** Whether the checksum and sizes follow the data. */
  hasDescriptor: boolean;
  crc: number;
  packedSize: number;
  size: number;
  /** Where the local header starts. */
  offset: number;
}

function applyZip64(member: Member, bytes: Uint8Array, start: number, end: number): void {
  for (let at = start; at + 4 <= end; at += 4 + u16le(bytes, at + 2)) {
    if (u16le(bytes, at) !== ZIP64_EXTRA) continue;
    const fieldEnd = Math.min(end, at + 4 + u16le(bytes, at + 2));
    let next = at + 4;
    for (const field of ['size', 'packedSize', 'offset'] as const) {
      if (member[field] !== SEE_ZIP64 || next + 8 > fieldEnd) continue;
      member[field] = u64le(bytes, next);
      next += 8;
    }
    return;
  }
}

/** Both headers have the same fields from the flags on, which lie at `flagsAt`. */
function* takeHeader(input: Input, fixedBytes: number, flagsAt: number, offset: number): Walk<Member> {
  const { bytes } = input;
  const nameBytes = u16le(bytes, input.at + flagsAt + 20);
  const length = fixedBytes + nameBytes + u16le(bytes, input.at + flagsAt + 22);
  if (input.available < length) yield* input.need(length);
  const at = input.at + flagsAt;
  const nameAt = input.at + fixedBytes;
  const flags = u16le(bytes, at);
  const member: Member = {
    name: latin1(bytes, nameAt, nameAt + nameBytes).replaceAll('\\', '/'),
    method: u16le(bytes, at + 2),
    isEncrypted: (flags & 1) !== 0,
    hasDescriptor: (flags & 8) !== 0,
    crc: u32le(bytes, at + 8),
    packedSize: u32le(bytes, at + 12),
    size: u32le(bytes, at + 16),
    offset,
  };
  input.at += length;
  applyZip64(member, bytes, nameAt + nameBytes, input.at);
  return member;
}

export function* takeLocalHeader(input: Input): Walk<Member> {
  yield* input.need(30);
  return yield* takeHeader(input, 30, 6, input.position);
}

export function* takeDirectoryRecord(input: Input): Walk<Member> {
  yield* input.need(46);
  const commentBytes = u16le(input.bytes, input.at + 32);
  const member = yield* takeHeader(input, 46, 8, u32le(input.bytes, input.at + 42));
  if (commentBytes > 0) yield* input.skipScreened(commentBytes);
  return member;
}
