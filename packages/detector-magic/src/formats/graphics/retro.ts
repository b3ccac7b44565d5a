import { u8, u16be, u16le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { isZeroed, within } from './fields.js';

const MACPAINT_HEADER_BYTES = 512;
const MACPAINT_ROW_BYTES = 72;
const MACPAINT_ROWS_CHECKED = 24;

/** The header is only fill patterns, but PackBits rows of exactly 72 bytes follow it. */
function hasMacPaintRows(head: Uint8Array): boolean {
  let at = MACPAINT_HEADER_BYTES;
  for (let row = 0; row < MACPAINT_ROWS_CHECKED; row++) {
    let filled = 0;
    let runs = 0;
    for (; filled < MACPAINT_ROW_BYTES && at < head.length; runs++) {
      const count = u8(head, at);
      filled += count < 0x80 ? count + 1 : 0x101 - count;
      at += count < 0x80 ? count + 2 : 2;
    }
    // Zeros would pass as 72 runs of one byte.
    if (filled !== MACPAINT_ROW_BYTES || runs === MACPAINT_ROW_BYTES) return false;
  }
  return true;
}

/** Pictures from the home computers and paint programs of the 1980s and 1990s. */
export const retroImageFormats: readonly MagicFormat[] = [
  // Apple's Technical Note PT24
  {
    mime: 'image/x-macpaint',
    description: 'MacPaint image',
    extensions: ['pntg', 'pnt'],
    alsoNamed: ['mac'],
    signature: ['00 00 00 00', '00 00 00 02', '00 00 00 03'],
    check: ({ head }) => isZeroed(head, 308, MACPAINT_HEADER_BYTES) && hasMacPaintRows(head),
  },
  {
    mime: 'image/x-mspaint',
    description: 'Microsoft Paint image',
    alsoNamed: ['msp'],
    signature: ['"DanM"', '"LinS"'],
    check: ({ head }) => within(u16le(head, 4), 1, 8192) && within(u16le(head, 6), 1, 8192),
  },
  // GEM Programmer's Guide, bit image file format
  {
    mime: 'image/x-gem',
    description: 'GEM raster image',
    extensions: ['ximg'],
    alsoNamed: ['img'],
    signature: ['00 01 00 08 00 ?? 00', '00 01 00 09 00 ?? 00', { bytes: '"XIMG"', offset: 16 }],
    confidence: 'likely',
    check: ({ head }) =>
      u16be(head, 0) <= 2 &&
      within(u16be(head, 4), 1, 24) &&
      within(u16be(head, 6), 1, 8) &&
      within(u16be(head, 8), 20, 1024) &&
      within(u16be(head, 10), 20, 1024) &&
      u16be(head, 12) > 0,
  },
  {
    mime: 'image/x-pcpaint',
    description: 'PC Paint or Pictor image',
    alsoNamed: ['pic', 'clp'],
    signature: { bytes: '34 12', and: { bytes: 'FF', offset: 11 } },
    check: ({ head }) => within(u16le(head, 2), 1, 4096) && within(u16le(head, 4), 1, 4096),
  },
  { mime: 'image/x-amiga-icon', description: 'Amiga Workbench icon', alsoNamed: ['info'], signature: 'E3 10 00 01' },
  {
    mime: 'image/x-maki-chan',
    description: 'Maki-chan image',
    alsoNamed: ['mag', 'mki'],
    signature: ['"MAKI01A "', '"MAKI01B "', '"MAKI02  "'],
  },
  {
    mime: 'image/x-epoc-mbm',
    description: 'EPOC multi-bitmap',
    extensions: ['mbm'],
    signature: '37 00 00 10 42 00 00 10',
  },
  { mime: 'image/x-epoc-sketch', description: 'EPOC Sketch image', signature: '37 00 00 10 6D 00 00 10 7D 00 00 10' },
  { mime: 'image/x-jg', description: 'AOL ART image', alsoNamed: ['art'], signature: ['"JG" 03 0E', '"JG" 04 0E'] },
  // The XBIN specification
  { mime: 'image/x-xbin', description: 'XBin text art', extensions: ['xb'], signature: '"XBIN" 1A' },
  {
    mime: 'image/x-lss16',
    description: 'Syslinux splash image',
    extensions: ['lss'],
    alsoNamed: ['16', 'rle'],
    signature: '3D F3 13 14',
  },
  {
    mime: 'image/x-award-bioslogo',
    description: 'Award BIOS logo',
    alsoNamed: ['epa', 'bmp'],
    signature: '"AWBM"',
    check: ({ head }) => within(u16le(head, 4), 1, 1024),
  },
  { mime: 'image/x-structured-fax', description: 'Structured fax file', alsoNamed: ['sff'], signature: '"Sfff" 01 00' },
  { mime: 'image/x-paperport', description: 'PaperPort scan', alsoNamed: ['max'], signature: '"ViG" ?? ?? 1A' },
];
