// The three containers of LZMA: "The .xz File Format", the LZMA SDK's .lzma header, and the lzip manual.
import { hasText, u8, u16be, u32le, u64le } from '@filesniff/core';
import { decodeFrames } from './frames.js';
import { LzmaDecoder } from './lzma.js';
import type { Ending, Output } from './output.js';

const XZ_EDGE_BYTES = 12;
const LZMA_HEADER_BYTES = 13;
const LZMA2_FILTER = 0x21;
const LZIP_PROPERTIES = 0x5d;
const LZIP_TRAILER_BYTES = 20;

const alignUp = (offset: number): number => Math.ceil(offset / 4) * 4;

function afterNumbers(bytes: Uint8Array, start: number, count: number): number {
  let at = start;
  for (let left = count; left > 0; at++) if (u8(bytes, at) < 0x80) left--;
  return at;
}

function decodeLzma2(packed: Uint8Array, start: number, output: Output): Ending | number {
  const decoder = new LzmaDecoder(packed, output);
  for (let at = start; output.takeBlock(); ) {
    const control = u8(packed, at);
    if (control === 0 && at < packed.length) return at + 1;
    if (at + 4 > packed.length) return 'starved';
    if (control === 1 || control >= 0xe0) decoder.origin = output.length;
    const size = u16be(packed, at + 1) + 1;
    if (control <= 2) {
      output.append(packed, at + 3, size);
      at += 3 + size;
      continue;
    }
    const hasProperties = control >= 0xc0;
    if (control < 0x80 || (hasProperties && !decoder.configure(u8(packed, at + 5)))) return 'corrupt';
    if (control >= 0xa0 && !hasProperties) decoder.resetState();
    const data = at + 5 + Number(hasProperties);
    const ending = decoder.run(data, size + ((control & 0x1f) << 16));
    if (ending !== 'finished') return ending;
    at = data + u16be(packed, at + 3) + 1;
  }
  return 'full';
}

function decodeXzStream(packed: Uint8Array, start: number, output: Output): Ending | number {
  if (!hasText(packed, start, '\xfd7zXZ\0')) return 'corrupt';
  const checkKind = u8(packed, start + 7) & 15;
  const checkBytes = checkKind && 4 << Math.floor((checkKind - 1) / 3);
  let at = start + XZ_EDGE_BYTES;
  let blocks = 0;
  for (; u8(packed, at) !== 0; blocks++) {
    const flags = u8(packed, at + 1);
    const data = at + (u8(packed, at) + 1) * 4;
    if (data > packed.length) return 'starved';
    // Other filters, such as delta, change the bytes.
    if (flags & 3 || packed[afterNumbers(packed, at + 2, (flags >> 7) + ((flags >> 6) & 1))] !== LZMA2_FILTER) {
      return 'corrupt';
    }
    const end = decodeLzma2(packed, data, output);
    if (typeof end !== 'number') return end;
    at = alignUp(end) + checkBytes;
  }
  // The index, its checksum and the footer.
  let end = alignUp(afterNumbers(packed, at + 1, 1 + 2 * blocks)) + 4 + XZ_EDGE_BYTES;
  // Stream padding: zeros, four at a time.
  while (end + 4 <= packed.length && u32le(packed, end) === 0) end += 4;
  return end;
}

function decodeLzipMember(packed: Uint8Array, start: number, output: Output): Ending | number {
  if (!hasText(packed, start, 'LZIP\x01')) return 'corrupt';
  const decoder = new LzmaDecoder(packed, output);
  decoder.origin = output.length;
  decoder.configure(LZIP_PROPERTIES);
  const ending = decoder.run(start + 6, Number.POSITIVE_INFINITY);
  return ending === 'finished' ? decoder.at + LZIP_TRAILER_BYTES : ending;
}

export const unxz = (packed: Uint8Array, output: Output): Ending => decodeFrames(packed, output, decodeXzStream);
export const unlzip = (packed: Uint8Array, output: Output): Ending =>
  decodeFrames(packed, output, decodeLzipMember, 'LZIP');

export function unlzma(packed: Uint8Array, output: Output): Ending {
  if (packed.length < LZMA_HEADER_BYTES) return 'starved';
  const decoder = new LzmaDecoder(packed, output);
  // An unknown size is all ones, which is as good as endless.
  return decoder.configure(u8(packed, 0)) ? decoder.run(LZMA_HEADER_BYTES, u64le(packed, 5)) : 'corrupt';
}
