import { type DetectionInput, u8, u16be, u16le, u32be, u32le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { everyByte, isPrintable, within } from './fields.js';

/** A file on disk has a blank header, which the clipboard and documents leave out. */
const PICT_STARTS = [512, 0];
const PICT_VERSION_OFFSET = 10;
const signed16 = (head: Uint8Array, at: number): number => (u16be(head, at) << 16) >> 16;

/** Version 1 has only two bytes for a mark, so it needs a frame and the clip region that opens every picture. */
function isPictAt(head: Uint8Array, start: number): boolean {
  const at = start + PICT_VERSION_OFFSET;
  if (u32be(head, at) === 0x0011_02ff) return u16be(head, at + 4) === 0x0c00;
  const hasFrame =
    signed16(head, start + 2) < signed16(head, start + 6) && signed16(head, start + 4) < signed16(head, start + 8);
  const opensWithClip = head[at + 2] === 0x01 && u16be(head, at + 3) === 10;
  const opensWithComment = (head[at + 2] === 0xa0 || head[at + 2] === 0xa1) && u8(head, at + 3) <= 2;
  return u16be(head, at) === 0x1101 && hasFrame && (opensWithClip || opensWithComment);
}

const CGM_LONG_FORM = 31;
const CGM_VERSION_ELEMENT = 0x1022;

/** BEGIN METAFILE holds a name, and METAFILE VERSION comes next. */
function isBinaryCgm({ head }: DetectionInput): boolean {
  const shortLength = u8(head, 1) & 0x1f;
  const end = shortLength === CGM_LONG_FORM ? 4 + u16be(head, 2) : 2 + shortLength;
  const next = end + (end & 1);
  return u16be(head, next) === CGM_VERSION_ELEMENT && within(u16be(head, next + 2), 1, 4);
}

export const vectorFormats: readonly MagicFormat[] = [
  // [MS-WMF] 2.3.2: with and without the placeable header
  {
    mime: 'image/wmf',
    description: 'Windows metafile',
    extensions: ['wmf'],
    aliases: [
      'image/x-wmf',
      'image/x-win-metafile',
      'application/x-wmf',
      'application/wmf',
      'application/x-msmetafile',
    ],
    alsoNamed: ['apm'],
    signature: ['D7 CD C6 9A', '01 00 09 00 00', '02 00 09 00 00'],
    check: ({ head }) => head[0] === 0xd7 || u16le(head, 4) === 0x100 || u16le(head, 4) === 0x300,
  },
  // [MS-EMF] 2.3.4.2
  {
    mime: 'image/emf',
    description: 'Enhanced metafile',
    extensions: ['emf'],
    aliases: ['image/x-emf', 'application/x-emf', 'application/emf'],
    signature: { bytes: '01 00 00 00', and: { bytes: '" EMF"', offset: 40 } },
  },
  // Inside Macintosh: Imaging With QuickDraw, appendix A
  {
    mime: 'image/x-pict',
    description: 'QuickDraw picture',
    extensions: ['pict', 'pct', 'pict1', 'pict2'],
    aliases: ['image/pict'],
    alsoNamed: ['pic'],
    signature: PICT_STARTS.flatMap((start) =>
      ['00 11 02 FF', '11 01'].map((bytes) => ({ bytes, offset: start + PICT_VERSION_OFFSET })),
    ),
    check: ({ head }) => PICT_STARTS.some((start) => isPictAt(head, start)),
  },
  // ISO/IEC 8632-3 (binary) and 8632-4 (clear text)
  {
    mime: 'image/cgm',
    description: 'Computer Graphics Metafile',
    extensions: ['cgm'],
    signature: { bytes: '00 20', mask: 'FF E0' },
    check: isBinaryCgm,
  },
  {
    mime: 'image/cgm',
    signature: ['"BEGMF"', '"BegMF"', '"BegMf"', '"begmf"'],
    text: true,
    check: ({ head }) => [0x22, 0x27].includes(u8(head, head[5] === 0x20 ? 6 : 5)),
  },
  // Simple File Format Family (SF3) specification
  {
    mime: 'image/x.sf3-vector',
    description: 'SF3 vector graphic',
    extensions: ['vec.sf3'],
    alsoNamed: ['sf3'],
    signature: '81 "SF3" 00 E0 D0 0D 0A 0A 09',
  },
  // Xar Format Specification
  {
    mime: 'application/vnd.xara',
    description: 'Xara drawing',
    alsoNamed: ['xar', 'web'],
    signature: '"XARA" A3 A3 0D 0A',
  },
  // From version 9 the drawing follows a few IPTC-like records
  {
    mime: 'image/x-freehand',
    description: 'FreeHand drawing',
    extensions: [
      'fh',
      'fh3',
      'fh4',
      'fh5',
      'fh7',
      'fh8',
      'fh9',
      'fh10',
      'fh11',
      'fhc',
      'ft7',
      'ft8',
      'ft9',
      'ft10',
      'ft11',
    ],
    signature: [
      { bytes: '"AGD0"', mask: 'FF FF FF F8' },
      '"FH31"',
      '"FHD2"',
      { bytes: '1C 01 00 00 02', and: { bytes: '"FreeHand"', offset: 5, range: 128 } },
    ],
  },
  {
    mime: 'image/x-svm',
    description: 'StarView metafile',
    extensions: ['svm'],
    signature: ['"VCLMTF" 01 00', '"SVGDI"'],
  },
  // RISC OS Programmer's Reference Manual, "Draw files"
  {
    mime: 'image/x-riscos-draw',
    description: 'RISC OS Draw file',
    alsoNamed: ['aff'],
    signature: '"Draw" C9 00 00 00',
    check: ({ head }) => everyByte(head, 12, 16, isPrintable),
  },
  {
    mime: 'image/x-gem-metafile',
    description: 'GEM metafile',
    alsoNamed: ['gem', 'gdi'],
    signature: 'FF FF 18 00 ?? 00',
    check: ({ head }) => u16le(head, 6) <= 2,
  },
  {
    mime: 'image/x-lotus-pic',
    description: 'Lotus 1-2-3 graph',
    alsoNamed: ['pic'],
    signature: '01 00 00 00 01 00 08 00 44 00 00 00 00 0C 7F 09 06',
  },
  // https://tinyvg.tech/
  {
    mime: 'image/x-tinyvg',
    description: 'TinyVG image',
    extensions: ['tvg'],
    signature: '72 56 01',
    check: ({ head }) => u8(head, 3) < 0xc0 && u32le(head, 4) > 0,
  },
  {
    mime: 'image/x-hvif',
    description: 'Haiku vector icon',
    extensions: ['hvif'],
    signature: '"ncif"',
    check: ({ head }) => within(u8(head, 5), 1, 5),
  },
  {
    mime: 'application/x-rive',
    description: 'Rive animation',
    extensions: ['riv'],
    signature: '"RIVE"',
    check: ({ head }) => within(u8(head, 4), 1, 8),
  },
];
