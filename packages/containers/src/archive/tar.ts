// POSIX.1-2001 (pax), "ustar Interchange Format" and "pax Extended Header"; the GNU tar manual, "Basic Tar Format".
import { FilesniffError, hasText, latin1, u8 } from '@filesniff/core';
import { type Budget, damaged } from '../content/budget.js';
import type { Content, Member } from '../content/content.js';
import { type Cursor, cursorOver } from './cursor.js';

const BLOCK_BYTES = 512;
const CHECKSUM_START = 148;
const CHECKSUM_END = 156;
/** Links, devices, folders and FIFOs: no data follows, whatever the size field says. */
const WITHOUT_DATA = '123456';
/** Global pax headers, volume labels, folder listings and continued files. */
const NOT_FILES = 'gVDM';

/** What the headers in front of a member say of it. */
interface Overrides {
  path?: string;
  size?: number;
  isSparse?: boolean;
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

function decode(bytes: Uint8Array): string {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return latin1(bytes);
  }
}

function textOf(field: Uint8Array): string {
  const end = field.indexOf(0);
  return decode(end < 0 ? field : field.subarray(0, end));
}

/** Octal, or big-endian binary behind a set top bit. */
function numberOf(field: Uint8Array): number {
  if (field[0] === 0x80) return field.subarray(1).reduce((value, byte) => value * 256 + byte, 0);
  return Number(`0o0${textOf(field).trim()}`);
}

function hasChecksum(header: Uint8Array): boolean {
  let unsigned = 0;
  let highBytes = 0;
  for (let at = 0; at < BLOCK_BYTES; at++) {
    const byte = at >= CHECKSUM_START && at < CHECKSUM_END ? 0x20 : u8(header, at);
    unsigned += byte;
    highBytes += byte >> 7;
  }
  // Some old writers summed signed bytes.
  return [unsigned, unsigned - 256 * highBytes].includes(numberOf(header.subarray(CHECKSUM_START, CHECKSUM_END)));
}

function pathOf(header: Uint8Array): string {
  const prefix = hasText(header, 257, 'ustar\0') ? textOf(header.subarray(345, 500)) : '';
  return `${prefix && `${prefix}/`}${textOf(header.subarray(0, 100))}`;
}

type Span = [start: number, end: number];

const isDigit = (byte: number): boolean => byte >= 0x30 && byte <= 0x39;

/** Each record is `length key=value\n`, where the length counts the whole record. */
function applyPaxRecords(records: Uint8Array, overrides: Overrides): void {
  let path: Span | undefined;
  let size: Span | undefined;
  for (let at = 0; u8(records, at) !== 0; ) {
    let length = 0;
    let space = at;
    for (; isDigit(u8(records, space)); space++) length = length * 10 + u8(records, space) - 0x30;
    const end = at + length;
    let equals = space;
    while (equals < end && equals < records.length && records[equals] !== 0x3d) equals++;
    if (records[space] !== 0x20 || equals >= end || records[end - 1] !== 0x0a)
      throw damaged('a pax record is malformed');
    const key = space + 1;
    const isSparseKey = hasText(records, key, 'GNU.sparse.');
    const isPath = isSparseKey
      ? hasText(records, key, 'GNU.sparse.name=')
      : !overrides.isSparse && hasText(records, key, 'path=');
    if (isPath) path = [equals + 1, end - 1];
    else if (hasText(records, key, 'size=')) size = [equals + 1, end - 1];
    overrides.isSparse ||= isSparseKey;
    at = end;
  }
  // Only the last of each counts, so the others are not decoded.
  if (path) overrides.path = decode(records.subarray(...path)) || undefined;
  if (size) overrides.size = Number(latin1(records, ...size));
}

/** The map of an old GNU sparse file may go on in blocks that its size does not count. */
async function afterSparseMap(cursor: Cursor, header: Uint8Array, start: number, budget: Budget): Promise<number> {
  let offset = start;
  for (let goesOn = header[482]; goesOn; offset += BLOCK_BYTES) {
    budget.check('headerBytes', offset - start);
    budget.spend('headerBytes', BLOCK_BYTES);
    goesOn = (await cursor.read(offset, BLOCK_BYTES))[504];
  }
  return offset;
}

async function refuseSparse(): Promise<never> {
  throw new FilesniffError('ERR_UNSUPPORTED', 'A sparse file cannot be read in place');
}

export async function* tarMembers(content: Content, budget: Budget): AsyncGenerator<Member> {
  const cursor = cursorOver(content);
  try {
    let overrides: Overrides = {};
    for (let offset = 0, headerBytes = 0; ; ) {
      const header = await cursor.read(offset, BLOCK_BYTES);
      if (header.every((byte) => byte === 0)) return;
      if (header.length < BLOCK_BYTES || !hasChecksum(header))
        throw damaged(`there is no tar header at byte ${offset}`);
      const kind = String.fromCharCode(u8(header, 156));
      const isExtension = 'xXLK'.includes(kind);
      const stated = (isExtension ? undefined : overrides.size) ?? numberOf(header.subarray(124, 136));
      const size = WITHOUT_DATA.includes(kind) ? 0 : stated;
      if (!Number.isSafeInteger(size) || size < 0) throw damaged(`the tar header at byte ${offset} has no valid size`);
      const start =
        kind === 'S' ? await afterSparseMap(cursor, header, offset + BLOCK_BYTES, budget) : offset + BLOCK_BYTES;
      offset = start + Math.ceil(size / BLOCK_BYTES) * BLOCK_BYTES;
      if (isExtension) {
        headerBytes += BLOCK_BYTES + size;
        budget.check('headerBytes', headerBytes);
        budget.spend('headerBytes', BLOCK_BYTES + size);
        const data = await cursor.read(start, size);
        if (kind === 'L') overrides.path = textOf(data);
        else if (kind !== 'K') applyPaxRecords(data, overrides);
        continue;
      }
      budget.spend('members', 1);
      const path = overrides.path ?? pathOf(header);
      const open = kind === 'S' || overrides.isSparse ? refuseSparse : async () => cursor.part(start, size);
      // Before ustar, a folder was a file whose name ends in a slash.
      const isFolder = path.endsWith('/') && size === 0;
      if (!isFolder && !WITHOUT_DATA.includes(kind) && !NOT_FILES.includes(kind)) yield { path, size, open };
      overrides = {};
      headerBytes = 0;
    }
  } finally {
    await cursor.close();
  }
}
