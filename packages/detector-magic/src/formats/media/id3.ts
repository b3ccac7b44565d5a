// ID3 tag version 2.4.0, Main Structure, section 3. A tag says nothing about the audio behind it.

import { type DetectionInput, type Finding, hasText, latin1, type Reading, u8, u32be } from '@filesniff/core';
import { holdsCode, isCodeNear, isForeignAt, isTextFrom } from '../../foreign-bytes.js';
import type { CheckResult } from '../../format.js';
import { findStream, streamBehindTag } from './audio-streams.js';

const TAG_HEADER = 10;
const HAS_FOOTER = 0x10;
const HAS_EXTENDED_HEADER = 0x40;
const FRAME_ID = /^[A-Z][A-Z\d]{2}$/;
/** What taggers put at the end of a file, which is all that follows where there is no audio yet. */
const CLOSING_TAGS = ['TAG', 'APETAGEX', 'LYRICSBEGIN'];
const PEEK_BYTES = 8192;
/** Enough audio frames behind a tag that holds something, where its stated size is off. */
const FRAMES_BEHIND_TAG = 2;
/** Zeros that some taggers leave outside the size that they declare. */
const MAX_PADDING_BYTES = 512 * 1024;

const MARKS: readonly (readonly [offset: number, mark: string, mime: string])[] = [
  [0, 'fLaC', 'audio/flac'],
  [0, 'MAC ', 'audio/x-ape'],
  [0, 'MPCK', 'audio/x-musepack'],
  [0, 'MP+', 'audio/x-musepack'],
  [0, 'TTA1', 'audio/x-tta'],
  [0, 'TTA2', 'audio/x-tta'],
  [0, 'wvpk', 'audio/wavpack'],
  [0, 'tBaK', 'audio/x-tak'],
  [0, 'OFR ', 'audio/x-optimfrog'],
  [0, 'ajkg', 'application/x-shorten'],
  [0, 'ADIF', 'audio/aac'],
  [0, '#!AMR\n', 'audio/amr'],
  [0, 'OggS', 'audio/ogg'],
  [0, '\x7f\xfe\x80\x01', 'audio/vnd.dts'],
  [0, '\0\0\x01\xba', 'video/mpeg'],
  [4, 'ftyp', 'audio/mp4'],
  [8, 'WAVE', 'audio/wav'],
  [8, 'AIFF', 'audio/x-aiff'],
];

/** The whole length of the tag at the start of `bytes`, or 0 if there is none. */
function tagLength(bytes: Uint8Array): number {
  const version = u8(bytes, 3);
  if (!hasText(bytes, 0, 'ID3') || bytes.length < TAG_HEADER || version < 2 || version > 4) return 0;
  if (bytes[4] === 0xff || u32be(bytes, 6) & 0x80808080) return 0;
  const size = (u8(bytes, 6) << 21) | (u8(bytes, 7) << 14) | (u8(bytes, 8) << 7) | u8(bytes, 9);
  return TAG_HEADER + size + (version === 4 && u8(bytes, 5) & HAS_FOOTER ? TAG_HEADER : 0);
}

function audioAt(bytes: Uint8Array): Finding | string | undefined {
  const [offset = 0, mark = '', mime] = MARKS.find(([at, text]) => hasText(bytes, at, text)) ?? [];
  return streamBehindTag(bytes) ?? (isForeignAt(bytes, offset + mark.length) ? undefined : mime);
}

/** Whether the tag at the start holds anything: a frame, or the extended header that comes before one. */
function hasFrames(head: Uint8Array): boolean {
  if (tagLength(head) === TAG_HEADER) return false;
  return (u8(head, 5) & HAS_EXTENDED_HEADER) !== 0 || FRAME_ID.test(latin1(head, TAG_HEADER, TAG_HEADER + 3));
}

/** The file ends in its tags, or with them. */
function tagsAlone(head: Uint8Array): CheckResult {
  const isCutEarly = head.length < TAG_HEADER + 3;
  if (isForeignAt(head, TAG_HEADER) && (head.length < tagLength(head) || !hasFrames(head))) return false;
  if (!isCutEarly && !hasFrames(head) && head[TAG_HEADER] !== 0) return false;
  return { confidence: 'likely', evidence: 'an ID3 tag, with nothing in reach behind it' };
}

function unknownBehindTags(head: Uint8Array, bytes: Uint8Array): CheckResult {
  if (isCodeNear(bytes, 0)) return false;
  const stream = hasFrames(head) ? findStream(bytes, FRAMES_BEHIND_TAG) : findStream(bytes);
  if (stream) return stream;
  if (CLOSING_TAGS.some((mark) => hasText(bytes, 0, mark)))
    return !holdsCode(bytes, 0, bytes.length) && tagsAlone(head);
  if (!hasFrames(head) || isTextFrom(bytes, 0)) return false;
  return { confidence: 'guess', evidence: 'an ID3 tag, with no known audio behind it' };
}

function leadingZeros(bytes: Uint8Array): number {
  let count = 0;
  while (bytes[count] === 0) count++;
  return count;
}

export function* checkBehindTags(input: DetectionInput): Reading<CheckResult> {
  let offset = tagLength(input.head);
  if (offset === 0) return false;
  let padding = 0;
  for (let steps = 0; steps < input.limits.chainLength; steps++) {
    const bytes = yield { offset, length: PEEK_BYTES };
    if (bytes.length === 0) return tagsAlone(input.head);
    const audio = audioAt(bytes);
    if (audio) return audio;
    const zeros = leadingZeros(bytes);
    const skipped = zeros || tagLength(bytes);
    padding += zeros;
    if (skipped === 0 || padding > MAX_PADDING_BYTES) return unknownBehindTags(input.head, bytes);
    offset += skipped;
  }
  input.reachLimit('chainLength');
  return { confidence: 'guess', evidence: 'ID3 tags without end' };
}
