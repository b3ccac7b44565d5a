// Tells a stream of audio frames from chance, at the start of a file or some way into it.

import {
  type DetectionInput,
  type Finding,
  findText,
  hasBinaryBytes,
  hasText,
  u8,
  u16be,
  u32be,
} from '@filesniff/core';
import { isForeignAt } from '../../foreign-bytes.js';
import {
  AC3,
  ADTS,
  FREE_MPEG_AUDIO,
  type Framing,
  frameRun,
  isEnhancedAc3At,
  MPEG_AUDIO,
  mpegLayerAt,
} from './audio-frames.js';

const CERTAIN_FRAMES = 3;
const FRAMES_AFTER_JUNK = 4;
const MAX_JUNK_BYTES = 4096;
/** No real frame is this short, so a header that recurs within it is a table of like numbers. */
const RECURRENCE_BYTES = 20;
/** What may pass as a clip that was cut inside its first frame. */
const MIN_CLIP_BYTES = 32;
const MAX_CLIP_BYTES = 3840;
/** The tag of a variable-rate file follows the side information of the first frame. */
const RATE_TAG_WITHIN = 40;
const UTF16_BOM = 0xfffe;
const SYNC_BYTES = 3;

function recurs(bytes: Uint8Array, at: number): boolean {
  const header = u32be(bytes, at) >>> 8;
  for (let next = at + 2; next <= at + RECURRENCE_BYTES; next++) {
    if (bytes[next] === bytes[at] && u32be(bytes, next) >>> 8 === header) return true;
  }
  return false;
}

function findingAt(framing: Framing, bytes: Uint8Array, at: number): Finding {
  if (framing === AC3) {
    const next = at + AC3.lengthAt(bytes, at);
    const isEnhanced = isEnhancedAc3At(bytes, at) || (AC3.lengthAt(bytes, next) > 0 && isEnhancedAc3At(bytes, next));
    return { mime: isEnhanced ? 'audio/eac3' : AC3.mime };
  }
  const { mime } = framing;
  const layer = framing === MPEG_AUDIO ? mpegLayerAt(bytes, at) : 3;
  return layer === 3 ? { mime } : { mime, extension: `mp${layer}`, description: `MPEG layer ${layer} audio` };
}

const hasRateTag = (bytes: Uint8Array): boolean =>
  ['Xing', 'Info', 'VBRI'].some((tag) => findText(bytes, tag, 4, RATE_TAG_WITHIN) >= 0);

/** A stream at the start of a file. The fewer frames there are, the more else has to hold. */
export function checkStream(framing: Framing, { head, complete }: DetectionInput): Finding | undefined {
  const { frames, isCut } = frameRun(framing, head, 0, CERTAIN_FRAMES);
  // ADTS has frames of silence that are as short as that.
  if (frames === 0 || (framing !== ADTS && recurs(head, 0))) return undefined;
  const finding = findingAt(framing, head, 0);
  if (frames === CERTAIN_FRAMES) return finding;
  if (u16be(head, 0) === UTF16_BOM || !hasBinaryBytes(head) || isForeignAt(head, SYNC_BYTES)) return undefined;
  if (framing === MPEG_AUDIO && hasRateTag(head)) return finding;
  if (frames > 1) return { ...finding, confidence: 'likely' };
  const length = framing.lengthAt(head, 0);
  if (hasText(head, length, 'TAG')) return { ...finding, confidence: 'likely' };
  // Runs of FF bytes, as in small negative numbers, read as layer 1.
  const isClip = complete && isCut && head.length >= MIN_CLIP_BYTES && length <= MAX_CLIP_BYTES && u8(head, 1) !== 0xff;
  return isClip ? { ...finding, confidence: length === head.length ? 'likely' : 'guess' } : undefined;
}

export function checkFreeFormat({ head }: DetectionInput): boolean {
  return frameRun(FREE_MPEG_AUDIO, head, 0, CERTAIN_FRAMES).frames === CERTAIN_FRAMES && hasBinaryBytes(head);
}

/** A stream that starts exactly at the first byte, where a tag has already shown that this is audio. */
export function streamBehindTag(bytes: Uint8Array): Finding | undefined {
  for (const framing of [MPEG_AUDIO, ADTS, AC3, FREE_MPEG_AUDIO]) {
    const { frames, isCut } = frameRun(framing, bytes, 0, 2);
    if (frames === 2 || (frames === 1 && isCut && !isForeignAt(bytes, SYNC_BYTES))) return findingAt(framing, bytes, 0);
  }
  return undefined;
}

/** MPEG audio or ADTS after junk, such as the rest of a frame at the start of a recorded broadcast. */
export function findStream(bytes: Uint8Array, frames: number = FRAMES_AFTER_JUNK): Finding | undefined {
  const end = Math.min(MAX_JUNK_BYTES, bytes.length);
  for (let at = bytes.indexOf(0xff); at >= 0 && at < end; at = bytes.indexOf(0xff, at + 1)) {
    if (u8(bytes, at + 1) < 0xe0) continue;
    const layer = mpegLayerAt(bytes, at);
    if (layer === 1) continue;
    const framing = layer === 4 ? ADTS : MPEG_AUDIO;
    if (frameRun(framing, bytes, at, frames).frames < frames || recurs(bytes, at)) continue;
    return { ...findingAt(framing, bytes, at), confidence: 'likely' };
  }
  return undefined;
}
