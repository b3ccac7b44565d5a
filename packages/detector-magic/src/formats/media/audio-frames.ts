// Audio streams that have no file header, only frames that each begin with a few sync bits.
import { u8, u16be } from '@filesniff/core';

export interface Framing {
  mime: string;
  /** The length of the frame whose header is at `at`, or 0 if there is no valid header. */
  lengthAt(bytes: Uint8Array, at: number): number;
  /** The header fields that stay the same throughout a stream. */
  streamAt(bytes: Uint8Array, at: number): number;
}

const HEADER_BYTES = 6;

// In units of 8 kbit/s, by the header's bit rate index.
const MPEG1_LAYER1 = [0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 56];
const MPEG1_LAYER2 = [0, 4, 6, 7, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40, 48];
const MPEG1_LAYER3 = [0, 4, 5, 6, 7, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40];
const MPEG2_LAYER1 = [0, 4, 6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 24, 28, 32];
const MPEG2_OTHERS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20];
const MPEG1_BIT_RATES = [MPEG1_LAYER1, MPEG1_LAYER2, MPEG1_LAYER3];
const MPEG1_SAMPLE_RATES = [44_100, 48_000, 32_000];
/** By the version bits: MPEG 2.5, reserved, MPEG-2, MPEG-1. */
const SAMPLE_RATE_DIVISORS = [4, 0, 2, 1];
const MIN_FREE_FRAME = 48;
/** 640 kbit/s at 32 kHz, the most that encoders write. */
const MAX_FREE_FRAME = 2881;

/** 1 to 3; 4 is reserved. */
export const mpegLayerAt = (bytes: Uint8Array, at: number): number => 4 - ((u8(bytes, at + 1) >> 1) & 3);

/** A free-format header gives no length: the frame ends where the same header comes again. */
function freeFrameLength(bytes: Uint8Array, at: number): number {
  const sync = u16be(bytes, at);
  const rates = u8(bytes, at + 2) & 0xfc;
  const end = Math.min(at + MAX_FREE_FRAME, bytes.length - 3);
  for (let next = at + 4; next <= end; next++) {
    if (bytes[next] !== 0xff || u16be(bytes, next) !== sync || (u8(bytes, next + 2) & 0xfc) !== rates) continue;
    return next - at >= MIN_FREE_FRAME ? next - at : 0;
  }
  return 0;
}

function mpegFrameLength(bytes: Uint8Array, at: number): number {
  if (u16be(bytes, at) < 0xffe0) return 0;
  const divisor = SAMPLE_RATE_DIVISORS[(u8(bytes, at + 1) >> 3) & 3];
  const layer = mpegLayerAt(bytes, at);
  const rates = u8(bytes, at + 2);
  const baseRate = MPEG1_SAMPLE_RATES[(rates >> 2) & 3];
  // MPEG 2.5 exists for layer 3 alone.
  if (!divisor || !baseRate || layer === 4 || (divisor === 4 && layer !== 3)) return 0;
  const table = divisor === 1 ? MPEG1_BIT_RATES[layer - 1] : layer === 1 ? MPEG2_LAYER1 : MPEG2_OTHERS;
  const units = table?.[rates >> 4];
  if (!units) return 0;
  const bits = units * 8000 * divisor;
  const padding = (rates >> 1) & 1;
  if (layer === 1) return (Math.floor((12 * bits) / baseRate) + padding) * 4;
  return Math.floor(((layer === 3 && divisor > 1 ? 72 : 144) * bits) / baseRate) + padding;
}

const mpegStream = (bytes: Uint8Array, at: number): number => u16be(bytes, at + 1) & 0x1e0c;

/** ISO/IEC 11172-3, section 2.4.2.3, and ISO/IEC 13818-3 */
export const MPEG_AUDIO: Framing = { mime: 'audio/mpeg', lengthAt: mpegFrameLength, streamAt: mpegStream };

