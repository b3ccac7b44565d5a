import { type DetectionInput, hasText, type Reading, u8, u16le } from '@filesniff/core';
import { isCodeNear } from '../../foreign-bytes.js';
import type { CheckResult, MagicFormat } from '../../format.js';
import { isZeroed, within } from './fields.js';

const HEADER_BYTES = 18;
const FOOTER_SIGNATURE = 'TRUEVISION-XFILE.\0';
const COLOUR_DEPTHS = [15, 16, 24, 32];
const INDEX_DEPTHS = [8, 16];
const TRUE_COLOUR = 2;
const MAX_SIDE = 16_384;

function hasPlainHeader(head: Uint8Array): boolean {
  const hasColourMap = head[1] === 1;
  const descriptor = u8(head, 17);
  return (
    (hasColourMap
      ? within(u16le(head, 5), 1, 8192) && COLOUR_DEPTHS.includes(u8(head, 7))
      : isZeroed(head, 3, 7) && (head[7] === 0 || COLOUR_DEPTHS.includes(u8(head, 7)))) &&
    u16le(head, 8) <= MAX_SIDE &&
    u16le(head, 10) <= MAX_SIDE &&
    within(u16le(head, 12), 1, MAX_SIDE) &&
    within(u16le(head, 14), 1, MAX_SIDE) &&
    descriptor < 0x40 &&
    [0, 1, 8].includes(descriptor & 0x0f)
  );
}

/** The first version has no signature at all; the second has a footer, which excuses an odd header. */
function* isTarga({ head }: DetectionInput): Reading<CheckResult> {
  const depths = (u8(head, 2) & 3) === TRUE_COLOUR ? COLOUR_DEPTHS : INDEX_DEPTHS;
  if (head.length <= HEADER_BYTES || !depths.includes(u8(head, 16))) return false;
  // Only the identifier behind the header is text.
  if (isCodeNear(head, 0) || isCodeNear(head, HEADER_BYTES + u8(head, 0))) return false;
  if (hasPlainHeader(head)) return { confidence: 'likely' };
  return hasText(yield { offset: -FOOTER_SIGNATURE.length, length: FOOTER_SIGNATURE.length }, 0, FOOTER_SIGNATURE);
}

export const targaFormats: readonly MagicFormat[] = [
  // Truevision TGA File Format Specification 2.0: a colour map flag and an image type, with or without run lengths
  {
    mime: 'image/x-tga',
    description: 'TGA image',
    extensions: ['tga', 'tpic', 'icb', 'vda'],
    aliases: [
      'image/tga',
      'image/targa',
      'image/x-targa',
      'image/x-icb',
      'application/tga',
      'application/x-tga',
      'application/x-targa',
    ],
    alsoNamed: ['vst'],
    signature: [
      { bytes: '01 01', mask: 'FF F7', offset: 1 },
      { bytes: '00 02', mask: 'FE F6', offset: 1 },
    ],
    check: isTarga,
  },
];
