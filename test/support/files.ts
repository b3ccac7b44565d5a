// The few everyday files that tests of the whole product share.
import { crc32, deflateSync } from 'node:zlib';
import { be32, bytes, hex, le16, le32, utf8, zeros } from './bytes.js';

const chunk = (kind: string, data: Buffer) => bytes(be32(data.length), kind, data, be32(crc32(bytes(kind, data))));

export const PNG = bytes(
  hex('89504e470d0a1a0a'),
  chunk('IHDR', bytes(be32(1), be32(1), [8, 0, 0, 0, 0])),
  chunk('IDAT', deflateSync(zeros(2))),
  chunk('IEND', zeros(0)),
);
export const JPEG = bytes(hex('ffd8 ffe0 0010'), 'JFIF\0', hex('0101 00 0001 0001 0000 ffd9'));
export const PDF = utf8('%PDF-1.4\n1 0 obj\n<< /Type /Catalog >>\nendobj\ntrailer\n<< /Root 1 0 R >>\n%%EOF\n');
export const SVG = utf8('<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>\n');
export const SENTENCE = utf8('The quick brown fox jumps over the lazy dog.\n');
export const CSV = utf8('name,age,city\nAda,36,London\nAlan,41,Wilmslow\n');

/** A zip of stored members. */
export function zipOf(members: Record<string, string | Uint8Array>) {
  const locals: Buffer[] = [];
  const centrals: Buffer[] = [];
  let offset = 0;
  for (const [name, content] of Object.entries(members)) {
    const data = Buffer.from(content);
    const shared = bytes(
      le16(20),
      zeros(8),
      le32(crc32(data)),
      le32(data.length),
      le32(data.length),
      le16(name.length),
      le16(0),
    );
    locals.push(bytes('PK\x03\x04', shared, name), data);
    centrals.push(bytes('PK\x01\x02', le16(20), shared, zeros(10), le32(offset), name));
    offset += 30 + name.length + data.length;
  }
  const directory = Buffer.concat(centrals);
  const count = le16(centrals.length);
  return Buffer.concat([
    ...locals,
    directory,
    bytes('PK\x05\x06', zeros(4), count, count, le32(directory.length), le32(offset), le16(0)),
  ]);
}

export const DOCX_MIME = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';

/** The content types come last, behind `padding` bytes of media. */
export const docxOf = (padding = 0) =>
  zipOf({
    'word/document.xml': '<w:document/>',
    'word/media/image1.bin': zeros(padding),
    '[Content_Types].xml': `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Override PartName="/word/document.xml" ContentType="${DOCX_MIME}.main+xml"/></Types>`,
  });
