import { be16, be32, be64, bytes, le16, le32, le64, zeros } from '#test/bytes';

/** By tag: a number, text, a list of offsets, or sub-directories. */
export interface Directory {
  [tag: number]: number | string | number[] | Directory[];
}

export function tiff(first: Directory, { bigEndian = false, big = false, gap = 0, next = 0 } = {}) {
  const [short, long, long8] = bigEndian ? [be16, be32, be64] : [le16, le32, le64];
  const word = big ? long8 : long;
  const wordBytes = big ? 8 : 4;
  const parts: Uint8Array[] = [zeros(gap)];
  let end = 2 * wordBytes + gap;
  const append = (part: Uint8Array) => {
    parts.push(part);
    end += part.length;
    return end - part.length;
  };
  const entry = (tag: number, type: number, count: number, data: Uint8Array) =>
    bytes(
      short(tag),
      short(type),
      word(count),
      data.length > wordBytes ? word(append(data)) : bytes(data, zeros(wordBytes - data.length)),
    );
  const write = (directory: Directory, nextOffset = 0): number => {
    const entries = Object.entries(directory).map(([tag, value]: [string, Directory[number]]) => {
      if (typeof value === 'number') return entry(Number(tag), 3, 1, short(value));
      if (typeof value === 'string') return entry(Number(tag), 2, value.length + 1, bytes(value, 0));
      const offsets = value.map((child) => long(typeof child === 'number' ? child : write(child)));
      return entry(Number(tag), 4, value.length, Buffer.concat(offsets));
    });
    return append(bytes((big ? long8 : short)(entries.length), Buffer.concat(entries), word(nextOffset)));
  };
  const offset = write(first, next);
  return bytes(bigEndian ? 'MM' : 'II', big ? bytes(short(43), short(8), short(0)) : short(42), word(offset), ...parts);
}

export const PICTURE: Directory = { 256: 64, 257: 48, 259: 1, 262: 2, 277: 3 };
export const SENSOR: Directory = { 256: 64, 257: 48, 262: 32803, 277: 1 };

export const raw = (make: string, model = 'Camera', more: Directory = {}, bigEndian = false) =>
  tiff({ ...PICTURE, 271: make, 272: model, 330: [PICTURE, SENSOR], ...more }, { bigEndian });
