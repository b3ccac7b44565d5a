import { type DetectionInput, hasText, latin1, type Reading, u8, u16be, u16le, u32be, u32le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { everyByte, isPrintable, within } from './fields.js';

/** The first of twelve lengths, in words, is the sum that the other eleven imply. */
function isTexMetrics({ head }: DetectionInput): boolean {
  const first = u16be(head, 4);
  const last = u16be(head, 6);
  if (first > last + 1 || last > 255 || u16be(head, 8) === 0) return false;
  let words = 6 + u16be(head, 2) + (last - first + 1);
  for (let at = 8; at < 24; at += 2) words += u16be(head, at);
  return words === u16be(head, 0);
}

const hasTexComment = (head: Uint8Array): boolean => everyByte(head, 3, 3 + u8(head, 2), isPrintable);

/** The name index follows the header and has one name, whose offset is 1. */
function isCompactFont({ head }: DetectionInput): boolean {
  const width = u8(head, 6);
  const name = 7 + 2 * width;
  return (
    within(u8(head, 3), 1, 4) &&
    within(width, 1, 4) &&
    head[6 + width] === 1 &&
    everyByte(head, name, name + Math.max(1, u8(head, name - 1) - 1), isPrintable)
  );
}

const PFM_EXTENSION_BYTES = 30;

/** Windows fonts and printer metrics share a header that gives the file's size. */
function windowsFontKind({ head, size }: DetectionInput): string | boolean {
  if (!within(u32le(head, 2), 118, 2 ** 24) || (size !== undefined && !within(size - u32le(head, 2), 0, 511)))
    return false;
  if (head[1] === 1 && u16le(head, 117) === PFM_EXTENSION_BYTES) return 'application/x-font-printer-metric';
  return (
    u8(head, 95) <= u8(head, 96) &&
    within(u16le(head, 68), 1, 512) &&
    within(u16le(head, 88), 1, 1024) &&
    u32le(head, 105) < u32le(head, 2)
  );
}

const RESOURCE_DATA = 256;
const RESOURCE_MAP_HEADER = 28;
const RESOURCE_TYPES_BYTES = 512;

function* resourceKind({ head }: DetectionInput): Reading<string | boolean> {
  const map = u32be(head, 4);
  if (map !== RESOURCE_DATA + u32be(head, 8) || !within(u32be(head, 12), RESOURCE_MAP_HEADER, 2 ** 20)) return false;
  const types = yield { offset: map + RESOURCE_MAP_HEADER, length: RESOURCE_TYPES_BYTES };
  return !/sfnt|NFNT/.test(latin1(types)) || 'application/x-dfont';
}

/** Fonts that are not built on sfnt tables. */
export const fontFormats: readonly MagicFormat[] = [
  // Adobe Technical Note 5040 gives the segments; the ASCII form is found among PostScript files
  {
    mime: 'application/x-font-type1',
    description: 'Type 1 font',
    extensions: ['pfb', 'pfa', 'gsf'],
    alsoNamed: ['t1', 'ps'],
    signature: '80 01 ?? ?? ?? 00 "%!"',
    // The first segment is the font's clear text.
    text: true,
  },
  // Adobe Technical Note 5012
  {
    mime: 'application/x-font-type42',
    description: 'Type 42 font',
    extensions: ['t42'],
    parent: 'application/postscript',
  },
  // Adobe Technical Note 5176
  {
    mime: 'application/x-font-cff',
    description: 'Compact Font Format font',
    alsoNamed: ['cff'],
    signature: '01 00 04 ?? 00 01',
    check: isCompactFont,
  },
  // Adobe Technical Note 5178, and the Windows 3.0 font file format
  {
    mime: 'application/x-font-windows-fnt',
    description: 'Windows raster font',
    alsoNamed: ['fnt'],
    signature: ['00 01', '00 02', '00 03'],
    check: windowsFontKind,
  },
  { mime: 'application/x-font-printer-metric', description: 'Printer font metrics', extensions: ['pfm'] },
  // RFC 3073
  {
    mime: 'application/font-tdpfr',
    description: 'Portable Font Resource',
    extensions: ['pfr'],
    aliases: ['application/vnd.truedoc'],
    signature: ['"PFR0" ?? ?? 0D 0A', '"PFR1" ?? ?? 0D 0A'],
  },
  {
    mime: 'application/x-font-speedo',
    description: 'Speedo font',
    extensions: ['spd'],
    signature: '"D1.0" 0D 0A 00 00',
  },
  // The X11 Portable Compiled Format
  { mime: 'application/x-font-pcf', description: 'X11 compiled font', extensions: ['pcf'], signature: '01 "fcp"' },
  // The kbd project's "Font-formats"
  {
    mime: 'application/x-font-linux-psf',
    description: 'Linux console font',
    extensions: ['psf', 'psfu'],
    signature: ['72 B5 4A 86', '36 04'],
    check: ({ head }) => head[0] === 0x72 || (u8(head, 2) <= 7 && within(u8(head, 3), 4, 32)),
  },
  // MS-DOS Programmer's Reference, code page information files; DR-DOS has its own mark
  {
    mime: 'application/x-font-dos',
    description: 'DOS code page font',
    alsoNamed: ['cpi'],
    signature: ['FF "FONT   "', 'FF "FONT.NT"', '7F "DRFONT "'],
  },
  { mime: 'application/x-font-libgrx', description: 'GRX font', alsoNamed: ['fnt'], signature: '14 02 59 19' },
  {
    mime: 'application/x-font-sunos-news',
    description: 'NeWS font',
    alsoNamed: ['fb', 'ff'],
    signature: ['13 7A 29 44', '13 7A 29 47'],
  },
  // BSD vfont(5): octal 436, in either byte order
  {
    mime: 'application/x-font-vfont',
    description: 'Berkeley vfont',
    signature: ['01 1E ?? ?? 00 ?? 00 ?? 00 00', '1E 01 ?? ?? ?? 00 ?? 00 00 00'],
    check: ({ head, size }) => size === 10 + 256 * 10 + (head[0] === 1 ? u16be : u16le)(head, 2),
  },
  {
    mime: 'application/x-font-framemaker',
    description: 'FrameMaker screen font',
    alsoNamed: ['bfont'],
    signature: '"<MakerScreenFont"',
    text: true,
  },
  // GRUB's "Font File Format"
  {
    mime: 'application/x-font-pf2',
    description: 'GRUB font',
    extensions: ['pf2'],
    signature: '"FILE" 00 00 00 04 "PFF2"',
  },
  {
    mime: 'application/x-font-bgi',
    description: 'Borland stroked font',
    alsoNamed: ['chr'],
    signature: '"PK" 08 08 "BGI "',
  },
  // AngelCode's "Bitmap Font Generator" file format
  { mime: 'application/x-font-bmfont', description: 'BMFont descriptor', alsoNamed: ['fnt'], signature: '"BMF" 03 01' },
  {
    mime: 'application/x-font-amiga',
    description: 'Amiga font contents',
    alsoNamed: ['font'],
    signature: ['0F 00 00', '0F 02 00'],
    check: ({ head }) => /^[ -~]+\/\d+\0/.test(latin1(head, 4, 64)),
  },
  {
    mime: 'application/x-font-autocad-shx',
    description: 'AutoCAD shape font',
    alsoNamed: ['shx'],
    signature: '"AutoCAD-86 "',
    check: ({ head }) => ['shapes', 'unifont', 'bigfont'].some((kind) => hasText(head, 11, kind)),
  },
  // Knuth's GFtype and Rokicki's PKtype: a preamble, an identifier and a comment
  {
    mime: 'application/x-font-tex',
    description: 'TeX bitmap font',
    extensions: ['pk', 'gf'],
    signature: ['F7 59', 'F7 83'],
    check: ({ head }) => u8(head, 2) >= 8 && hasTexComment(head),
  },
  // Knuth's VFtoVP: after the comment come a checksum, the design size and a font definition
  {
    mime: 'application/x-tex-virtual-font',
    description: 'TeX virtual font',
    extensions: ['vf'],
    signature: 'F7 CA',
    check: ({ head }) => hasTexComment(head) && within(u8(head, 11 + u8(head, 2)), 0xf3, 0xf6),
  },
  // Knuth's TFtoPL, section 8
  {
    mime: 'application/x-font-tex-tfm',
    description: 'TeX font metrics',
    extensions: ['tfm'],
    signature: { bytes: '00 ?? 00 ?? 00', offset: 2 },
    check: isTexMetrics,
  },
  // Inside Macintosh: More Macintosh Toolbox, "Resource File Format". The map follows the data, and lists the kinds.
  {
    mime: 'application/x-mac-resource',
    description: 'Mac OS resource file',
    extensions: ['rsrc'],
    container: true,
    signature: '00 00 01 00 00',
    priority: 1,
    check: resourceKind,
  },
  {
    mime: 'application/x-dfont',
    description: 'Mac OS font suitcase',
    extensions: ['dfont'],
    parent: 'application/x-mac-resource',
  },
];
