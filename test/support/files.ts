// Small everyday files, for tests of the whole product.
import { deflateSync } from 'node:zlib';
import { be32, bytes, layout, le16, le32, type Part, randomBytes, utf8, zeros } from './bytes.js';

export const DOCX = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';
export const MIB = 1024 * 1024;

const CRC_TABLE = Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  return value;
});

function crc32(data: Uint8Array) {
  let crc = -1;
  for (const byte of data) crc = (crc >>> 8) ^ (CRC_TABLE[(crc ^ byte) & 0xff] as number);
  return ~crc >>> 0;
}

const chunk = (type: string, data: Uint8Array) => bytes(be32(data.length), type, data, be32(crc32(bytes(type, data))));

/** `padding` bytes follow the image. */
export const png = (padding = 0) =>
  bytes(
    '\x89PNG\r\n\x1a\n',
    chunk('IHDR', bytes(be32(1), be32(1), [8, 0, 0, 0, 0])),
    chunk('IDAT', deflateSync(zeros(2))),
    chunk('IEND', zeros(0)),
    zeros(padding),
  );

export const jpeg = () =>
  bytes(
    [0xff, 0xd8, 0xff, 0xe0, 0, 16],
    'JFIF\0',
    [1, 1, 0, 0, 1, 0, 1, 0, 0, 0xff, 0xdb, 0, 67, 0],
    Buffer.alloc(64, 1),
    [0xff, 0xd9],
  );
export const pdf = () => utf8('%PDF-1.7\n1 0 obj\n<< /Type /Catalog >>\nendobj\ntrailer\n<< /Root 1 0 R >>\n%%EOF\n');
export const svg = () =>
  utf8('<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"><script>run()</script></svg>');
export const html = () => utf8('<!DOCTYPE html>\n<html><body><script>run()</script></body></html>\n');
export const csv = (rows = 5) => utf8(`id,name,city\n${'1,Ada,London\n'.repeat(rows)}`);
export const elf = () =>
  layout(256, { 0: '\x7fELF\x02\x01\x01', 16: le16(2), 18: le16(62), 20: le32(1), 52: le16(64) });
export const exe = () =>
  layout(1024, {
    0: 'MZ\x90\0\x03\0',
    8: le16(4),
    24: le16(64),
    60: le32(128),
    128: 'PE\0\0',
    132: le16(0x14c),
    134: le16(1),
    148: le16(224),
    150: le16(0x102),
    152: le16(0x10b),
  });

export function zip(entries: Record<string, string | Uint8Array>) {
  const locals = [];
  const directory = [];
  let offset = 0;
  for (const [name, content] of Object.entries(entries)) {
    const data = bytes(content);
    const facts = bytes(
      le16(20),
      zeros(8),
      le32(crc32(data)),
      le32(data.length),
      le32(data.length),
      le16(name.length),
      le16(0),
    );
    const local = bytes('PK\x03\x04', facts, name, data);
    locals.push(local);
    directory.push(bytes('PK\x01\x02', le16(20), facts, zeros(10), le32(offset), name));
    offset += local.length;
  }
  const index = bytes(...directory);
  const count = le16(directory.length);
  return bytes(...locals, index, 'PK\x05\x06', zeros(4), count, count, le32(index.length), le32(offset), le16(0));
}

function wordParts(mainType: string) {
  return {
    '[Content_Types].xml': `<?xml version="1.0"?><Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Override PartName="/word/document.xml" ContentType="${mainType}"/></Types>`,
    '_rels/.rels':
      '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="r1" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument" Target="word/document.xml"/></Relationships>',
    'word/document.xml': '<w:document/>',
  };
}

/** The parts that tell the type lie between `before` and `after` bytes of pictures. */
export const docx = (before = 0, after = 0) =>
  zip({
    'word/media/a.bin': randomBytes(before),
    ...wordParts(`${DOCX}.main+xml`),
    'word/media/b.bin': randomBytes(after),
  });
export const docm = (before = 0, after = 0) =>
  zip({
    'word/media/a.bin': randomBytes(before),
    ...wordParts('application/vnd.ms-word.document.macroEnabled.main+xml'),
    'word/vbaProject.bin': randomBytes(64 + after),
  });
export const jar = (before = 0) =>
  zip({
    'data.bin': randomBytes(before),
    'META-INF/MANIFEST.MF': 'Manifest-Version: 1.0\r\n',
    'A.class': '\xca\xfe\xba\xbe',
  });
export const apk = () =>
  zip({ 'AndroidManifest.xml': '\x03\0\x08\0', 'classes.dex': 'dex\n035\0', 'resources.arsc': '\x02\0' });

const box = (type: string, ...parts: Part[]) => bytes(be32(8 + bytes(...parts).length), type, ...parts);

/** As cameras write it: the index comes after the media. */
export const mp4 = (mediaBytes: number) =>
  bytes(
    box('ftyp', 'isom', be32(512), 'isomiso2mp41'),
    box('mdat', zeros(mediaBytes)),
    box('moov', box('trak', box('mdia', box('hdlr', zeros(8), 'vide', zeros(13))))),
  );

export async function* inChunks(data: Uint8Array, size = 64 * 1024) {
  for (let at = 0; at < data.length; at += size) yield data.subarray(at, at + size);
}

export const PNG = png();
export const JPEG = jpeg();
export const PDF = pdf();
export const SVG = svg();
export const CSV = csv();
export const SENTENCE = utf8('The quick brown fox jumps over the lazy dog.\n');
