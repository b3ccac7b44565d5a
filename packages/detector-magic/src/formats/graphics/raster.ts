import { type DetectionInput, hasText, latin1, u8, u16be, u16le, u32be, u32le } from '@filesniff/core';
import { holdsCode, isForeignAt, isTextFrom } from '../../foreign-bytes.js';
import type { MagicFormat } from '../../format.js';
import { isZeroed, within } from './fields.js';

const MAX_SIDE = 2 ** 20;

const isPcx = ({ head }: DetectionInput): boolean =>
  [0, 2, 3, 4, 5].includes(u8(head, 1)) &&
  u8(head, 2) <= 1 &&
  [1, 2, 4, 8].includes(u8(head, 3)) &&
  u16le(head, 4) <= u16le(head, 8) &&
  u16le(head, 6) <= u16le(head, 10) &&
  within(u8(head, 65), 1, 4) &&
  u16le(head, 66) * 8 >= (u16le(head, 8) - u16le(head, 4)) * u8(head, 3) &&
  u16le(head, 66) > 0;

function isWindowDump({ head }: DetectionInput): boolean {
  const read = head[7] === 7 ? u32be : u32le;
  return (
    within(read(head, 0), 100, 4096) &&
    read(head, 8) <= 2 &&
    within(read(head, 12), 1, 32) &&
    read(head, 28) <= 1 &&
    [8, 16, 32].includes(read(head, 32))
  );
}

/** There is no signature, but the two sides give the exact size. */
function isWirelessBitmap({ head, size }: DetectionInput): boolean {
  let at = 2;
  const side = (): number => {
    const first = u8(head, at++);
    return first < 0x80 ? first : (first & 0x7f) * 0x80 + u8(head, at++);
  };
  const pixelBytes = Math.ceil(side() / 8) * side();
  return pixelBytes >= 8 && size === at + pixelBytes;
}

const GIF_SCREEN = 6;
const GIF_PALETTE = 13;
const GIF_EXTENSION = 0x21;
const GIF_IMAGE = 0x2c;
/** Plain text, graphic control, comment and application. */
const GIF_LABELS = [0x01, 0xf9, 0xfe, 0xff];

/** An extension or an image follows the palette. Decoders forgive other bytes there, unless they are code or text. */
function isGif({ head }: DetectionInput): boolean {
  const flags = u8(head, 10);
  const block = GIF_PALETTE + (flags & 0x80 ? 6 << (flags & 7) : 0);
  if (holdsCode(head, GIF_SCREEN, GIF_PALETTE)) return false;
  if (head[block] === GIF_EXTENSION && GIF_LABELS.includes(u8(head, block + 1))) return true;
  if (isForeignAt(head, GIF_SCREEN) || isForeignAt(head, block)) return false;
  return head[block] === GIF_IMAGE || !(holdsCode(head, GIF_PALETTE, block) || isTextFrom(head, GIF_PALETTE));
}

