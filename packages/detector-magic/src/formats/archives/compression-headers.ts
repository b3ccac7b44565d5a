import { type DetectionInput, type Reading, u8, u16le, u32le, u64le } from '@filesniff/core';
import { holdsCode } from '../../foreign-bytes.js';
import { everyByte, isPowerOfTwo } from './fields.js';

const LZW_CODES_CHECKED = 24;
const LZMA_PROPERTY_VALUES = 9 * 5 * 5;
const LZMA_DEFAULT_PROPERTIES = 0x5d;
const LZMA_LEAST_DICTIONARY = 4096;
const LZMA_LARGEST_CONTENT = 2 ** 48;
const LZMA_LARGEST_EMPTY_FILE = 32;

/** The first codes are 9 bits wide, and none can name a string that is not yet in the table. */
export function hasSoundLzwCodes({ head }: DetectionInput): boolean {
  if ((u8(head, 2) & 0x1f) < 9) return false;
  const count = Math.min(LZW_CODES_CHECKED, Math.floor(((head.length - 3) * 8) / 9));
  for (let index = 0; index < count; index++) {
    const bit = index * 9;
    const code = (u16le(head, 3 + (bit >> 3)) >> (bit & 7)) & 0x1ff;
    if (code > (index === 0 ? 255 : 256 + index)) return false;
  }
  return true;
}

/** The leaf counts of a `pack` file, one for each level, must make a full Huffman tree. */
export function hasFullHuffmanTree({ head }: DetectionInput): boolean {
  const levels = u8(head, 6);
  if (levels === 0 || levels > 25) return false;
  let branches = 1;
  for (let level = 1; level <= levels && branches > 0; level++) branches = branches * 2 - u8(head, 6 + level);
  // The last count is stored less two.
  return branches === 2;
}

/** Properties, dictionary size, content size, and the zero with which a range coder starts. */
export function isLzmaHeader({ head, size }: DetectionInput): boolean {
  const dictionary = u32le(head, 1);
  if (head[13] !== 0 || u8(head, 0) >= LZMA_PROPERTY_VALUES || dictionary < LZMA_LEAST_DICTIONARY) return false;
  const isUsualDictionary = isPowerOfTwo(dictionary) || isPowerOfTwo(dictionary / 3);
  if (head[0] !== LZMA_DEFAULT_PROPERTIES) return isUsualDictionary;
  if (!isUsualDictionary && dictionary % 2 ** 20 !== 0) return false;
  if (everyByte(head, 5, 13, (byte) => byte === 0xff)) return true;
  const content = u64le(head, 5);
  return content === 0 ? size !== undefined && size <= LZMA_LARGEST_EMPTY_FILE : content < LZMA_LARGEST_CONTENT;
}

const XZ_STREAM_HEADER_BYTES = 12;
const LZMA2_CHUNK_HEADER_BYTES = 3;

/** Content may be stored as it is, but not before the headers of the stream, the block and the chunk. */
export function hasSoundXzHeaders({ head }: DetectionInput): boolean {
  const blockHeaderBytes = (u8(head, XZ_STREAM_HEADER_BYTES) + 1) * 4;
  return !holdsCode(head, 0, XZ_STREAM_HEADER_BYTES + blockHeaderBytes + LZMA2_CHUNK_HEADER_BYTES);
}

const isSkippableMagic = (magic: number): boolean => magic >>> 4 === 0x184d2a5;

/** Zstandard and LZ4 share their skippable frames, so the first other frame decides. */
export function* typeBehindSkippableFrames(input: DetectionInput): Reading<string | undefined> {
  for (let offset = 0, frames = 0; frames < input.limits.chainLength; frames++) {
    const frame = yield { offset, length: 8 };
    const magic = u32le(frame, 0);
    if (magic === 0xfd2fb528) return 'application/zstd';
    if (magic === 0x184d2204) return 'application/x-lz4';
    if (!isSkippableMagic(magic)) return undefined;
    offset += 8 + u32le(frame, 4);
  }
  input.reachLimit('chainLength');
  return undefined;
}
