import { bytes, hex, layout, le16, le32, padded, utf16le, zeros } from '#test/bytes';

export const END = 0xfffffffe;
const NONE = 0xffffffff;

/** A string or bytes is a stream; an object is a storage. */
export interface Storage {
  [name: string]: string | Uint8Array | Storage;
}

export interface CompoundOptions {
  classId?: string;
  version?: 3 | 4;
  /** Unused sectors in front; enough of them need a DIFAT. */
  gap?: number;
}

function guid(text: string) {
  const parts = text.split('-').map(hex);
  return bytes(...parts.map((part, index) => (index < 3 ? part.reverse() : part)));
}

const numbers = (list: number[]) => Buffer.from(Uint32Array.from(list).buffer);

/** Sectors with their table of links. A chain runs backwards, so that a reader cannot get by without the table. */
class Sectors {
  readonly links: number[] = [];
  readonly parts: Uint8Array[] = [];

  constructor(readonly size: number) {}

  add(content: Uint8Array) {
    let next = END;
    for (let index = Math.ceil(content.length / this.size) - 1; index >= 0; index--) {
      this.parts.push(padded(this.size, content.subarray(index * this.size, (index + 1) * this.size)));
      next = this.links.push(next) - 1;
    }
    return next;
  }
}

export function compoundFile(root: Storage, { classId, version = 3, gap = 0 }: CompoundOptions = {}) {
  const size = version === 3 ? 512 : 4096;
  const sectors = new Sectors(size);
  const mini = new Sectors(64);
  sectors.add(zeros(gap * size));
  const entryOf = (name: string, kind: number) =>
    layout(128, { 0: utf16le(name), 64: le16(2 * name.length + 2), 66: kind, 68: numbers([NONE, NONE, NONE]) });
  const rootEntry = entryOf('Root Entry', 5);
  const entries = [rootEntry];
  const addTree = (children: [string, Storage[string]][]): number => {
    if (children.length === 0) return NONE;
    const middle = children.length >> 1;
    const [name, value] = children[middle] as [string, Storage[string]];
    const content = typeof value === 'string' || value instanceof Uint8Array ? bytes(value) : undefined;
    const entry = entryOf(name, content ? 2 : 1);
    const id = entries.push(entry) - 1;
    const child = content ? NONE : addTree(Object.entries(value));
    entry.set(numbers([addTree(children.slice(0, middle)), addTree(children.slice(middle + 1)), child]), 68);
    if (content) entry.set(numbers([(content.length < 4096 ? mini : sectors).add(content), content.length]), 116);
    return id;
  };
  rootEntry.set(le32(addTree(Object.entries(root))), 76);
  rootEntry.set(numbers([sectors.add(Buffer.concat(mini.parts)), mini.parts.length * 64]), 116);
  if (classId) rootEntry.set(guid(classId), 80);
  const miniFat = sectors.add(numbers(mini.links));
  const directory = sectors.add(Buffer.concat(entries));

  const slots = size / 4;
  const fatCount = Math.ceil(sectors.links.length / slots);
  const fatSectors = Array.from({ length: fatCount }, (_, index) => sectors.links.length + index);
  const difatStart = sectors.links.length + fatCount;
  const difat: Buffer[] = [];
  for (let at = 109; at < fatCount; at += slots - 1) {
    const next = at + slots - 1 < fatCount ? difatStart + difat.length + 1 : END;
    difat.push(layout(size, { 0: numbers(fatSectors.slice(at, at + slots - 1)), [-4]: le32(next) }));
  }
  const header = layout(size, {
    0: hex('d0cf11e0a1b11ae1'),
    24: bytes(le16(0x3e), le16(version), le16(0xfffe), le16(Math.log2(size)), le16(6)),
    44: numbers([fatCount, directory, 0, 4096, miniFat, 1, difat.length > 0 ? difatStart : END, difat.length]),
    76: numbers(Array.from({ length: 109 }, (_, index) => fatSectors[index] ?? NONE)),
  });
  return Buffer.concat([header, ...sectors.parts, padded(fatCount * size, numbers(sectors.links)), ...difat]);
}

export const streams = (...names: string[]): Storage => Object.fromEntries(names.map((name) => [name, 'x']));
export const numbered = (count: number) => streams(...Array.from({ length: count }, (_, index) => `s${index}`));
export const rootOffset = (file: Buffer) => (file.readUInt32LE(48) + 1) << file.readUInt16LE(30);
