import { type DetectionInput, hasBinaryBytes, latin1, u8 } from '@filesniff/core';
import { isCodeNear } from '../../foreign-bytes.js';
import type { MagicFormat } from '../../format.js';
import { within } from './fields.js';

const HASH = 0x23;
const MAX_SAMPLE = 65_535;
const MAX_SIDE = 2 ** 31;
/** How much of a plain raster must be numbers, and how far a PAM or float header may reach. */
const PROBE_BYTES = 512;

const isSpace = (byte: number): boolean => byte === 0x20 || within(byte, 0x09, 0x0d);
const isDigit = (byte: number): boolean => within(byte, 0x30, 0x39);

function skipBlanks(head: Uint8Array, start: number): number {
  let isComment = false;
  for (let at = start; at < head.length; at++) {
    const byte = u8(head, at);
    if (byte === HASH) isComment = true;
    else if (byte === 0x0a || byte === 0x0d) isComment = false;
    else if (!isComment && !isSpace(byte)) return at;
  }
  return head.length;
}

/** Where the header's numbers end, each from 1 to its maximum; else -1. */
function skipNumbers(head: Uint8Array, maxima: readonly number[]): number {
  let at = 2;
  for (const most of maxima) {
    const start = skipBlanks(head, at);
    if (start === at) return -1;
    let value = 0;
    for (at = start; isDigit(u8(head, at)); at++) value = value * 10 + u8(head, at) - 0x30;
    if (!within(value, 1, most)) return -1;
  }
  return isSpace(u8(head, at)) || head[at] === HASH ? at : -1;
}

function isPlainRaster(head: Uint8Array, start: number, highestDigit: number): boolean {
  let at = skipBlanks(head, start);
  if (at === head.length) return false;
  for (const end = Math.min(head.length, at + PROBE_BYTES); at < end; at = skipBlanks(head, at + 1)) {
    if (!within(u8(head, at), 0x30, 0x30 + highestDigit)) return false;
  }
  return true;
}

function isAnymap({ head, size }: DetectionInput): boolean {
  const kind = u8(head, 1) - 0x30;
  const isBitmap = kind % 3 === 1;
  const end = skipNumbers(head, isBitmap ? [MAX_SIDE, MAX_SIDE] : [MAX_SIDE, MAX_SIDE, MAX_SAMPLE]);
  if (end < 0) return false;
  if (kind <= 3) return isPlainRaster(head, end, isBitmap ? 1 : 9);
  if (isCodeNear(head, end)) return false;
  // Raw pixels may all be printable, but then the header still ends its line, as a row of a table would not.
  return (
    size !== end + 1 &&
    (head[end] === 0x0a || head[end] === 0x0d || hasBinaryBytes(head) || head.some((byte) => byte > 0x7f))
  );
}

const FLOAT_HEADER = /^P[FfHh]4?\s+\d+\s+\d+\s+[-+]?\d+(?:\.\d*)?(?:e[-+]?\d+)?\s/;
const probe = (head: Uint8Array): string => latin1(head, 0, PROBE_BYTES);
const isFloatMap = ({ head }: DetectionInput): boolean => FLOAT_HEADER.test(probe(head));

const isArbitraryMap = ({ head }: DetectionInput): boolean => {
  const start = skipBlanks(head, 2);
  return (
    start > 2 &&
    /^(?:(?:WIDTH|HEIGHT|DEPTH|MAXVAL)[ \t]+\d|TUPLTYPE[ \t])/.test(latin1(head, start, start + PROBE_BYTES))
  );
};

const ANYMAP = { parent: 'image/x-portable-anymap', alsoNamed: ['pnm'], text: true, hasCharset: true, check: isAnymap };

// https://netpbm.sourceforge.net/doc/ has a page for each of pbm, pgm, ppm, pam and pfm.
export const netpbmFormats: readonly MagicFormat[] = [
  {
    mime: 'image/x-portable-bitmap',
    description: 'Portable bitmap',
    extensions: ['pbm'],
    signature: ['"P1"', '"P4"'],
    ...ANYMAP,
  },
  {
    mime: 'image/x-portable-graymap',
    description: 'Portable graymap',
    extensions: ['pgm'],
    aliases: ['image/x-portable-greymap'],
    signature: ['"P2"', '"P5"'],
    ...ANYMAP,
  },
  {
    mime: 'image/x-portable-pixmap',
    description: 'Portable pixmap',
    extensions: ['ppm'],
    signature: ['"P3"', '"P6"'],
    ...ANYMAP,
  },
  {
    mime: 'image/x-portable-arbitrarymap',
    description: 'Portable arbitrary map',
    extensions: ['pam'],
    alsoNamed: ['pnm'],
    signature: '"P7"',
    text: true,
    check: isArbitraryMap,
  },
  {
    mime: 'image/x-xv-thumbnail',
    description: 'XV thumbnail',
    alsoNamed: ['p7', 'xv'],
    signature: '"P7 332" 0A',
    text: true,
  },
  {
    mime: 'image/x-pfm',
    description: 'Portable float map',
    extensions: ['pfm'],
    signature: ['"PF"', '"Pf"'],
    check: isFloatMap,
  },
  {
    mime: 'image/x-phm',
    description: 'Portable half-float map',
    extensions: ['phm'],
    signature: ['"PH"', '"Ph"'],
    check: isFloatMap,
  },
  // ITU-T T.803, the format of the JPEG 2000 reference images
  {
    mime: 'image/x-pgx',
    description: 'PGX image',
    extensions: ['pgx'],
    signature: ['"PG ML"', '"PG LM"'],
    text: true,
    check: ({ head }) => /^PG \w\w[ +-]+\d+ \d+ \d+\r?\n/.test(probe(head)),
  },
];
