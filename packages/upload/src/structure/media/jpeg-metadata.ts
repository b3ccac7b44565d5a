// Exif (CIPA DC-008), the Multi-Picture Format (CIPA DC-007) and
// https://developer.android.com/media/platform/motion-photo-format
import { hasText, latin1, u16be, u16le, u32be, u32le } from '@filesniff/core';

/** What a picture's metadata says will follow it in the file. */
export interface Announced {
  /** Where further pictures start, in ascending order. */
  pictureOffsets: number[];
  hasVideo?: boolean;
  /** Whether it comes from a phone whose maker appends data in no published form. */
  hasMakerData?: boolean;
}

const APP1 = 0xe1;
const APP2 = 0xe2;
const MAKE = 0x010f;
const MP_ENTRY = 0xb002;
const MP_ENTRY_BYTES = 16;
const MAX_PICTURES = 256;
/** Depth maps, watermarks and notes: see ExifTool's Trailer.pm and https://github.com/jpbarraca/dual-camera-edof. */
const MAKERS_WITH_OWN_DATA = /^(?:huawei|honor|xiaomi|redmi|poco|oppo|oneplus|realme|vivo)\b/i;
const MOTION_PHOTO = /:(?:MotionPhoto|MicroVideo)(?:=["']|>)1/;

const wordReaderOf = (tiff: Uint8Array): typeof u32le => (hasText(tiff, 0, 'II') ? u32le : u32be);

/** The value of a tag of the first directory, for a type whose values are single bytes. */
function bytesOfTag(tiff: Uint8Array, tag: number): Uint8Array {
  const word = wordReaderOf(tiff);
  const half = word === u32le ? u16le : u16be;
  const directory = word(tiff, 4);
  const end = Math.min(tiff.length, directory + 2 + 12 * half(tiff, directory));
  for (let at = directory + 2; at < end; at += 12) {
    if (half(tiff, at) !== tag) continue;
    const length = word(tiff, at + 4);
    const start = length <= 4 ? at + 8 : word(tiff, at + 8);
    return tiff.subarray(start, start + length);
  }
  return tiff.subarray(0, 0);
}

function pictureOffsetsIn(tiff: Uint8Array, tiffOffset: number): number[] {
  const entries = bytesOfTag(tiff, MP_ENTRY).subarray(0, MAX_PICTURES * MP_ENTRY_BYTES);
  const offsets: number[] = [];
  // The first entry is the picture that holds the list.
  for (let at = MP_ENTRY_BYTES; at + MP_ENTRY_BYTES <= entries.length; at += MP_ENTRY_BYTES) {
    offsets.push(tiffOffset + wordReaderOf(tiff)(entries, at + 8));
  }
  return offsets.sort((a, b) => a - b);
}

/** `data` is what follows a segment's length, and lies at `offset` in the file. */
export function noteSegment(announced: Announced, marker: number, data: Uint8Array, offset: number): void {
  if (marker === APP2 && hasText(data, 0, 'MPF\0')) {
    announced.pictureOffsets = pictureOffsetsIn(data.subarray(4), offset + 4);
  } else if (marker === APP1 && hasText(data, 0, 'Exif\0')) {
    announced.hasMakerData ||= MAKERS_WITH_OWN_DATA.test(latin1(bytesOfTag(data.subarray(6), MAKE), 0, 16));
  } else if (marker === APP1 && hasText(data, 0, 'http://ns.adobe.com/xap/')) {
    announced.hasVideo ||= MOTION_PHOTO.test(latin1(data));
  }
}
