// [MS-CFB] 2.2 to 2.5: the header, and the tables that link sectors into chains.
import { hasText, type Reading, u16le, u32le } from '@filesniff/core';
import { damaged } from '../content/budget.js';
import { OverlapGuard } from '../content/overlap.js';

const SIGNATURE = '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1';
export const HEADER_BYTES = 512;
export const HEADER_DIFAT_OFFSET = 76;
export const HEADER_DIFAT_SLOTS = 109;
export const ENTRY_BYTES = 128;
export const MINI_SECTOR_BYTES = 64;
export const MINI_STREAM_CUTOFF = 4096;
/** Numbers from here up mark the end of a chain, a free sector or no entry. */
export const FIRST_MARKER = 0xfffffffb;
export const STORAGE = 1;
export const STREAM = 2;
export const ROOT = 5;
/** Where the bytes of a class id are stored, in the order that it is written in. */
export const GUID_BYTE_ORDER: readonly number[] = [3, 2, 1, 0, 5, 4, 7, 6, 8, 9, 10, 11, 12, 13, 14, 15];
const MAX_NAME_BYTES = 64;
const MAX_EXTENT_BYTES = 256 * 1024;

export const isCompoundFile = (head: Uint8Array): boolean => hasText(head, 0, SIGNATURE);

export function nameOf(entry: Uint8Array): string {
  const end = Math.min(u16le(entry, 64), MAX_NAME_BYTES) - 2;
  const units: number[] = [];
  for (let at = 0; at < end; at += 2) units.push(u16le(entry, at));
  return String.fromCharCode(...units);
}

/** A run of bytes in the file. */
export interface Extent {
  offset: number;
  length: number;
}

/** Where the first `size` bytes of some sectors lie, with neighbours joined. */
export function extentsOf(offsets: readonly number[], sectorBytes: number, size: number): Extent[] {
  const extents: Extent[] = [];
  offsets.forEach((offset, index) => {
    const length = Math.min(sectorBytes, size - index * sectorBytes);
    const last = extents.at(-1);
    if (last && last.offset + last.length === offset && last.length < MAX_EXTENT_BYTES) last.length += length;
    else extents.push({ offset, length });
  });
  return extents;
}

/** Whole sectors. Writers may leave off the unused end of the last, which then reads as free. */
export function* readSectors(sectors: readonly number[], sectorBytes: number): Reading<Uint8Array> {
  const bytes = new Uint8Array(sectors.length * sectorBytes).fill(0xff);
  const offsets = sectors.map((sector) => (sector + 1) * sectorBytes);
  let at = 0;
  for (const extent of extentsOf(offsets, sectorBytes, bytes.length)) {
    bytes.set(yield extent, at);
    at += extent.length;
  }
  return bytes;
}

/** The FAT or the mini FAT. */
export class LinkTable {
  readonly #overlap: OverlapGuard;

  /** `count` is the number of sectors that exist. */
  constructor(
    private readonly links: Uint8Array,
    private readonly count: number,
  ) {
    this.#overlap = new OverlapGuard(count);
  }

  /** Up to `maxLength` sectors; fewer if the chain ends, leaves the file or comes back on itself. */
  chainFrom(first: number, maxLength: number = this.count): number[] {
    this.#overlap.check();
    const chain = new Set<number>();
    for (let sector = first; chain.size < maxLength && sector < this.count && !chain.has(sector); ) {
      chain.add(sector);
      sector = sector * 4 < this.links.length ? u32le(this.links, sector * 4) : FIRST_MARKER;
    }
    this.#overlap.claim(chain.size);
    return [...chain];
  }
}

/** No more of the FAT is read than the file has sectors for, whatever the header states. */
export function* readFat(header: Uint8Array, sectorBytes: number, fileBytes: number): Reading<LinkTable> {
  const count = Math.ceil(fileBytes / sectorBytes) - 1;
  const wanted = Math.min(u32le(header, 44), Math.ceil((count * 4) / sectorBytes));
  const sectors: number[] = [];
  const addSlots = (bytes: Uint8Array, start: number, slots: number): void => {
    for (let slot = 0; slot < slots && sectors.length < wanted; slot++) sectors.push(u32le(bytes, start + 4 * slot));
  };
  addSlots(header, HEADER_DIFAT_OFFSET, HEADER_DIFAT_SLOTS);
  // The DIFAT keeps its own links, in the last slot of each sector.
  for (let next = u32le(header, 68); sectors.length < wanted && next < count; ) {
    const difat = yield* readSectors([next], sectorBytes);
    addSlots(difat, 0, sectorBytes / 4 - 1);
    next = u32le(difat, sectorBytes - 4);
  }
  if (sectors.length === 0) throw damaged('the compound file has no allocation table');
  return new LinkTable(yield* readSectors(sectors, sectorBytes), count);
}
