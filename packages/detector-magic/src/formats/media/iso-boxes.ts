// Walks over ISO base media boxes (ISO/IEC 14496-12, section 4.2). Only box headers are read.
import { type DetectionInput, latin1, type Reading, u32be, u64be } from '@filesniff/core';
import { ReadWindow } from './read-window.js';

export const BOX_HEADER = 8;
const LARGE_BOX_HEADER = 16;
/** Reaches the first three fields of a box, whichever header it has. */
export const BOX_PEEK = LARGE_BOX_HEADER + 12;

export const headerSize = (bytes: Uint8Array, at: number): number =>
  u32be(bytes, at) === 1 ? LARGE_BOX_HEADER : BOX_HEADER;

/** Infinite for a box that runs to the end of the file. */
export function boxSize(bytes: Uint8Array, at: number): number {
  const size = u32be(bytes, at);
  if (size === 0) return Number.POSITIVE_INFINITY;
  return size === 1 ? u64be(bytes, at + BOX_HEADER) : size;
}

const FILLER_ATOMS = new Set(['free', 'skip', 'wide', 'junk', 'pnot', 'PICT', 'uuid']);
const MOVIE_CHILDREN = new Set([
  'mvhd',
  'cmov',
  'rmra',
  'mdra',
  'prfl',
  'iods',
  'trak',
  'udta',
  'ctab',
  'clip',
  'free',
]);

/** How far the atoms of a file without a leading `ftyp` bear out that it is a movie. */
export function* findMovie(input: DetectionInput): Reading<'moov' | 'mdat' | 'ftyp' | undefined> {
  const window = new ReadWindow(input.head);
  let found: 'mdat' | undefined;
  for (let offset = 0, steps = 0; steps < input.limits.chainLength; steps++) {
    const request = window.missing(offset, BOX_PEEK);
    if (request) window.fill(request, yield request);
    const { bytes } = window;
    const at = window.indexOf(offset);
    if (at + BOX_HEADER > bytes.length) return found;
    const header = headerSize(bytes, at);
    const size = boxSize(bytes, at);
    const type = latin1(bytes, at + 4, at + BOX_HEADER);
    if (size < header) return found;
    if (type === 'ftyp') return type;
    if (type === 'moov') return MOVIE_CHILDREN.has(latin1(bytes, at + header + 4, at + header + 8)) ? type : found;
    if (type === 'mdat') found = type;
    else if (!FILLER_ATOMS.has(type)) return found;
    offset += size;
  }
  input.reachLimit('chainLength');
  return found;
}
