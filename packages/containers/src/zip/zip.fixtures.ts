import { deflateRawSync } from 'node:zlib';
import { bytes, le16, le32, le64 } from '#test/bytes';

export interface Member {
  name: string | Uint8Array;
  content?: string | Uint8Array;
  stored?: boolean;
  /** These replace the true values in the headers. */
  size?: number;
  flags?: number;
  method?: number;
  extra?: Uint8Array;
}

export interface ZipOptions {
  descriptors?: boolean;
  zip64?: boolean;
  comment?: string | Uint8Array;
  /** What the offsets are counted from. */
  start?: number;
  count?: number;
}

const MAX = 0xffffffff;

/** Checksums are left at zero: nothing here reads them. */
export function zipParts(
  members: (Member | string)[],
  { descriptors, zip64, comment = '', start = 0, count = members.length }: ZipOptions = {},
) {
  const locals: Buffer[] = [];
  const records: Buffer[] = [];
  let offset = start;
  for (const given of members) {
    const member: Member = typeof given === 'string' ? { name: given, stored: true } : given;
    const name = Buffer.from(member.name);
    const content = Buffer.from(member.content ?? (name.at(-1) === 0x2f ? '' : 'x'));
    const data = member.stored ? content : deflateRawSync(content);
    const size = member.size ?? content.length;
    const kind = bytes(
      le16(20),
      le16(member.flags ?? (descriptors ? 8 : 0)),
      le16(member.method ?? (member.stored ? 0 : 8)),
      le64(0),
    );
    const sizes = zip64 ? bytes(le32(MAX), le32(MAX)) : bytes(le32(data.length), le32(size));
    const localExtra = zip64 ? bytes(le16(1), le16(16), le64(size), le64(data.length)) : bytes();
    const extra = zip64
      ? bytes(le16(1), le16(24), le64(size), le64(data.length), le64(offset))
      : (member.extra ?? bytes());
    const descriptor = descriptors
      ? bytes('PK\x07\x08', le32(0), zip64 ? bytes(le64(data.length), le64(size)) : sizes)
      : bytes();
    const local = bytes(
      'PK\x03\x04',
      kind,
      descriptors ? le64(0) : sizes,
      le16(name.length),
      le16(localExtra.length),
      name,
      localExtra,
      data,
      descriptor,
    );
    records.push(
      bytes(
        'PK\x01\x02',
        le16(20),
        kind,
        sizes,
        le16(name.length),
        le16(extra.length),
        le16(0),
        le64(0),
        le32(zip64 ? MAX : offset),
        name,
        extra,
      ),
    );
    locals.push(local);
    offset += local.length;
  }
  const directory = Buffer.concat(records);
  return { locals: Buffer.concat(locals), directory, end: endRecords(count, directory.length, offset, zip64, comment) };
}

export function endRecords(
  count: number,
  length: number,
  offset: number,
  zip64 = false,
  comment: string | Uint8Array = '',
) {
  const end = (...fields: Buffer[]) => bytes('PK\x05\x06', le32(0), ...fields, le16(comment.length), comment);
  if (!zip64) return end(le16(count), le16(count), le32(length), le32(offset));
  const record = bytes('PK\x06\x06', le64(44), le32(45), le64(0), le64(count), le64(count), le64(length), le64(offset));
  return bytes(record, 'PK\x06\x07', le32(0), le64(offset + length), le32(1), end(le32(MAX), le32(MAX), le32(MAX)));
}

export function zip(members: (Member | string)[], options?: ZipOptions) {
  const { locals, directory, end } = zipParts(members, options);
  return bytes(locals, directory, end);
}

export const file = (name: string, content: string | Uint8Array): Member => ({ name, content });
export const mimetype = (content: string): Member => ({ name: 'mimetype', content, stored: true });
export const override = (type: string, part = '/main.xml') => `<Override PartName="${part}" ContentType="${type}"/>`;
export const typeList = (...elements: string[]) =>
  `<?xml version="1.0"?>\r\n<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${elements.join('')}</Types>`;
export const contentTypes = (...elements: string[]) => file('[Content_Types].xml', typeList(...elements));

export const DOCX = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';
export const DOCM = 'application/vnd.ms-word.document.macroenabled.12';
export const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
export const DOCX_MAIN = override(`${DOCX}.main+xml`, '/word/document.xml');
export const docxMembers = [contentTypes(DOCX_MAIN), '_rels/.rels', 'word/document.xml'];
export const jarMembers = [file('META-INF/MANIFEST.MF', 'Manifest-Version: 1.0\r\n'), 'org/example/App.class'];
