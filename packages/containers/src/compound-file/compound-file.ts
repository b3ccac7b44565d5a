// [MS-CFB]: Compound File Binary File Format, versions 3 and 4.
import { concatBytes, type DetectionInput, hasText, type Reading, u8, u16le, u32le } from '@filesniff/core';
import {
  ENTRY_BYTES,
  FIRST_MARKER,
  GUID_BYTE_ORDER,
  HEADER_BYTES,
  HEADER_DIFAT_OFFSET,
  HEADER_DIFAT_SLOTS,
  MINI_SECTOR_BYTES,
  MINI_STREAM_CUTOFF,
  nameOf,
  ROOT,
  STORAGE,
  STREAM,
} from './sectors.js';

const END_OF_CHAIN = 0xfffffffe;
/** Each entry may need reads of its own, so it counts for this many of `limits.entries`. */
const ENTRY_COST = 4;
const NO_BYTES: Uint8Array = new Uint8Array(0);

/** The sectors of a chain, as far as they have been followed. */
type Chain = number[];

/** A stream or storage, as the 128 bytes of its directory entry. */
export type Entry = Uint8Array;

/** Reads the root storage of a compound file, and no more sectors than that takes. */
export class CompoundFile {
  readonly #sectors = new Map<number, Uint8Array>();
  #header: Uint8Array = NO_BYTES;
  #sectorBytes = 0;
  #directory: Chain = [];
  #difat: Chain = [];
  #miniFat: Chain = [];
  #miniStream: Chain = [];

  constructor(private readonly input: DetectionInput) {}

  /** The root's entry; `undefined` if the header is unsound or the directory is out of reach. */
  *open(): Reading<Entry | undefined> {
    const { head } = this.input;
    const header = head.length >= HEADER_BYTES ? head : yield { offset: 0, length: HEADER_BYTES };
    const shift = u16le(header, 30);
    if (header.length < HEADER_BYTES || (shift !== 9 && shift !== 12)) return undefined;
    this.#header = header;
    this.#sectorBytes = 1 << shift;
    this.#directory = [u32le(header, 48)];
    this.#miniFat = [u32le(header, 60)];
    this.#difat = [u32le(header, 68)];
    const root = yield* this.#readChain(this.#directory, 0, ENTRY_BYTES);
    this.#miniStream = [u32le(root, 116)];
    return u8(root, 66) === ROOT ? root : undefined;
  }

  /** The root's own streams and storages by lower-case name. What lies deeper belongs to embedded objects. */
  *childrenOf(root: Entry): Reading<Map<string, Entry>> {
    const children = new Map<string, Entry>();
    const seen = new Set<number>();
    const pending = [u32le(root, 76)];
    // Depth first: neighbours in the tree tend to share a sector.
    for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
      if (id >= FIRST_MARKER || seen.has(id)) continue;
      if (seen.add(id).size * ENTRY_COST > this.input.limits.entries) {
        this.input.reachLimit('entries');
        break;
      }
      const entry = yield* this.#readChain(this.#directory, id * ENTRY_BYTES, ENTRY_BYTES);
      if (entry[66] !== STREAM && entry[66] !== STORAGE) continue;
      children.set(nameOf(entry).toLowerCase(), entry);
      pending.push(u32le(entry, 68), u32le(entry, 72));
    }
    return children;
  }

  /** The first bytes of a stream; `maxBytes` is at most one sector. */
  *startOf(entry: Entry, maxBytes: number): Reading<Uint8Array> {
    const size = entry[66] === STREAM ? u32le(entry, 120) : 0;
    const length = Math.min(size, maxBytes);
    let sector = u32le(entry, 116);
    if (size >= MINI_STREAM_CUTOFF) return yield* this.#readChain([sector], 0, length);
    const parts: Uint8Array[] = [];
    for (let done = 0; done < length && sector < FIRST_MARKER; done += MINI_SECTOR_BYTES) {
      parts.push(yield* this.#readChain(this.#miniStream, sector * MINI_SECTOR_BYTES, MINI_SECTOR_BYTES));
      sector = numberAt(yield* this.#readChain(this.#miniFat, sector * 4, 4), 0);
    }
    return concatBytes(parts).subarray(0, length);
  }

  *#readSector(sector: number): Reading<Uint8Array> {
    if (sector >= FIRST_MARKER) return NO_BYTES;
    const length = this.#sectorBytes;
    const bytes = this.#sectors.get(sector) ?? (yield { offset: (sector + 1) * length, length });
    this.#sectors.set(sector, bytes);
    return bytes;
  }

  /** The range must lie within one sector. */
  *#readChain(chain: Chain, offset: number, length: number): Reading<Uint8Array> {
    const index = Math.floor(offset / this.#sectorBytes);
    const sector = chain[index] ?? (yield* this.#follow(chain, index));
    const start = offset % this.#sectorBytes;
    return (this.#sectors.get(sector) ?? (yield* this.#readSector(sector))).subarray(start, start + length);
  }

  *#follow(chain: Chain, index: number): Reading<number> {
    for (let last = chain.at(-1) as number; chain.length <= index; ) {
      if (last >= FIRST_MARKER) return END_OF_CHAIN;
      if (chain.length > this.input.limits.chainLength) {
        this.input.reachLimit('chainLength');
        return END_OF_CHAIN;
      }
      // The DIFAT keeps its own links, in the last slot of each sector.
      last =
        chain === this.#difat
          ? numberAt(yield* this.#readSector(last), this.#sectorBytes - 4)
          : yield* this.#next(last);
      chain.push(last);
    }
    return chain[index] as number;
  }

  *#next(sector: number): Reading<number> {
    const slots = this.#sectorBytes / 4;
    const fatSector = yield* this.#fatSector(Math.floor(sector / slots));
    return numberAt(this.#sectors.get(fatSector) ?? (yield* this.#readSector(fatSector)), (sector % slots) * 4);
  }

  *#fatSector(index: number): Reading<number> {
    if (index < HEADER_DIFAT_SLOTS) return u32le(this.#header, HEADER_DIFAT_OFFSET + index * 4);
    const slots = this.#sectorBytes / 4 - 1;
    const slot = index - HEADER_DIFAT_SLOTS;
    const offset = Math.floor(slot / slots) * this.#sectorBytes + (slot % slots) * 4;
    return numberAt(yield* this.#readChain(this.#difat, offset, 4), 0);
  }
}

/** A sector number; a link that the file is too short to hold ends its chain. */
function numberAt(bytes: Uint8Array, at: number): number {
  return at + 4 <= bytes.length ? u32le(bytes, at) : END_OF_CHAIN;
}

/** The bytes that stand for a class id such as `00020906-0000-0000-C000-000000000046`, one character each. */
export function storedClassId(classId: string): string {
  const digits = classId.replace(/[{}-]/g, '');
  return String.fromCharCode(...GUID_BYTE_ORDER.map((at) => Number.parseInt(digits.slice(2 * at, 2 * at + 2), 16)));
}

export const hasClassId = (entry: Entry, stored: string): boolean => hasText(entry, 80, stored);
