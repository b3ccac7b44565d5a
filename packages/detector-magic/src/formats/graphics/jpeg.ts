import { type DetectionInput, type Reading, u8, u16be, u32be } from '@filesniff/core';
import { holdsCode, isCodeNear, isForeignAt } from '../../foreign-bytes.js';
import type { CheckResult, MagicFormat } from '../../format.js';
import { within } from './fields.js';

const JPEG_LS_FRAME = 0xf7;
const JPEG_LS_PARAMETERS = 0xf8;
const COMMENT = 0xfe;
const END_OF_IMAGE = 0xd9;
/** How far a table, or a segment whose end is out of sight, is searched for code. */
const SEARCHED_BYTES = 96;

/** Decoders skip stray bytes between segments, so only code or text in their place rules a picture out. */
const mayBeStrayBytes = (head: Uint8Array, segment: number, end: number): boolean =>
  !isForeignAt(head, end) && !holdsCode(head, segment, end);

function* hasMarkerAt(offset: number): Reading<boolean> {
  const marker = yield { offset, length: 2 };
  return marker[0] === 0xff && u8(marker, 1) >= 0xc0 && marker[1] !== END_OF_IMAGE;
}

/** JPEG-LS differs by its frame marker, which may follow a SPIFF header or comments (ITU-T T.87, annex C). */
function jpegKind({ head }: DetectionInput): CheckResult | Reading<CheckResult> {
  if (head.length > 3 && u8(head, 3) < 0xc0) return false;
  let segment = 2;
  let at = 2;
  while (head[at] === 0xff) {
    const marker = u8(head, at + 1);
    if (marker === END_OF_IMAGE) return mayBeStrayBytes(head, 2, at + 2);
    if (!within(marker, 0xe0, 0xef) && marker !== COMMENT) {
      const end = at + Math.min(2 + u16be(head, at + 2), SEARCHED_BYTES);
      if (isForeignAt(head, at + 2) || holdsCode(head, at, end)) return false;
      return marker === JPEG_LS_FRAME || marker === JPEG_LS_PARAMETERS ? 'image/jls' : true;
    }
    segment = at;
    at += 2 + u16be(head, at + 2);
  }
  if (at < head.length) return mayBeStrayBytes(head, segment, at);
  // A comment may say anything, if the picture goes on behind it.
  if (holdsCode(head, segment, segment + SEARCHED_BYTES)) return hasMarkerAt(at);
  const isProse = head[segment + 1] === COMMENT && u8(head, segment + 2) < 0x20 && !isCodeNear(head, segment + 2);
  return isProse || !isForeignAt(head, segment + 2) || hasMarkerAt(at);
}

const JXL_SIZE_BITS = [9, 13, 18, 30];
// A bare codestream keeps to level 5; larger images must be in the container.
const JXL_MAX_SIDE = 2 ** 18;
const JXL_MAX_PIXELS = 2 ** 28;
const JXL_MIN_BYTES = 12;

function hasJxlSizeHeader({ head }: DetectionInput): boolean {
  let position = 16;
  const bits = (count: number): number => {
    let value = 0;
    for (let bit = 0; bit < count; bit++, position++) value |= ((u8(head, position >> 3) >> (position & 7)) & 1) << bit;
    return value;
  };
  const isSmall = bits(1) === 1;
  const side = (): number => (isSmall ? (bits(5) + 1) * 8 : bits(JXL_SIZE_BITS[bits(2)] as number) + 1);
  const height = side();
  // A width that is given as a ratio is no less than the height.
  const width = bits(3) === 0 ? side() : height;
  return head.length >= JXL_MIN_BYTES && Math.max(width, height) <= JXL_MAX_SIDE && width * height <= JXL_MAX_PIXELS;
}

const JPEG_2000_HIGH_THROUGHPUT = 0x4000;

export const jpegFormats: readonly MagicFormat[] = [
  // ITU-T T.81, annex B
  {
    mime: 'image/jpeg',
    description: 'JPEG image',
    extensions: ['jpg', 'jpeg', 'jpe', 'jfif', 'jif', 'jfi', 'pjpeg', 'pjp'],
    aliases: ['image/pjpeg', 'image/jpg'],
    alsoNamed: ['mpo', 'jps', 'thm'],
    signature: 'FF D8 FF',
    check: jpegKind,
  },
  { mime: 'image/jls', description: 'JPEG-LS image', extensions: ['jls'] },
  // ISO/IEC 18181-1 (codestream) and 18181-2 (container)
  {
    mime: 'image/jxl',
    description: 'JPEG XL image',
    extensions: ['jxl'],
    signature: ['FF 0A', '00 00 00 0C "JXL " 0D 0A 87 0A'],
    check: (input) => input.head[0] === 0 || hasJxlSizeHeader(input),
  },
  // ITU-T T.832, annex A
  {
    mime: 'image/jxr',
    description: 'JPEG XR image',
    extensions: ['jxr', 'wdp', 'hdp'],
    aliases: ['image/vnd.ms-photo'],
    signature: ['"II" BC 01', '"II" BC 00', '"WMPHOTO" 00'],
  },
  // ITU-T T.800, annex A; T.814 sets a capability bit for its block coder
  {
    mime: 'image/j2c',
    description: 'JPEG 2000 codestream',
    extensions: ['j2c', 'j2k', 'jpc'],
    aliases: ['image/x-jp2-codestream'],
    signature: 'FF 4F FF 51',
    check: ({ head }) => (u16be(head, 6) & JPEG_2000_HIGH_THROUGHPUT ? 'image/jphc' : true),
  },
  { mime: 'image/jphc', description: 'High-throughput JPEG 2000 codestream', extensions: ['jhc'], parent: 'image/j2c' },
  // ISO/IEC 21122-1: the start and capabilities markers
  {
    mime: 'image/jxsc',
    description: 'JPEG XS codestream',
    extensions: ['jxsc'],
    alsoNamed: ['jxs'],
    signature: 'FF 10 FF 50',
  },
  // ITU-T T.88, annex D
  {
    mime: 'image/x-jbig2',
    description: 'JBIG2 image',
    extensions: ['jb2', 'jbig2'],
    signature: '97 "JB2" 0D 0A 1A 0A',
  },
  // ITU-T T.82, 6.2: layers, planes, a fill byte, then width, height and stripe height
  {
    mime: 'image/x-jbig',
    description: 'JBIG image',
    extensions: ['jbg', 'jbig', 'bie'],
    signature: '00 ?? 01 00 00 00 ?? ?? 00 00',
    confidence: 'likely',
    check: ({ head }) =>
      u8(head, 1) <= 8 &&
      u32be(head, 4) > 0 &&
      u32be(head, 8) > 0 &&
      u32be(head, 12) > 0 &&
      u8(head, 16) < 128 &&
      head[17] === 0 &&
      u8(head, 18) < 16 &&
      within(u8(head, 19), 1, 127),
  },
];
