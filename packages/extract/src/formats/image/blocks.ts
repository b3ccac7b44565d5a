// Where each format of picture keeps its Exif and XMP.
import { asBuffer, latin1, NO_BYTES, slice, u32, u32be } from '../shared/bytes.js';

const MAX_CHUNKS = 4096;
const MAX_XMP_BYTES = 4 * 1024 * 1024;
const EXIF_IN_PHOTOSHOP = '8BIM\x04\x22\0\0';

const fromTiffHeader = (block: Uint8Array): Uint8Array | undefined => {
  const start = latin1(block, 0, 16).search(/II\*\0|MM\0\*/);
  return start < 0 ? undefined : block.subarray(start);
};

/** The Exif of WebP, JPEG XL and Photoshop, which exifr does not open, and of HEIF, about which it prints warnings. */
export function exifBlockOf(bytes: Uint8Array): Uint8Array | undefined {
  const opening = latin1(bytes, 0, 12);
  if (opening.startsWith('8BPS')) {
    const at = asBuffer(bytes).indexOf(EXIF_IN_PHOTOSHOP, 0, 'latin1');
    return at < 0 ? undefined : slice(bytes, at + 12, u32be(bytes, at + 8));
  }
  if (opening.startsWith('ftyp', 4)) {
    const starts = ['Exif\0\0II*\0', 'Exif\0\0MM\0*', '\0\0\0\0II*\0\x08\0', '\0\0\0\0MM\0*\0\0'].map((mark) =>
      asBuffer(bytes).indexOf(mark),
    );
    return fromTiffHeader(bytes.subarray(starts.find((at) => at >= 0) ?? bytes.length)) ?? NO_BYTES;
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
