// SEG-Y, from the SEG's "SEG-Y_r2.0" standard: 40 text cards of 80 characters, then a 400-byte binary header.
import { definePlugin } from 'filesniff';

const MIME = 'seismic/x-segy';
const CARD_BYTES = 80;
const CARDS = 40;
const HEADER_BYTES = 3600;
const SAMPLES_PER_TRACE_AT = 3220;
const SAMPLE_FORMAT_AT = 3224;
const SAMPLE_FORMATS = new Set([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 15, 16]);
/** The letter that opens a card, in EBCDIC and in ASCII. */
const LETTER_C = new Set([0xc3, 0x43]);

function hasBinaryHeader(head) {
  const view = new DataView(head.buffer, head.byteOffset, head.length);
  // Revision 2 allows either byte order.
  const isValidIn = (littleEndian) => SAMPLE_FORMATS.has(view.getUint16(SAMPLE_FORMAT_AT, littleEndian));
  return (isValidIn(false) || isValidIn(true)) && view.getUint16(SAMPLES_PER_TRACE_AT) !== 0;
}

function createDetector({ strict }) {
  const cardStarts = Array.from({ length: strict ? CARDS : 1 }, (_, card) => card * CARD_BYTES);
  return {
    id: 'segy',
    headBytes: HEADER_BYTES,
    detect({ head }) {
      if (head.length < HEADER_BYTES || !cardStarts.every((at) => LETTER_C.has(head[at]))) return undefined;
      return hasBinaryHeader(head) ? { mime: MIME, evidence: 'text cards and a sample format' } : undefined;
    },
  };
}

export default definePlugin({
  id: 'segy',
  apiVersion: 1,
  before: ['magic'],
  options: { strict: false },
  types: [{ mime: MIME, description: 'SEG-Y seismic data', extensions: ['sgy', 'segy'], content: 'always' }],
  setup: (options) => ({ detectors: [createDetector(options)] }),
});
