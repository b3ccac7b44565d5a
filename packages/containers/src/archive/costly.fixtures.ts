import { gzipSync } from 'node:zlib';
import { bytes, le16, le32, le64 } from '#test/bytes';
import { BOMBS } from '../compression/packed.fixtures.js';
import { endRecords, zipParts } from '../zip/zip.fixtures.js';
import { entry, pax, tar } from './tar.fixtures.js';

const repeated = (part: Uint8Array, count: number) => Buffer.alloc(part.length * count, part);

/** Deflate data of about `length` bytes that unpacks to nothing. */
export const emptyBlocks = (length: number) => bytes(repeated(bytes(0, 0, 0, 255, 255), Math.floor(length / 5)), 3, 0);

/** A zip whose entries all point at one deflated member. */
export function sharedMember(data: Uint8Array, names: string[]) {
  const { locals } = zipParts([{ name: 'a', content: data, stored: true, method: 8 }]);
  const fields = bytes('PK\x01\x02', le16(20), le16(20), le16(0), le16(8), le64(0), le32(data.length), le32(0));
  const directory = Buffer.concat(
    names.map((name) => bytes(fields, le16(name.length), le32(0), le64(0), le32(0), name)),
  );
  return bytes(locals, directory, endRecords(names.length & 0xffff, directory.length, locals.length));
}

export const numberedNames = (count: number) => Array.from({ length: count }, (_, index) => `f${index}`);

/** A gzipped tar of one member again and again. Each is a gzip member of its own, so that a large one is quick to make. */
const tgzOf = (member: Uint8Array, count: number) => bytes(repeated(gzipSync(member), count), gzipSync(tar()));

export const longNames = (length: number, count: number) =>
  tgzOf(bytes(pax({ path: 'a.%!'.repeat(length / 4) }), entry('a')), count);

export const tinyPaxRecords = (length: number, count: number) =>
  tgzOf(bytes(entry('PaxHeader', '5 a=\n'.repeat(length / 5), 'x'), entry('a')), count);

export const emptyHeaders = (headers: number, count: number) =>
  tgzOf(bytes(repeated(entry('LongLink', '', 'K'), headers), entry('a')), count);

/** Each member is a block of 900 kB in 51 bytes. */
export const fullBlocks = (count: number, member: Uint8Array = BOMBS.bzip2) =>
  gzipSync(tar(repeated(entry('a.bz2', member), count)));
