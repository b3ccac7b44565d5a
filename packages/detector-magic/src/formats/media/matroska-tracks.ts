// What the tracks of a Matroska or WebM file hold (RFC 9559, sections 5.1.3, 5.1.4 and 10).
import { type DetectionInput, hasText, latin1, type Reading } from '@filesniff/core';
import { ELEMENT_PEEK, elementAt, MAX_NUMBER_BYTES, numberAt, widthAt } from './ebml.js';
import { ReadWindow } from './read-window.js';

const SEGMENT = 0x18538067;
const TRACKS = 0x1654ae6b;
const TRACK_ENTRY = 0xae;
const TRACK_NUMBER = 0xd7;
const TRACK_TYPE = 0x83;
const CODEC_ID = 0x86;
const TAGS = 0x1254c367;
const CLUSTER = 0x1f43b675;
const BLOCK_GROUP = 0xa0;
const BLOCKS = [0xa1, 0xa3];
const VIDEO_TRACK = 1;
const AUDIO_TRACK = 2;
const COMPLEX_TRACK = 3;
const TAG_BYTES = 2048;
/** Some seconds of sound, in which a film would have shown its second picture. */
const COVER_BLOCKS = 256;
/** The tag in which muxers note how long a track lasts, where that is about a second at most. */
const BRIEF_TRACK = /DURATION.{2,20}00:00:0(?:0\.|1\.0)/s;

type Kind = 'video' | 'audio' | 'other';

/** Whether the blocks from `start` on hold sound, and no more than one picture of this track. */
function* hasOnePicture(input: DetectionInput, window: ReadWindow, start: number, track: number): Reading<boolean> {
  let pictures = 0;
  let blocks = 0;
  for (let offset = start, steps = 0; steps < input.limits.chainLength && blocks < COVER_BLOCKS; steps++) {
    const request = window.missing(offset, ELEMENT_PEEK);
    if (request) window.fill(request, yield request);
    const at = window.indexOf(offset);
    const element = elementAt(window.bytes, at);
    if (!element) return pictures === 1 && blocks > 1 && offset === input.size;
    const { id, headerSize, size } = element;
    if (BLOCKS.includes(id)) {
      blocks++;
      const width = widthAt(window.bytes, at + headerSize);
      if (numberAt(window.bytes, at + headerSize, width, 0xff >> width) === track && ++pictures > 1) return false;
    }
    offset += id === CLUSTER || id === BLOCK_GROUP ? headerSize : headerSize + size;
  }
  // A muxer may hold the picture back for longer still.
  return blocks === COVER_BLOCKS;
}

/**
 * A screen recording may also rest on one picture, so a picture track is a cover only if its codec is that of a photo
 * or a tag says that a track is brief, and the blocks then bear that out.
 */
export function* trackKind(input: DetectionInput, start: number): Reading<Kind | undefined> {
  const window = new ReadWindow(input.head);
  let tracksEnd = Number.POSITIVE_INFINITY;
  let kind: Kind | undefined;
  let number = 0;
  let pictureTrack: number | undefined;
  let mayBeCover = false;
  for (let offset = start, steps = 0; steps < input.limits.chainLength; steps++) {
    if (offset >= tracksEnd && pictureTrack === undefined) return kind;
    if (offset >= tracksEnd && kind !== 'audio') return 'video';
    const request = window.missing(offset, ELEMENT_PEEK);
    if (request) window.fill(request, yield request);
    const at = window.indexOf(offset);
    const element = elementAt(window.bytes, at);
    if (!element) return pictureTrack === undefined ? undefined : 'video';
    const { id, headerSize, size } = element;
    const value = at + headerSize;
    if (id === CLUSTER) {
      if (pictureTrack === undefined) return kind;
      return mayBeCover && kind === 'audio' && (yield* hasOnePicture(input, window, offset, pictureTrack))
        ? kind
        : 'video';
    }
    if (id === TRACKS) tracksEnd = offset + headerSize + size;
    else if (id === TRACK_NUMBER) number = numberAt(window.bytes, value, Math.min(size, MAX_NUMBER_BYTES));
    else if (id === CODEC_ID) mayBeCover ||= hasText(window.bytes, value, 'V_MJPEG');
    else if (id === TAGS)
      mayBeCover ||= BRIEF_TRACK.test(latin1(yield { offset, length: Math.min(headerSize + size, TAG_BYTES) }));
    else if (id === TRACK_TYPE) {
      const type = numberAt(window.bytes, value, Math.min(size, MAX_NUMBER_BYTES));
      if (type === COMPLEX_TRACK || (type === VIDEO_TRACK && pictureTrack !== undefined)) return 'video';
      if (type === VIDEO_TRACK) pictureTrack = number;
      else kind = type === AUDIO_TRACK ? 'audio' : (kind ?? 'other');
    }
    offset += id === SEGMENT || id === TRACKS || id === TRACK_ENTRY ? headerSize : headerSize + size;
  }
  input.reachLimit('chainLength');
  return pictureTrack === undefined ? undefined : 'video';
}