/** The same with a bit rate index of 0, in MPEG-1 and MPEG-2 layer 3. */
export const FREE_MPEG_AUDIO: Framing = {
  mime: 'audio/mpeg',
  lengthAt: (bytes, at) =>
    (u16be(bytes, at) & 0xfff6) === 0xfff2 && u8(bytes, at + 2) < 0x0c ? freeFrameLength(bytes, at) : 0,
  streamAt: mpegStream,
};

const ADTS_HEADER = 7;
const ADTS_SAMPLE_RATES = 13;

/** ISO/IEC 13818-7, section 6.2 */
export const ADTS: Framing = {
  mime: 'audio/aac',
  lengthAt(bytes, at) {
    if ((u16be(bytes, at) & 0xfff6) !== 0xfff0 || ((u8(bytes, at + 2) >> 2) & 15) >= ADTS_SAMPLE_RATES) return 0;
    const length = ((u8(bytes, at + 3) & 3) << 11) | (u16be(bytes, at + 4) >> 5);
    return length > ADTS_HEADER ? length : 0;
  },
  streamAt: (bytes, at) => u16be(bytes, at + 1) & 0xfefc,
};

/** ISO/IEC 14496-3, section 1.7.2 */
export const LOAS: Framing = {
  mime: 'audio/usac',
  lengthAt: (bytes, at) => ((u16be(bytes, at) & 0xffe0) === 0x56e0 ? 3 + (u16be(bytes, at + 1) & 0x1fff) : 0),
  streamAt: () => 0,
};

const AC3_BIT_RATES = [32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384, 448, 512, 576, 640];
const AC3_SAMPLE_RATES = [48_000, 44_100, 32_000];
const LAST_AC3_VERSION = 10;
const EAC3_VERSION = 16;

export const isEnhancedAc3At = (bytes: Uint8Array, at: number): boolean => u8(bytes, at + 5) >> 3 > LAST_AC3_VERSION;

/** ATSC A/52, section 5.3 and annex E. One stream may hold frames of both kinds. */
export const AC3: Framing = {
  mime: 'audio/ac3',
  lengthAt(bytes, at) {
    if (u16be(bytes, at) !== 0x0b77 || u8(bytes, at + 5) >> 3 > EAC3_VERSION) return 0;
    if (isEnhancedAc3At(bytes, at)) return u8(bytes, at + 2) < 0xc0 ? 2 * ((u16be(bytes, at + 2) & 0x7ff) + 1) : 0;
    const codes = u8(bytes, at + 4);
    const sampleRate = AC3_SAMPLE_RATES[codes >> 6];
    const bitRate = AC3_BIT_RATES[(codes & 0x3f) >> 1];
    if (!sampleRate || !bitRate) return 0;
    return 2 * (Math.floor((bitRate * 96_000) / sampleRate) + (sampleRate === 44_100 ? codes & 1 : 0));
  },
  streamAt: () => 0,
};

/** ETSI TS 103 190-1, annex G. The sync word's last bit announces a checksum. */
export const AC4: Framing = {
  mime: 'audio/ac4',
  lengthAt: (bytes, at) =>
    (u16be(bytes, at) & 0xfffe) === 0xac40 ? 4 + u16be(bytes, at + 2) + 2 * (u8(bytes, at + 1) & 1) : 0,
  streamAt: u16be,
};

export interface FrameRun {
  frames: number;
  /** Whether the bytes ran out before a frame could break the run. */
  isCut: boolean;
}

/** Counts up to `wanted` frames of one stream that follow each other from `start`. */
export function frameRun({ lengthAt, streamAt }: Framing, bytes: Uint8Array, start: number, wanted: number): FrameRun {
  const stream = streamAt(bytes, start);
  let frames = 0;
  for (let at = start; frames < wanted; frames++) {
    if (at + HEADER_BYTES > bytes.length) return { frames, isCut: true };
    const length = lengthAt(bytes, at);
    if (length < HEADER_BYTES || streamAt(bytes, at) !== stream) break;
    at += length;
  }
  return { frames, isCut: false };
}
