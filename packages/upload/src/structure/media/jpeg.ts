// ITU-T T.81, annex B.
import { u8, u16be } from '@filesniff/core';
import type { Allowance } from '../allowance.js';
import { damaged, missingPart, tooComplex } from '../fault.js';
import type { Input, Walk } from '../input.js';
import { type Announced, noteSegment } from './jpeg-metadata.js';

const START_OF_IMAGE = 0xd8;
const END_OF_IMAGE = 0xd9;
const START_OF_SCAN = 0xda;
const NUMBER_OF_LINES = 0xdc;
const TEMPORARY = 0x01;
/** Writers that miscount a segment leave a few bytes before the next, which decoders pass over. */
const MAX_STRAY_BYTES = 16;
/** A decoder goes over the whole picture for each scan. Progressive files have about ten. */
const MAX_SCANS = 1000;

const isRestart = (marker: number): boolean => marker >= 0xd0 && marker <= 0xd7;
const isFrame = (marker: number): boolean =>
  marker >> 4 === 0xc && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc;

/** Moves to the marker that ends a scan's coded data. */
function* skipCodedData(input: Input): Walk {
  for (;;) {
    if (input.available < 2) yield* input.need(2);
    const { bytes } = input;
    const searched = bytes.subarray(0, input.end - 1);
    for (let at = searched.indexOf(0xff, input.at); at >= 0; at = searched.indexOf(0xff, at + 1)) {
      const next = bytes[at + 1] as number;
      if (next === 0 || next === 0xff || isRestart(next)) continue;
      input.at = at;
      return;
    }
    input.at = searched.length;
  }
}

/** Says what the picture's metadata announces to come after it. */
export function* walkJpeg(input: Input, allowance: Allowance): Walk<Announced> {
  const announced: Announced = { pictureOffsets: [] };
  const { bytes } = input;
  let [width, scans, strayBytes] = [0, 0, 0];
  yield* input.skip(2);
  for (;;) {
    if (input.available < 2) yield* input.need(2);
    const marker = u8(bytes, input.at + 1);
    if (bytes[input.at] !== 0xff || marker === 0xff || marker === 0) {
      const byte = bytes[input.at++];
      if (byte !== 0 && byte !== 0xff && ++strayBytes > MAX_STRAY_BYTES) throw damaged('a segment has no marker');
      continue;
    }
    input.at += 2;
    if (marker === END_OF_IMAGE) break;
    if (marker === TEMPORARY || isRestart(marker)) continue;
    if (marker < 0xc0 || marker === START_OF_IMAGE) throw damaged('it has a marker that is out of place');
    if (input.available < 2) yield* input.need(2);
    const length = u16be(bytes, input.at);
    if (length < 2) throw damaged('a segment has no valid length');
    if (input.available < length) yield* input.need(length);
    const at = input.at + 2;
    input.at += length;
    if (isFrame(marker)) {
      width = u16be(bytes, at + 3);
      if (width === 0 || length !== 8 + 3 * u8(bytes, at + 5)) throw damaged('its frame header is invalid');
      allowance.checkPixels(width, u16be(bytes, at + 1));
    } else if (marker === NUMBER_OF_LINES) allowance.checkPixels(width, u16be(bytes, at));
    else if (marker === START_OF_SCAN) {
      if (width === 0 || length !== 6 + 2 * u8(bytes, at)) throw damaged('a scan has no valid header');
      if (++scans > MAX_SCANS) throw tooComplex('scans');
      yield* skipCodedData(input);
    } else if (length > 8) noteSegment(announced, marker, bytes.subarray(at, input.at), input.base + at);
  }
  if (scans === 0) throw missingPart('picture data');
  return announced;
}
