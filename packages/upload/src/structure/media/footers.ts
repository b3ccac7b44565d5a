// Trailers that cameras and photo software append, and that a footer describes. The layouts are those that ExifTool reads.
import { hasText, latin1, u16le, u32be, u32le } from '@filesniff/core';
import { isPadding } from '../input.js';

/** How many bytes the trailer has that ends where `tail` does, at the offset `end`; 0 if it is not of this kind. */
type Footer = (tail: Uint8Array, end: number) => number;

const endsWith = (tail: Uint8Array, text: string): boolean => hasText(tail, tail.length - text.length, text);

/** It opens and closes the editing recipe of Canon's software. */
export const CANON_MARK = 'CANON OPTIONAL DATA\0';
const SAMSUNG_ENTRY_BYTES = 12;
const MAX_SAMSUNG_NAME_BYTES = 128;
/** "Sound & Shot" pictures have this much more after the directory. */
const SAMSUNG_SOUND_BYTES = 30;

/** A block of Samsung's opens with two zeros, its kind, and a name with its length. */
export function isSamsungBlock(bytes: Uint8Array, at: number): boolean {
  const nameBytes = u32le(bytes, at + 4);
  if (u16le(bytes, at) !== 0 || nameBytes === 0 || nameBytes > MAX_SAMSUNG_NAME_BYTES) return false;
  return bytes.subarray(at + 8, at + 8 + nameBytes).every((byte) => byte >= 0x20 && byte < 0x7f);
}

/** Blocks, then a directory that gives the size of each and its distance back. */
const samsung: Footer = (tail, end) => {
  if (endsWith(tail, 'QDIOBS')) return SAMSUNG_SOUND_BYTES;
  if (!endsWith(tail, 'SEFT')) return 0;
  const directoryBytes = u32le(tail, tail.length - 8);
  const directory = tail.length - 8 - directoryBytes;
  const count = u32le(tail, directory + 8);
  if (!hasText(tail, directory, 'SEFH') || (count + 1) * SAMSUNG_ENTRY_BYTES !== directoryBytes) return 0;
  let [reach, blockBytes] = [0, 0];
  for (let at = directory + SAMSUNG_ENTRY_BYTES; at < tail.length - 8; at += SAMSUNG_ENTRY_BYTES) {
    const distance = u32le(tail, at + 4);
    if (distance <= directory && !isSamsungBlock(tail, directory - distance)) return 0;
    reach = Math.max(reach, distance);
    blockBytes += u32le(tail, at + 8);
  }
  return Math.min(end, Math.min(reach, blockBytes) + directoryBytes + 8);
};

const afcp: Footer = (tail, end) => {
  const at = tail.length - 12;
  if (hasText(tail, at, 'AXS!')) return end - u32be(tail, at + 4);
  return hasText(tail, at, 'AXS*') ? end - u32le(tail, at + 4) : 0;
};

const canon: Footer = (tail) => (hasText(tail, tail.length - 64, CANON_MARK) ? u32be(tail, tail.length - 44) + 92 : 0);

const fotoStation: Footer = (tail) => (endsWith(tail, '\xa1\xb2\xc3\xd4') ? u32be(tail, tail.length - 8) : 0);
const photoMechanic: Footer = (tail) => (endsWith(tail, 'cbipcbbl') ? u32be(tail, tail.length - 12) + 12 : 0);
const nikon: Footer = (tail) => (endsWith(tail, '\0\0\0\0\0\0/NIKON APP') ? u32be(tail, tail.length - 20) : 0);

const insta360: Footer = (tail) =>
  endsWith(tail, '8db42d694ccc418790edff439fe026bf') ? u32le(tail, tail.length - 40) : 0;

const mie: Footer = (tail) => {
  if (!hasText(tail, tail.length - 18, '~\0\x04\0zmie~\0\0\x06')) return 0;
  return (endsWith(tail, '\x10\x04') ? u32be : u32le)(tail, tail.length - 6);
};

const OPPO_MARKS = ['jxrs', 'wtmk'];

/** Oppo, OnePlus and Realme: blocks, a list in JSON with the distance back to each, a mark, and the length of those two. */
const oppo: Footer = (tail) => {
  if (!OPPO_MARKS.some((mark) => hasText(tail, tail.length - 8, mark))) return 0;
  const listBytes = u32le(tail, tail.length - 4);
  if (listBytes > tail.length || !hasText(tail, tail.length - listBytes, '[{')) return 0;
  let reach = 0;
  for (const [, distance] of latin1(tail, tail.length - listBytes).matchAll(/"offset": ?(\d{1,10})/g)) {
    reach = Math.max(reach, Number(distance));
  }
  return reach + listBytes;
};

const LIVE_FIELD_BYTES = 20;
/** From the end: the video's size, the time to play and, in later files, a version with the frame of the cover. */
const LIVE_FIELDS = [/^LIVE_\d+[ \0]*$/, /^\d+:\d+[ \0]*$/, /^v\d+_f\d+(?:_c)?[ \0]*$/i];

/** How many bytes of text close a moving photo of Huawei's (OpenHarmony, moving_photo_file_utils.h). */
export function liveTagBytes(tail: Uint8Array): number {
  let end = tail.length;
  for (const field of LIVE_FIELDS) {
    if (end < LIVE_FIELD_BYTES || !field.test(latin1(tail, end - LIVE_FIELD_BYTES, end))) break;
    end -= LIVE_FIELD_BYTES;
  }
  return tail.length - end;
}

const FOOTERS = [samsung, afcp, canon, fotoStation, photoMechanic, nikon, insta360, mie, oppo];
const MAX_TRAILERS = 64;

/**
 * Whether known trailers, one before the other, fill a file of `size` bytes from the offset `start` on.
 * `opensAsSamsung` tells that a block of Samsung's was seen there.
 */
export function footersReach(start: number, tail: Uint8Array, size: number, opensAsSamsung: boolean): boolean {
  const viewTo = (end: number): Uint8Array => tail.subarray(0, Math.max(0, tail.length - (size - end)));
  let end = size;
  for (let count = 0; count < MAX_TRAILERS && end > start; count++) {
    const view = viewTo(end);
    const padding = view.length - 1 - view.findLastIndex((byte) => !isPadding(byte));
    const length = Math.max(...FOOTERS.map((footer) => footer(view, end))) || padding;
    if (length <= 0) return false;
    end -= length;
    if (end <= start && endsWith(view, 'SEFT')) return opensAsSamsung;
  }
  return end <= start;
}
