// What may follow a picture or a video: padding, further pictures, a motion photo's video and makers' trailers.
import { latin1 } from '@filesniff/core';
import type { Allowance } from '../allowance.js';
import { Fault, foreignData } from '../fault.js';
import type { Input, Walk } from '../input.js';
import { zipAtEnd } from '../marks.js';
import { walkBoxes } from './boxes.js';
import { CANON_MARK, footersReach, isSamsungBlock, liveTagBytes } from './footers.js';
import { walkJpeg } from './jpeg.js';
import type { Announced } from './jpeg-metadata.js';
import { PNG_SIGNATURE, walkPng } from './png.js';

type Walker = (input: Input, allowance: Allowance) => Walk<unknown>;

const LOOK_AHEAD_BYTES = 256;
/** A stretch that no format explains is taken for a script if it is text at either end. */
const TEXT_PROBE_BYTES = 12;
const TEXT = /^[\t\n\r -~]+$/;

/** Moves the cursor back to the start of a further picture or video whose first bytes looked like padding. */
function walkerAt(input: Input, earliest: number): Walker | undefined {
  if (input.shows(PNG_SIGNATURE)) return walkPng;
  for (let back = 0; back <= Math.min(4, input.position - earliest); back++) {
    const walker = input.shows('\xff\xd8\xff', -back)
      ? walkJpeg
      : input.shows('ftyp', 4 - back)
        ? walkBoxes
        : undefined;
    if (!walker) continue;
    input.at -= back;
    return walker;
  }
  return undefined;
}

function* walkFurtherPart(walker: Walker, input: Input, allowance: Allowance): Walk {
  try {
    yield* walker(input, allowance);
  } catch (fault) {
    // It only began like a picture or a video.
    const isImitation = fault instanceof Fault && (fault.code === 'damaged' || fault.code === 'missing-part');
    throw isImitation ? foreignData('after') : fault;
  }
}

const opensAsText = (input: Input): boolean =>
  TEXT.test(latin1(input.bytes, input.at, Math.min(input.end, input.at + TEXT_PROBE_BYTES))) &&
  !input.shows(CANON_MARK);

/** Moves over bytes that no format explains, to the next part that the picture announced. */
function* skipToAnnounced(input: Input, announced: Announced): Walk<boolean> {
  const picture = announced.pictureOffsets.find((offset) => offset > input.position);
  if (picture !== undefined) {
    while (input.position < picture && (yield* input.has(1)))
      input.at += Math.min(picture - input.position, input.available);
    return (yield* input.has(3)) && input.shows('\xff\xd8\xff');
  }
  if (!announced.hasVideo) return false;
  announced.hasVideo = false;
  const start = input.position;
  if (!(yield* input.seek('ftyp')) || input.position - 4 < start) return false;
  input.at -= 4;
  return true;
}

/** Such data may open with a label, but does not end as text does. */
function endsAsMakerData(tail: Uint8Array, length: number): boolean {
  const ending = latin1(tail, Math.max(0, tail.length - Math.min(length, LOOK_AHEAD_BYTES)));
  // biome-ignore lint/suspicious/noControlCharactersInRegex: padding
  const unpadded = ending.replace(/[\0\xff\x1a]+$/, '');
  return !TEXT.test(unpadded.slice(-TEXT_PROBE_BYTES));
}

function* walkParts(input: Input, allowance: Allowance, announced: Announced): Walk {
  for (let partEnd = input.position; yield* input.skipPadding(); partEnd = input.position) {
    yield* input.has(LOOK_AHEAD_BYTES);
    const walker = walkerAt(input, partEnd);
    if (walker) {
      if (walker === walkBoxes) announced.hasVideo = false;
      yield* walkFurtherPart(walker, input, allowance);
      continue;
    }
    const start = input.position;
    // The zeros that open a block of Samsung's were taken for padding.
    const isSamsung = [2, 3].some((back) => isSamsungBlock(input.bytes, input.at - back));
    const isText = opensAsText(input);
    if (!isSamsung && !isText && (yield* skipToAnnounced(input, announced))) continue;
    yield* input.skip(Infinity);
    const tagBytes = liveTagBytes(input.tail);
    const tail = input.tail.subarray(0, input.tail.length - tagBytes);
    const end = input.position - tagBytes;
    if (end <= start || (!isText && footersReach(start, tail, end, isSamsung))) return;
    if (announced.hasMakerData && endsAsMakerData(tail, end - start)) return;
    throw foreignData('after');
  }
}

/** Walks from the end of a picture or video to the end of the file. */
export function* walkTrailer(input: Input, allowance: Allowance, announced: Announced = { pictureOffsets: [] }): Walk {
  try {
    yield* input.screened(walkParts(input, allowance, announced));
  } catch (fault) {
    throw fault instanceof Fault && fault.code === 'foreign-data' ? foreignData('after') : fault;
  }
  if (zipAtEnd(input.tail, input.position)) throw foreignData('inside');
}