/** Raster formats for exchange and display. */
export const rasterFormats: readonly MagicFormat[] = [
  // https://www.w3.org/Graphics/GIF/spec-gif89a.txt
  {
    mime: 'image/gif',
    description: 'GIF image',
    extensions: ['gif'],
    signature: ['"GIF87a"', '"GIF89a"'],
    check: isGif,
  },
  // https://bellard.org/bpg/bpg_spec.txt
  { mime: 'image/bpg', description: 'BPG image', extensions: ['bpg'], aliases: ['image/x-bpg'], signature: '"BPG" FB' },
  // https://flif.info/spec.html
  {
    mime: 'image/flif',
    description: 'FLIF image',
    extensions: ['flif'],
    signature: '"FLIF"',
    check: ({ head }) => within(u8(head, 4), 0x31, 0x64) && within(u8(head, 5), 0x30, 0x32),
  },
  // https://qoiformat.org/qoi-specification.pdf
  {
    mime: 'image/qoi',
    description: 'QOI image',
    extensions: ['qoi'],
    aliases: ['image/x-qoi'],
    signature: '"qoif"',
    check: ({ head }) => within(u8(head, 12), 3, 4),
  },
  // https://tools.suckless.org/farbfeld/
  { mime: 'image/x-farbfeld', description: 'Farbfeld image', extensions: ['ff'], signature: '"farbfeld" 00' },
  {
    mime: 'image/icns',
    description: 'Apple icon',
    extensions: ['icns'],
    aliases: ['image/x-icns'],
    signature: '"icns"',
    check: ({ head }) => within(u32be(head, 4), 8, 2 ** 28),
  },
  // ZSoft's PCX Technical Reference Manual
  {
    mime: 'image/vnd.zbrush.pcx',
    description: 'PCX image',
    extensions: ['pcx'],
    aliases: ['image/x-pcx', 'image/x-pc-paintbrush'],
    signature: { bytes: '0A 00 00', mask: 'FF F8 FE' },
    check: isPcx,
  },
  {
    mime: 'image/vnd.zbrush.dcx',
    description: 'Multi-page PCX image',
    extensions: ['dcx'],
    aliases: ['image/x-dcx'],
    signature: 'B1 68 DE 3A',
  },
  // Paul Haeberli's "The SGI Image File Format" 1.00
  {
    mime: 'image/x-rgb',
    description: 'SGI image',
    extensions: ['sgi'],
    aliases: ['image/x-sgi', 'image/sgi'],
    alsoNamed: ['rgb', 'rgba', 'bw', 'int', 'inta'],
    signature: '01 DA',
    check: ({ head }) => u8(head, 2) <= 1 && within(u8(head, 3), 1, 2) && within(u16be(head, 4), 1, 3),
  },
  // SunOS rasterfile(5)
  {
    mime: 'image/x-sun-raster',
    description: 'Sun raster image',
    extensions: ['ras', 'sun', 'im1', 'im8', 'im24', 'im32'],
    alsoNamed: ['rs', 'sr'],
    signature: '59 A6 6A 95',
  },
  // XWDFile.h of the X Window System
  {
    mime: 'image/x-xwindowdump',
    description: 'X window dump',
    extensions: ['xwd'],
    signature: [
      { bytes: '00 00 00 07 00 00 00', offset: 4 },
      { bytes: '07 00 00 00 ?? 00 00 00', offset: 4 },
    ],
    check: isWindowDump,
  },
  // Xcursor(3)
  { mime: 'image/x-xcursor', description: 'X cursor', alsoNamed: ['cursor', 'xcur'], signature: '"Xcur" 10 00 00 00' },
  // WAP-190, Wireless Application Environment Specification, appendix A
  {
    mime: 'image/vnd.wap.wbmp',
    description: 'Wireless bitmap',
    extensions: ['wbmp'],
    signature: '00 00',
    check: isWirelessBitmap,
    confidence: 'likely',
    priority: -4,
  },
  // DjVu 3 Reference, section 8
  {
    mime: 'image/vnd.djvu',
    description: 'DjVu image',
    extensions: ['djvu', 'djv'],
    aliases: ['image/x-djvu', 'image/x.djvu'],
    signature: ['"AT&TFORM" ?? ?? ?? ?? "DJVU"', '"AT&TFORM" ?? ?? ?? ?? "DJVI"'],
  },
  {
    mime: 'image/vnd.djvu+multipage',
    description: 'DjVu document',
    extensions: ['djvu', 'djv'],
    parent: 'image/vnd.djvu',
    signature: '"AT&TFORM" ?? ?? ?? ?? "DJVM"',
  },
  {
    mime: 'image/vnd.ms-modi',
    description: 'Microsoft Document Imaging file',
    extensions: ['mdi'],
    signature: '"EP" 2A 00',
  },
  // Navy Image File Format
  { mime: 'image/x-niff', description: 'Navy image', extensions: ['niff'], signature: '"IIN1"' },
  // MIL-PRF-28002, type 1
  {
    mime: 'image/x-cals',
    description: 'CALS raster image',
    extensions: ['cals'],
    alsoNamed: ['cal', 'ct1', 'ras'],
    signature: { bytes: '"srcdocid:"', and: { bytes: '"dstdocid:"', offset: 128 } },
    text: true,
  },
  // Kodak Photo CD image pack
  {
    mime: 'image/x-photo-cd',
    description: 'Photo CD image',
    extensions: ['pcd'],
    signature: [{ bytes: '"PCD_IPI"', offset: 2048 }, '"PCD_OPA"'],
    text: true,
    check: ({ head }) => u8(head, 0) === 0xff || head[0] === 0 || (hasText(head, 0, 'PCD_OPA') && head.includes(0)),
  },
  // Scitex HandShake: a name of 80 characters, then the file type
  {
    mime: 'image/x-sct',
    description: 'Scitex continuous-tone image',
    alsoNamed: ['sct', 'ct', 'ch'],
    signature: { bytes: '"CT"', offset: 80 },
    check: ({ head }) => /^(?:[+ ][\d ]{11}){2}$/.test(latin1(head, 1056, 1080)),
  },
  { mime: 'image/x-pxr', description: 'Pixar image', extensions: ['pxr'], signature: '80 E8 00 00 ?? 00' },
  { mime: 'image/x-softimage-pic', description: 'Softimage picture', alsoNamed: ['pic'], signature: '53 80 F6 34' },
  // Utah Raster Toolkit, rle(5)
  {
    mime: 'image/x-utah-rle',
    description: 'Utah RLE image',
    alsoNamed: ['rle'],
    signature: '52 CC',
    check: ({ head }) => u8(head, 10) < 16 && u8(head, 11) <= 4 && head[12] === 8,
  },
  {
    mime: 'image/x-cmu-raster',
    description: 'CMU window manager bitmap',
    alsoNamed: ['ras'],
    signature: 'F1 00 40 BB',
  },
  // https://imagemagick.org/script/miff.php
  {
    mime: 'image/x-miff',
    description: 'Magick image',
    extensions: ['miff'],
    alsoNamed: ['mif'],
    signature: '"id=ImageMagick"',
    text: true,
    check: ({ head }) => /\bcolumns=\d/.test(latin1(head, 0, 1024)),
  },
  // Khoros Visualization Image File Format
  {
    mime: 'image/x-viff',
    description: 'Khoros VIFF image',
    extensions: ['viff'],
    alsoNamed: ['xv'],
    signature: 'AB 01 01 03',
  },
  {
    mime: 'image/x-vips',
    description: 'VIPS image',
    extensions: ['vips'],
    alsoNamed: ['v'],
    signature: ['B6 A6 F2 08', '08 F2 A6 B6'],
  },
  // libPGF's "Progressive Graphics File" description
  {
    mime: 'image/x-pgf',
    description: 'Progressive Graphics File',
    alsoNamed: ['pgf'],
    signature: '"PGF"',
    check: ({ head }) => within(u32le(head, 4), 16, 2 ** 24) && within(u32le(head, 8), 1, MAX_SIDE),
  },
  // Simple File Format Family (SF3) specification
  {
    mime: 'image/x.sf3',
    description: 'SF3 image',
    extensions: ['img.sf3'],
    alsoNamed: ['sf3'],
    signature: '81 "SF3" 00 E0 D0 0D 0A 0A 03',
  },
  // Radiance "File Formats", picture files
  {
    mime: 'image/vnd.radiance',
    description: 'Radiance HDR image',
    extensions: ['hdr', 'rgbe', 'xyze'],
    aliases: ['image/x-hdr'],
    alsoNamed: ['pic'],
    signature: ['"#?RADIANCE" 0A', '"#?RADIANCE" 0D', '"#?RGBE" 0A'],
    text: true,
  },
  // SMPTE ST 268
  {
    mime: 'image/dpx',
    description: 'DPX image',
    extensions: ['dpx'],
    aliases: ['image/x-dpx'],
    signature: ['"SDPX"', '"XPDS"'],
    check: ({ head }) => head[8] === 0x56 || head[8] === 0x76 || isZeroed(head, 8, 12),
  },
  // Kodak's Cineon Image File Format 4.5
  {
    mime: 'image/cineon',
    description: 'Cineon image',
    extensions: ['cin'],
    aliases: ['image/x-cineon'],
    signature: ['80 2A 5F D7', 'D7 5F 2A 80'],
  },
];
