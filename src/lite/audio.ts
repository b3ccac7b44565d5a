// Audio that has no file header. The text has one character for each byte.
import type { Finding } from '@filesniff/core';
import { isCodeNear } from './disguise.js';

const TAG_HEADER_BYTES = 10;
const HAS_FOOTER = 0x10;
// In units of 8 kbit/s, by the header's bit rate index (ISO/IEC 11172-3, 2.4.2.3, and ISO/IEC 13818-3).
const MPEG1_LAYER2 = [0, 4, 6, 7, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40, 48];
const MPEG1_LAYER3 = [0, 4, 5, 6, 7, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40];
const MPEG2 = [0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20];
const SAMPLE_RATES = [44_100, 48_000, 32_000];
/** By the version bits: MPEG 2.5, reserved, MPEG-2, MPEG-1. */
const SAMPLE_RATE_DIVISORS = [4, 0, 2, 1];
const FRAMES_AT_START = 2;
const FRAMES_BEHIND_JUNK = 4;

/** The whole length of the ID3v2 tag that the text starts with, or 0. */
export function lengthOfTag(text: string): number {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: the text stands for bytes
  const digits = /^ID3[\x02-\x04]..([\0-\x7f]{4})/s.exec(text)?.[1];
  if (!digits) return 0;
  const frame = TAG_HEADER_BYTES * (text.charCodeAt(5) & HAS_FOOTER ? 2 : 1);
  return frame + [...digits].reduce((size, digit) => size * 128 + digit.charCodeAt(0), 0);
}

/** Of the MPEG audio or ADTS frame at `at`; 0 if there is none. */
function frameLength(text: string, at: number): number {
  const byte = (index: number): number => text.charCodeAt(at + index);
  if (byte(0) !== 0xff || byte(1) < 0xe0) return 0;
  const layer = 4 - ((byte(1) >> 1) & 3);
  if (layer === 4) return byte(1) < 0xf0 ? 0 : ((byte(3) & 3) << 11) | (byte(4) << 3) | (byte(5) >> 5);
  const divisor = SAMPLE_RATE_DIVISORS[(byte(1) >> 3) & 3] as number;
  const index = byte(2) >> 4;
  const units =
    layer === 1 ? 4 * (index % 15) : (divisor > 1 ? MPEG2 : layer === 2 ? MPEG1_LAYER2 : MPEG1_LAYER3)[index];
  const bitsPerSample = ((units ?? 0) * 8000 * divisor) / (SAMPLE_RATES[(byte(2) >> 2) & 3] ?? Infinity);
  const slots = Math.floor(bitsPerSample * (layer === 1 ? 12 : layer === 3 && divisor > 1 ? 72 : 144));
  return slots && (slots + ((byte(2) >> 1) & 1)) * (layer === 1 ? 4 : 1);
}

/** Looks for a run of frames of one stream. At the very start, the text may end before the run does. */
export function framesKind(text: string): Finding | undefined {
  for (let start = text.indexOf('\xff'); start >= 0; start = text.indexOf('\xff', start + 1)) {
    const stream = text[start + 1];
    let left = start === 0 ? FRAMES_AT_START : FRAMES_BEHIND_JUNK;
    let at = start;
    for (; left > 0 && text[at + 1] === stream && frameLength(text, at) > 7; left--) at += frameLength(text, at);
    const isCut = start === 0 && at >= text.length;
    const layerBits = text.charCodeAt(start + 1) & 6;
    // A run of 0xFF bytes passes for the headers of layer 1.
    if ((left > 0 && !isCut) || (start > 0 && layerBits === 6)) continue;
    if (isCodeNear(text, 0) || isCodeNear(text, start)) break;
    const confidence = left === 0 && start === 0 ? 'certain' : 'likely';
    return {
      mime: layerBits === 0 ? 'aac' : 'mp3',
      extension: ['aac', 'mp3', 'mp2', 'mp1'][layerBits / 2],
      confidence,
    };
  }
  return undefined;
}
