// [MS-OXRTFCP]: LZ77 over a dictionary that starts with common RTF.
import type { ExtractorInput } from '../../extractor.js';
import { latin1, u8, u16be, u32 } from '../shared/bytes.js';

const HEADER_BYTES = 16;
const DICTIONARY_BYTES = 4096;
/** Eight references of two bytes, with their flag byte, give at most 8 × 17 bytes. */
const MAX_RATIO = 8;
const INITIAL =
  '{\\rtf1\\ansi\\mac\\deff0\\deftab720{\\fonttbl;}{\\f0\\fnil \\froman \\fswiss \\fmodern \\fscript \\fdecor MS Sans Serif' +
  'SymbolArialTimes New RomanCourier{\\colortbl\\red0\\green0\\blue0\r\n\\par \\pard\\plain\\f0\\fs20\\b\\i\\u\\tab\\tx';

export function decompressRtf(packed: Uint8Array, input: ExtractorInput): Uint8Array {
  if (latin1(packed, 8, 4) !== 'LZFu') return packed.subarray(HEADER_BYTES);
  const size = Math.min(u32(packed, 4), packed.length * MAX_RATIO);
  input.countUnpacked(size);
  const [output, dictionary] = [new Uint8Array(size), Buffer.alloc(DICTIONARY_BYTES)];
  const start = dictionary.write(INITIAL, 'latin1');
  let length = 0;
  const put = (byte: number): void => {
    dictionary[(start + length) % DICTIONARY_BYTES] = byte;
    output[length++] = byte;
  };
  for (let at = HEADER_BYTES; at < packed.length && length < size; ) {
    const flags = u8(packed, at++);
    for (let bit = 1; bit < 0x100 && at < packed.length; bit <<= 1) {
      if (!(flags & bit)) {
        put(u8(packed, at++));
        continue;
      }
      const [offset, count] = [u16be(packed, at) >> 4, (u16be(packed, at) & 0xf) + 2];
      at += 2;
      if (offset === (start + length) % DICTIONARY_BYTES) return output.subarray(0, length);
      for (let index = 0; index < count; index++) put(u8(dictionary, (offset + index) % DICTIONARY_BYTES));
    }
  }
  return output.subarray(0, length);
}
