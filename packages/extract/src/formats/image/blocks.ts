// Where each format of picture keeps its Exif and XMP.
import { asBuffer, latin1, slice, u32, u32be } from '../shared/bytes.js';

const MAX_CHUNKS = 4096;
const MAX_XMP_BYTES = 4 * 1024 * 1024;
const EXIF_IN_PHOTOSHOP = '8BIM\x04\x22\0\0';

const fromTiffHeader = (block: Uint8Array): Uint8Array | undefined => {
  const start = latin1(block, 0, 16).search(/II\*\0|MM\0\*/);
  return start < 0 ? undefined : block.subarray(start);
};

/** The Exif of the formats that exifr does not open: WebP, JPEG XL and Photoshop. */
export function exifBlockOf(bytes: Uint8Array): Uint8Array | undefined {
  const opening = latin1(bytes, 0, 12);
  if (opening.startsWith('8BPS')) {
    const at = asBuffer(bytes).indexOf(EXIF_IN_PHOTOSHOP, 0, 'latin1');
    return at < 0 ? undefined : slice(bytes, at + 12, u32be(bytes, at + 8));
  }
  const isRiff = opening.startsWith('RIFF');
  if (!isRiff && !opening.includes('JXL ')) return undefined;
  for (let at = 12, count = 0; at + 8 <= bytes.length && count < MAX_CHUNKS; count++) {
    const size = isRiff ? u32(bytes, at + 4) : Math.max(0, u32be(bytes, at) - 8);
    if (latin1(bytes, isRiff ? at : at + 4, 4).toLowerCase() === 'exif')
      return fromTiffHeader(slice(bytes, at + 8, size));
    at += 8 + size + (isRiff ? size % 2 : 0);
  }
  return undefined;
}

/** XMP is made to be found by scanning (XMP Specification Part 3, 1.2). */
export function xmpPacketOf(bytes: Uint8Array): Uint8Array | undefined {
  const file = asBuffer(bytes);
  const start = file.indexOf('<rdf:RDF');
  const end = start < 0 ? -1 : file.subarray(start, start + MAX_XMP_BYTES).indexOf('</rdf:RDF>');
  return end < 0 ? undefined : slice(bytes, start, end + '</rdf:RDF>'.length);
}
