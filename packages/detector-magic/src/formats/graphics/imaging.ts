import { type DetectionInput, latin1, u8, u16be, u32be, u32le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { within } from './fields.js';

const SPIDER_FORMS = [1, 3, -11, -12, -21, -22];
const SPIDER_HEADER_WORDS = 23;

/** The header is all floats: the rows, the kind of data, and a count of records that multiplies out to its length. */
function isSpider({ head }: DetectionInput): boolean {
  if (head.length < 4 * SPIDER_HEADER_WORDS) return false;
  const view = new DataView(head.buffer, head.byteOffset, head.length);
  const word = (index: number): number => view.getFloat32(4 * (index - 1), head[0] === 0);
  return (
    SPIDER_FORMS.includes(word(5)) && Number.isInteger(word(2)) && word(22) >= 1024 && word(22) === word(13) * word(23)
  );
}

/** Pictures from microscopes, telescopes, satellites and thermal cameras. */
export const imagingFormats: readonly MagicFormat[] = [
  // Zeiss, "ZISRAW (CZI) File Format"
  {
    mime: 'image/x-zeiss-czi',
    description: 'Zeiss microscope image',
    extensions: ['czi'],
    signature: '"ZISRAWFILE" 00',
  },
  // As ExifTool reads it: a test value, a length, another test value, and XML in UTF-16
  {
    mime: 'image/x-leica-lif',
    description: 'Leica microscope image',
    alsoNamed: ['lif'],
    signature: '70 00 00 00 ?? ?? ?? ?? 2A ?? ?? ?? ?? "<" 00',
  },
  // The chunk that opens a file, as the notes of limnd2 describe it
  {
    mime: 'image/x-nikon-nd2',
    description: 'Nikon microscope image',
    extensions: ['nd2'],
    signature: { bytes: 'DA CE BE 0A', and: { bytes: '"ND2 FILE"', offset: 16 } },
  },
  // PixInsight, "XISF Version 1.0 Specification"
  {
    mime: 'image/x-xisf',
    description: 'Extensible Image Serialization Format image',
    extensions: ['xisf'],
    signature: '"XISF0100"',
  },
  {
    mime: 'image/x-flir-fpf',
    description: 'FLIR public thermal image',
    extensions: ['fpf'],
    signature: '"FPF Public Image Format" 00',
  },
  // ExifTool, FLIR.pm: the version follows the name of the program.
  {
    mime: 'image/x-flir-fff',
    description: 'FLIR thermal image or sequence',
    alsoNamed: ['fff', 'seq', 'img'],
    signature: ['"FFF" 00', '"AFF" 00'],
    check: ({ head }) => [u32be(head, 20), u32le(head, 20)].some((version) => within(version, 100, 199)),
  },
  // The first word is the number of slices, which is 1 for a picture. See Pillow's SpiderImagePlugin.py.
  {
    mime: 'image/x-spider',
    description: 'SPIDER image',
    extensions: ['spider'],
    alsoNamed: ['spi'],
    signature: ['00 00 80 3F', '3F 80 00 00'],
    check: isSpider,
  },
  // McIDAS Programmer's Manual, "AREAnnnn": the lines, the elements and the bytes in each
  {
    mime: 'image/x-mcidas',
    description: 'McIDAS area',
    alsoNamed: ['area', 'ara'],
    signature: '00 00 00 00 00 00 00 04',
    confidence: 'likely',
    check: ({ head }) =>
      within(u32be(head, 32), 1, 65_535) &&
      within(u32be(head, 36), 1, 65_535) &&
      [1, 2, 4].includes(u32be(head, 40)) &&
      u32be(head, 132) >= 256,
  },
  // A header of text, which is padded to 512 bytes
  {
    mime: 'image/x-ifunc-im',
    description: 'IFUNC image',
    extensions: ['im'],
    signature: '"Image type: "',
    text: true,
    check: ({ head }) => /\nImage size \(x\*y\): *\d/.test(latin1(head, 0, 512)),
  },
  // https://github.com/Esri/lerc
  {
    mime: 'image/x-lerc',
    description: 'LERC raster',
    extensions: ['lerc', 'lerc1', 'lerc2'],
    alsoNamed: ['lrc'],
    signature: ['"Lerc2 " ?? 00 00 00', '"CntZImage " ?? 00 00 00'],
  },
  // Crunch's crn_header: its own length, a checksum, the file's, another checksum, then sides, levels and faces
  {
    mime: 'image/x-crunch',
    description: 'Crunch texture',
    extensions: ['crn'],
    signature: '"Hx" 00',
    check: ({ head }) => u16be(head, 2) === 70 + 4 * u8(head, 16) && (head[17] === 1 || head[17] === 6),
  },
  {
    mime: 'image/x-ftex',
    description: 'Independence War 2 texture',
    extensions: ['ftu'],
    alsoNamed: ['ftc'],
    signature: '"FTEX" ?? 00 00 00',
  },
  {
    mime: 'application/x-itunes-artwork',
    description: 'iTunes cover art cache',
    extensions: ['itc', 'itc2'],
    signature: '00 00 ?? ?? "itch"',
    check: ({ head }) => u32be(head, 0) >= 28,
  },
];
