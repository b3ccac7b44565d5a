import { deflateSync } from 'node:zlib';
import { be16, be32, bytes, hex, le16, le32, type Part, zeros } from '#test/bytes';
import { crc32 } from '../crc32.js';

export function pngChunk(type: string, ...parts: Part[]) {
  const body = bytes(type, ...parts);
  return bytes(be32(body.length - 4), body, be32(crc32(body, 0, body.length)));
}

export const pngHeader = (width = 1, height = 1, colour = 0) =>
  pngChunk('IHDR', be32(width), be32(height), [8, colour, 0, 0, 0]);
export const PNG_DATA = pngChunk('IDAT', deflateSync(zeros(2)));
export const pngOf = (...chunks: Part[]) => bytes('\x89PNG\r\n\x1a\n', ...chunks, pngChunk('IEND'));
export const png = (width = 1, height = 1) => pngOf(pngHeader(width, height), PNG_DATA);

export const segment = (marker: number, ...parts: Part[]) =>
  bytes([0xff, marker], be16(bytes(...parts).length + 2), ...parts);
export const jpegFrame = (width = 8, height = 8) => segment(0xc0, 8, be16(height), be16(width), [1, 1, 0x11, 0]);
export const jpegScan = (data: Part = hex('12 ff00 34 ffd0 56')) => bytes(segment(0xda, [1, 1, 0, 0, 63, 0]), data);
export const jpegOf = (...parts: Part[]) =>
  bytes(hex('ffd8'), segment(0xe0, 'JFIF\0', hex('0101 00 0001 0001 0000')), ...parts, hex('ffd9'));
export const jpeg = (...segments: Part[]) => jpegOf(...segments, jpegFrame(), jpegScan());

/** A TIFF structure with one tag, whose value is bytes. */
export const tiffWith = (tag: number, value: Part) =>
  bytes('MM\0*', be32(8), be16(1), be16(tag), be16(7), be32(bytes(value).length), be32(26), be32(0), value);

export const gifFrame = (width = 1, height = 1) =>
  bytes(0x2c, le32(0), le16(width), le16(height), hex('00 02 02 4401 00'));
export const gifOf = (size: number, ...blocks: Part[]) =>
  bytes('GIF89a', le16(size), le16(size), hex('80 00 00 000000 ffffff'), ...blocks, ';');
export const gif = () => gifOf(1, hex('21f9 04 00000000 00'), gifFrame());

export function riffChunk(type: string, ...parts: Part[]) {
  const data = bytes(...parts);
  return bytes(type, le32(data.length), data, zeros(data.length % 2));
}

export const lossless = (width = 1, height = 1) =>
  riffChunk('VP8L', 0x2f, le32(width - 1 + (height - 1) * 2 ** 14), hex('07 1011'));
export const webpOf = (...chunks: Part[]) => riffChunk('RIFF', 'WEBP', ...chunks);
export const webp = () => webpOf(lossless());

export const box = (type: string, ...parts: Part[]) => bytes(be32(8 + bytes(...parts).length), type, ...parts);
export const ftyp = (brand: string) => box('ftyp', brand, be32(0), brand, 'mif1');
export const MP4_TYPE = box('ftyp', 'isom', be32(0), 'isommp42');

export function movie({ offset = 32, sampleBytes = 64, size = 16 } = {}) {
  const tables = box(
    'stbl',
    box('stsz', zeros(8), be32(1), be32(sampleBytes)),
    box('stco', zeros(4), be32(1), be32(offset)),
  );
  const header = box('tkhd', zeros(76), be16(size), be16(0), be16(size), be16(0));
  return box('moov', box('mvhd', zeros(100)), box('trak', header, box('mdia', box('minf', tables))));
}

export const mp4 = (media: Part = Buffer.alloc(64, 0x85)) => bytes(MP4_TYPE, box('mdat', media), movie());

/** The boxes of a HEIF file before its `mdat`, whose one item has `length` bytes. */
export function heifStart({ brand = 'heic', size = 64, length = 32 } = {}) {
  const startWith = (offset: number) =>
    bytes(
      ftyp(brand),
      box(
        'meta',
        zeros(4),
        box('hdlr', zeros(8), 'pict', zeros(13)),
        box('pitm', zeros(4), be16(1)),
        box('iloc', zeros(4), [0x44, 0], be16(1), be16(1), be16(0), be16(1), be32(offset), be32(length)),
        box('iprp', box('ipco', box('ispe', zeros(4), be32(size), be32(size)))),
      ),
    );
  return startWith(startWith(0).length + 8);
}

export const heif = (options = {}) => bytes(heifStart(options), box('mdat', Buffer.alloc(32, 0x85)));

export function samsungTrailer(blocks: Record<string, Part>) {
  const parts = Object.entries(blocks).map(([name, data]) => bytes(hex('0000 010a'), le32(name.length), name, data));
  const entries = parts.map((part, index) =>
    bytes(hex('0000 010a'), le32(bytes(...parts.slice(index)).length), le32(part.length)),
  );
  const directory = bytes('SEFH', le32(106), le32(parts.length), ...entries);
  return bytes(...parts, directory, le32(directory.length), 'SEFT');
}
