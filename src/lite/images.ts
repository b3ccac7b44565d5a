import { type DetectionInput, latin1, type Reading, u16be, u16le, u32be, u32le } from '@filesniff/core';
import { isForeignAt } from './disguise.js';
import { type Answer, likely } from './kinds.js';

/** An animation is announced ahead of the first picture. */
export function* pngKind(input: DetectionInput): Reading<Answer> {
  for (let offset = 8, chunks = 0; chunks < input.limits.chainLength; chunks++) {
    const header = yield { offset, length: 8 };
    const type = latin1(header, 4);
    if (type === 'acTL') return 'apng';
    if (type === 'IDAT' || !/^\w{4}/.test(type)) return 'png';
    offset += 12 + u32be(header, 0);
  }
  input.reachLimit('chainLength');
  return 'png';
}

/** JPEG-LS differs by the marker that follows the application segments and comments (ITU-T T.87, annex C). */
export function jpegKind({ head, complete }: DetectionInput, text: string): Answer {
  let segment = 2;
  let at = 2;
  for (; /^\xff[\xe0-\xef\xfe]/.test(text.slice(at, at + 2)); at += 2 + u16be(head, at + 2)) segment = at;
  const goesOn = head[at] === 0xff || (at >= head.length && !complete && text[segment + 1] === '\xfe');
  if (isForeignAt(text, at + 2) || (!goesOn && isForeignAt(text, segment + 2))) return false;
  return /^\xff[\xf7\xf8]/.test(text.slice(at, at + 2)) ? 'jls' : 'jpg';
}

const TAG = { subfileType: 254, subDirectories: 330, dngVersion: 50706 };
const TIFF_ENTRY_BYTES = 12;
const MAX_TIFF_ENTRIES = 256;

/** A camera's raw file has a preview in its first directory, and the sensor's data in one below that. */
export function* tiffKind({ head, size = Infinity }: DetectionInput, text: string): Reading<Answer> {
  const [u16, u32] = text[0] === 'I' ? [u16le, u32le] : [u16be, u32be];
  // Editors append a new first directory and leave the camera's behind the header, where a prefix still has it.
  const offset = u32(head, 4) < size ? u32(head, 4) : 8;
  const directory = yield { offset, length: 2 + MAX_TIFF_ENTRIES * TIFF_ENTRY_BYTES };
  const values = new Map<number, number>();
  const end = Math.min(directory.length, u16(directory, 0) * TIFF_ENTRY_BYTES);
  for (let at = 2; at < end; at += TIFF_ENTRY_BYTES) values.set(u16(directory, at), u32(directory, at + 8));
  if (values.has(TAG.dngVersion)) return 'dng';
  const maker = values.get(TAG.subfileType) === 1 && values.has(TAG.subDirectories) && /NIKON|SONY/.exec(text)?.[0];
  return maker && !/COOLPIX|DSC-R1\b/.test(text) ? likely(maker === 'SONY' ? 'arw' : 'nef') : 'tif';
}
