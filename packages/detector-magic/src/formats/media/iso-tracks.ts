// What the tracks of a movie hold (ISO/IEC 14496-12, sections 8.3 to 8.6).
import { type DetectionInput, latin1, type Reading, u32be, u64be } from '@filesniff/core';
import { BOX_HEADER, BOX_PEEK, boxSize, headerSize } from './iso-boxes.js';
import { ReadWindow } from './read-window.js';

/** `other` is a whole movie with neither picture nor sound. */
export type MovieKind = 'video' | 'audio' | 'other';

const VISUAL_HANDLERS = new Set(['vide', 'auxv', 'pict']);
/** The way from a track to its handler, its references and its sample times. */
const TRACK_BOXES = new Set(['trak', 'tref', 'mdia', 'minf', 'stbl']);
/** Reaches the duration in a version 1 `mdhd` box. */
const TRACK_PEEK = BOX_PEEK + 20;
/** With less sound than this, one picture is a film of one frame. */
const LEAST_SOUND_SECONDS = 0.25;
const MAX_CHAPTER_TRACKS = 4;

/** What the walk has seen so far. A picture track is a cover if it has one sample or holds chapter pictures. */
class Tracks {
  kind: 'audio' | 'other' | undefined = undefined;
  hasPictures = false;
  /** Whether a picture track has yet to show its samples. */
  isPending = false;
  #id = 0;
  #seconds = 0;
  #soundSeconds = 0;
  readonly #chapterIds: number[] = [];

  /** Takes in a box of a track, with its fields from `at` to `end`. Says what is to be done next. */
  see(type: string, bytes: Uint8Array, at: number, end: number): 'video' | 'next-track' | undefined {
    if (type === 'tkhd') this.#id = u32be(bytes, at + (bytes[at] === 1 ? 20 : 12));
    else if (type === 'mdhd')
      this.#seconds =
        bytes[at] === 1 ? u64be(bytes, at + 24) / u32be(bytes, at + 20) : u32be(bytes, at + 16) / u32be(bytes, at + 12);
    else if (type === 'chap') {
      const last = Math.min(end, at + 4 * MAX_CHAPTER_TRACKS);
      for (let id = at; id < last; id += 4) this.#chapterIds.push(u32be(bytes, id));
    } else if (type === 'hdlr' && !this.isPending) return this.#seeHandler(latin1(bytes, at + 8, at + 12));
    else if (type === 'stts' && this.isPending) {
      this.isPending = false;
      return u32be(bytes, at + 4) === 1 && u32be(bytes, at + 8) === 1 ? 'next-track' : 'video';
    }
    return undefined;
  }

  #seeHandler(handler: string): 'next-track' | undefined {
    if (VISUAL_HANDLERS.has(handler)) {
      this.hasPictures = true;
      this.isPending = !this.#chapterIds.includes(this.#id);
    } else this.kind = handler === 'soun' ? 'audio' : (this.kind ?? 'other');
    if (handler === 'soun') this.#soundSeconds = Math.max(this.#soundSeconds, this.#seconds);
    return this.isPending ? undefined : 'next-track';
  }

  /** The answer once the movie has been walked, or as far as it could be. */
  result(isWhole: boolean): MovieKind | undefined {
    if (this.hasPictures && (this.isPending || !isWhole || !(this.#soundSeconds >= LEAST_SOUND_SECONDS)))
      return 'video';
    return isWhole ? this.kind : undefined;
  }
}

/** What the tracks of the `moov` box hold; `undefined` if it is absent, damaged or cut short. */
export function* movieKind(input: DetectionInput): Reading<MovieKind | undefined> {
  const window = new ReadWindow(input.head);
  const tracks = new Tracks();
  let movieEnd: number | undefined;
  let trackEnd = 0;
  let isFragmented = false;
  for (let offset = 0, steps = 0; steps < input.limits.chainLength; steps++) {
    // Fragments may bring any number of further pictures.
    if ((tracks.isPending && offset >= trackEnd) || (isFragmented && tracks.hasPictures)) return 'video';
    if (movieEnd !== undefined && offset >= movieEnd) return tracks.result(true);
    const request = window.missing(offset, TRACK_PEEK);
    if (request) window.fill(request, yield request);
    const { bytes } = window;
    const at = window.indexOf(offset);
    if (at + BOX_HEADER > bytes.length) {
      return tracks.result(movieEnd === Number.POSITIVE_INFINITY && offset === input.size);
    }
    const header = headerSize(bytes, at);
    const size = boxSize(bytes, at);
    if (size < header) return tracks.result(false);
    const type = latin1(bytes, at + 4, at + BOX_HEADER);
    if (movieEnd === undefined ? type === 'moov' : TRACK_BOXES.has(type)) {
      if (type === 'trak') trackEnd = offset + size;
      movieEnd ??= offset + size;
      offset += header;
      continue;
    }
    isFragmented ||= type === 'mvex';
    const next = offset < trackEnd ? tracks.see(type, bytes, at + header, at + size) : undefined;
    if (next === 'video') return next;
    offset = next ? trackEnd : offset + size;
  }
  input.reachLimit('chainLength');
  return tracks.result(false);
}
