import { be32, bytes, hex, type Part, padded } from '#test/bytes';

export const repeated = (part: Uint8Array, count: number) => Buffer.alloc(part.length * count, part);

export function box(type: string, ...parts: Part[]) {
  const body = bytes(...parts);
  return bytes(be32(8 + body.length), type, body);
}

export const ftyp = (major: string, ...compatible: string[]) => box('ftyp', major, be32(0), ...compatible);

export const moov = (...handlers: string[]) =>
  box(
    'moov',
    box('mvhd', padded(100)),
    ...handlers.map((handler) =>
      box(
        'trak',
        box('tkhd', padded(84)),
        box('mdia', box('mdhd', padded(24)), box('hdlr', padded(8), handler, padded(13))),
      ),
    ),
  );

/** A frame of `length` bytes: the header, given in hex, then zeros. */
export const frames = (header: string, length: number, count: number) => repeated(padded(length, hex(header)), count);

/** 128 kbit/s at 44.1 kHz */
export const mp3Frames = (count: number) => frames('FF FB 90 64', 417, count);
export const adtsFrames = (count: number) => frames('FF F1 50 80 20 1F FC', 256, count);

export const id3 = (size: number, version = 3, flags = 0) =>
  padded(
    10 + size,
    'ID3',
    version,
    0,
    flags,
    [21, 14, 7, 0].map((shift) => (size >> shift) & 0x7f),
  );
