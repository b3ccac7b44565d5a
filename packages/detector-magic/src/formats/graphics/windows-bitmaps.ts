import { type DetectionInput, hasText, u8, u16le, u32le } from '@filesniff/core';
import { isCodeNear, isForeignAt } from '../../foreign-bytes.js';
import type { MagicFormat } from '../../format.js';
import { within } from './fields.js';

const FILE_HEADER_BYTES = 14;
const CORE_HEADER_BYTES = 12;
/** OS/2 2.x may cut its 64-byte header short, as far as 16. */
const INFO_HEADER_SIZES = [16, 40, 52, 56, 64, 108, 124];
/** 0 stands for an embedded JPEG or PNG. */
const BIT_DEPTHS = [0, 1, 2, 4, 8, 16, 24, 32, 64];
const MAX_BARE_SIDE = 32_768;
const MAX_COMPRESSION = 6;

function hasInfoHeader(head: Uint8Array, at: number): boolean {
  const size = u32le(head, at);
  if (size === CORE_HEADER_BYTES) return u16le(head, at + 8) === 1 && BIT_DEPTHS.includes(u16le(head, at + 10));
  return INFO_HEADER_SIZES.includes(size) && u16le(head, at + 12) <= 1 && BIT_DEPTHS.includes(u16le(head, at + 14));
}

function isBitmap({ head }: DetectionInput): boolean {
  const size = u32le(head, FILE_HEADER_BYTES);
  return hasInfoHeader(head, FILE_HEADER_BYTES) && !isCodeNear(head, FILE_HEADER_BYTES + size, 1);
}

/** With no signature before it, every field of the header has to make sense. */
const isBareBitmap = ({ head }: DetectionInput): boolean =>
  hasInfoHeader(head, 0) &&
  within(u32le(head, 4), 1, MAX_BARE_SIDE) &&
  within(Math.abs(u32le(head, 8) | 0), 1, MAX_BARE_SIDE) &&
  u16le(head, 14) > 0 &&
  u32le(head, 16) <= MAX_COMPRESSION;

const ICON_HEADER_BYTES = 6;
const ICON_ENTRY_BYTES = 16;
const MAX_ICON_BYTES = 2 ** 26;
/** A core header, a palette and a row of pixels. */
const MIN_ICON_BYTES = 20;

/** A picture where the directory says excuses a wrong length there. */
const hasPictureAt = (head: Uint8Array, at: number): boolean => hasInfoHeader(head, at) || hasText(head, at, '\x89PNG');

/** Some picture starts where the directory ends, unless the file ends before it can say. */
function leadsToPictures(head: Uint8Array, directoryEnd: number): boolean {
  if (directoryEnd > head.length) return true;
  if (isForeignAt(head, directoryEnd)) return false;
  for (let entryEnd = directoryEnd; entryEnd > ICON_HEADER_BYTES; entryEnd -= ICON_ENTRY_BYTES) {
    if (within(u32le(head, entryEnd - 4) - directoryEnd, 0, ICON_ENTRY_BYTES)) return true;
  }
  return false;
}

function hasIconDirectory({ head }: DetectionInput): boolean {
  const count = u16le(head, 4);
  const directoryEnd = ICON_HEADER_BYTES + count * ICON_ENTRY_BYTES;
  // A cursor keeps its hot spot where an icon has planes and depth.
  const isCursor = head[2] === 2;
  return (
    within(count, 1, 255) &&
    (u8(head, 9) === 0 || u8(head, 9) === 0xff) &&
    (isCursor || (u16le(head, 10) <= 0xff && u16le(head, 12) <= 32)) &&
    within(u32le(head, 18), directoryEnd, MAX_ICON_BYTES) &&
    (hasPictureAt(head, u32le(head, 18)) ||
      (within(u32le(head, 14), MIN_ICON_BYTES, MAX_ICON_BYTES) && leadsToPictures(head, directoryEnd)))
  );
}

export const windowsBitmapFormats: readonly MagicFormat[] = [
  // [MS-WMF] 2.2.2.2 to 2.2.2.5 give the info headers
  {
    mime: 'image/bmp',
    description: 'BMP image',
    extensions: ['bmp'],
    aliases: ['image/x-bmp', 'image/x-ms-bmp', 'image/x-windows-bmp'],
    alsoNamed: ['dib', 'rle'],
    signature: '"BM"',
    check: isBitmap,
  },
  {
    mime: 'image/x-dib',
    description: 'Device-independent bitmap',
    extensions: ['dib'],
    alsoNamed: ['bmp'],
    signature: ['28', '6C', '7C'].map((size) => `${size} 00 00 00 ?? ?? 00 00 ?? ?? ?? ?? 01 00`),
    check: isBareBitmap,
    confidence: 'likely',
  },
  // OS/2 Presentation Manager Programming Reference, "Bit-Map File Format"
  {
    mime: 'image/x-os2-graphics',
    description: 'OS/2 icon, pointer or bitmap array',
    alsoNamed: ['ico', 'ptr', 'bmp', 'bga'],
    signature: ['"BA"', '"CI"', '"CP"', '"IC"', '"PT"'],
    check: ({ head }) =>
      hasInfoHeader(head, head[0] === 0x42 ? 2 * FILE_HEADER_BYTES : FILE_HEADER_BYTES) && head[5] === 0,
  },
  // Microsoft's "Icons in Win32"
  {
    mime: 'image/vnd.microsoft.icon',
    description: 'Windows icon',
    extensions: ['ico'],
    aliases: ['image/x-icon', 'image/ico', 'image/icon', 'image/x-ico', 'application/ico', 'text/ico'],
    signature: '00 00 01 00',
    check: hasIconDirectory,
  },
  {
    mime: 'image/x-win-bitmap',
    description: 'Windows cursor',
    extensions: ['cur'],
    alsoDeclared: ['image/vnd.microsoft.icon'],
    signature: '00 00 02 00',
    check: hasIconDirectory,
  },
];
