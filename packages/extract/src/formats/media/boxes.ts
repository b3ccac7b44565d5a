// ISO/IEC 14496-12 and QuickTime: the length, date and picture size in the `moov` box.
import type { Metadata } from '../../extraction.js';
import type { ExtractorInput } from '../../extractor.js';
import { latin1, NO_BYTES, slice, u8, u16be, u32be, u64be } from '../shared/bytes.js';
import { utcDate } from '../shared/values.js';

const MAX_BOXES = 4096;
const MAX_MOVIE_BYTES = 64 * 1024 * 1024;
const EPOCH_MS = Date.UTC(1904, 0, 1);
const UNKNOWN_DURATION = 0xffffffff;
const PLACE = /([-+]\d{1,2}\.\d+)([-+]\d{1,3}\.\d+)[-+\d.]*\//;

function headerOf(bytes: Uint8Array, at: number, room: number): { type: string; start: number; size: number } {
  const stated = u32be(bytes, at);
  const start = stated === 1 ? 16 : 8;
  return {
    type: latin1(bytes, at + 4, 4),
    start,
    size: Math.max(start, stated === 1 ? u64be(bytes, at + 8) : stated || room),
  };
}

function boxesIn(bytes: Uint8Array, wanted: string): Uint8Array[] {
  const found: Uint8Array[] = [];
  for (let at = 0, count = 0; at + 8 <= bytes.length && count < MAX_BOXES; count++) {
    const { type, start, size } = headerOf(bytes, at, bytes.length - at);
    if (type === wanted) found.push(slice(bytes, at + start, size - start));
    at += size;
  }
  return found;
}

const boxAt = (bytes: Uint8Array, path: string): Uint8Array =>
  path.split('/').reduce((parent, type) => boxesIn(parent, type)[0] ?? NO_BYTES, bytes);

async function movieOf(input: ExtractorInput): Promise<Uint8Array> {
  for (let at = 0, count = 0; at + 8 <= input.size && count < MAX_BOXES; count++) {
    const { type, start, size } = headerOf(await input.read(at, 16), 0, input.size - at);
    if (type === 'moov')
      return input.read(at + start, Math.min(size - start, MAX_MOVIE_BYTES, input.limits.inputBytes));
    at += size;
  }
  return NO_BYTES;
}

export async function readBoxes(input: ExtractorInput): Promise<Metadata> {
  const movie = await movieOf(input);
  const header = boxAt(movie, 'mvhd');
  const [read, width] = u8(header, 0) === 1 ? [u64be, 8] : [u32be, 4];
  const dateAt = (at: number): string | undefined =>
    read(header, at) ? utcDate(EPOCH_MS + 1000 * read(header, at)) : undefined;
  const fragments = boxAt(movie, 'mvex/mehd');
  const duration = read(header, 8 + 2 * width) || (u8(fragments, 0) === 1 ? u64be : u32be)(fragments, 4);
  const sampleOf = (handler: string): Uint8Array => {
    const track = boxesIn(movie, 'trak').find((it) => latin1(boxAt(it, 'mdia/hdlr'), 8, 4) === handler);
    return boxAt(track ?? NO_BYTES, 'mdia/minf/stbl/stsd');
  };
  const [sample, sound] = [sampleOf('vide'), sampleOf('soun')];
  // AMR is mono whatever its entry says, and QuickTime's version 2 keeps these fields elsewhere.
  const isPlainSound = u16be(sound, 24) < 2;
  const channels = /^sa(mr|wb)$/.test(latin1(sound, 12, 4)) ? 1 : u16be(sound, 32);
  const [, latitude, longitude] =
    PLACE.exec(latin1(boxAt(movie, 'udta/\xa9xyz')) || latin1(boxAt(movie, 'meta'), 0, 8192)) ?? [];
  return {
    durationSeconds: duration && duration !== UNKNOWN_DURATION ? duration / u32be(header, 4 + 2 * width) : undefined,
    created: dateAt(4),
    modified: dateAt(4 + width),
    width: u16be(sample, 40) || undefined,
    height: u16be(sample, 42) || undefined,
    channels: (isPlainSound && channels) || undefined,
    sampleRate: (isPlainSound && u16be(sound, 40)) || undefined,
    latitude: Number(latitude),
    longitude: Number(longitude),
  };
}
