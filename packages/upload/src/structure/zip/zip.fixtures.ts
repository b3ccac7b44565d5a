import { deflateRawSync } from 'node:zlib';
import { bytes, le16, le32, le64, type Part } from '#test/bytes';
import { endRecords } from '../../../../containers/src/zip/zip.fixtures.js';
import { crc32 } from '../crc32.js';

interface Fields {
  name: string;
  method: number;
  flags: number;
  crc: number;
  size: number;
  offset: number;
}

/** `packed` replaces the data; `listed` changes what the directory says, and `null` leaves the member out of it. */
type Member = Partial<Fields> & { content?: Part; packed?: Uint8Array; listed?: Partial<Fields> | null };

interface Options {
  descriptor?: 'signed' | 'bare';
  zip64?: boolean;
  comment?: string | Uint8Array;
  beforeDirectory?: Part;
  reversed?: boolean;
}

const SEE_ZIP64 = le64(-1);

/** A zip with true checksums, whose two sets of headers can be made to differ. */
export function soundZip(
  members: Member[],
  { descriptor, zip64, comment, beforeDirectory = '', reversed }: Options = {},
) {
  const locals: Buffer[] = [];
  const records: Buffer[] = [];
  let offset = 0;
  for (const { content = 'Some text', packed, listed, ...given } of members) {
    const plain = bytes(content);
    const crc = crc32(plain, 0, plain.length);
    const own = { name: 'a.txt', method: 8, flags: 0, crc, size: plain.length, offset, ...given };
    const data = packed ?? (own.method === 8 ? deflateRawSync(plain) : plain);
    const kind = ({ flags, method }: Fields) =>
      bytes(le16(20), le16(flags | (descriptor ? 8 : 0)), le16(method), le32(0));
    const sums = ({ crc, size }: Fields) => bytes(le32(crc), zip64 ? SEE_ZIP64 : bytes(le32(data.length), le32(size)));
    const extra = (size: number, packedSize: number) =>
      zip64 ? bytes(le16(1), le16(16), le64(size), le64(packedSize)) : bytes();
    const localExtra = descriptor ? extra(0, 0) : extra(own.size, data.length);
    const wide = zip64 ? le64 : le32;
    const after = descriptor
      ? bytes(descriptor === 'signed' ? 'PK\x07\x08' : '', le32(own.crc), wide(data.length), wide(own.size))
      : '';
    const lengths = ({ name }: Fields) => bytes(le16(name.length), le16(localExtra.length));
    const local = bytes(
      'PK\x03\x04',
      kind(own),
      descriptor ? Buffer.alloc(12) : sums(own),
      lengths(own),
      own.name,
      localExtra,
      data,
      after,
    );
    const told = { ...own, ...listed };
    const rest = bytes(Buffer.alloc(10), le32(told.offset), told.name, extra(told.size, data.length));
    if (listed !== null) records.push(bytes('PK\x01\x02', le16(20), kind(told), sums(told), lengths(told), rest));
    locals.push(local);
    offset += local.length;
  }
  const front = bytes(Buffer.concat(locals), beforeDirectory);
  const directory = Buffer.concat(reversed ? records.reverse() : records);
  return bytes(front, directory, endRecords(records.length, directory.length, front.length, zip64, comment));
}

export const DOCX = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';
export const ODT = 'application/vnd.oasis.opendocument.text';

export const relationships = (target: string) =>
  `<Relationships><Relationship Id="a" Target="${target}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument"/></Relationships>`;

export const DOCX_MEMBERS = [
  {
    name: '[Content_Types].xml',
    content: `<Types><Override PartName="/word/document.xml" ContentType="${DOCX}.main+xml"/></Types>`,
  },
  { name: '_rels/.rels', content: relationships('word/document.xml') },
  { name: 'word/document.xml' },
];
export const ODT_MEMBERS = [{ name: 'mimetype', content: ODT, method: 0 }, { name: 'content.xml' }];

/** A member of so many MiB of zeros, put together from one packed MiB. */
export function bomb(mebibytes: number) {
  const piece = deflateRawSync(Buffer.alloc(2 ** 20), { finishFlush: 2 });
  return { packed: bytes(Buffer.alloc(piece.length * mebibytes, piece), [3, 0]), size: mebibytes * 2 ** 20 };
}

/** Deflate's bits, written in the order that they are read. */
export const packBits = (bits: string) =>
  bytes(
    (bits.replaceAll(' ', '').match(/.{1,8}/g) ?? []).map((byte) => Number.parseInt([...byte].reverse().join(''), 2)),
  );
