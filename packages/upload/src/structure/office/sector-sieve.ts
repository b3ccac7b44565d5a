import { type ByteSource, u16le, u32le } from '@filesniff/core';
import { ByteCollector } from '@filesniff/core/internal';
import type { Input, Walk } from '../input.js';

const SECTOR_BYTES = 512;
const ENTRY_BYTES = 128;
/** Enough for the tables of a file of 1 GiB. */
const MAX_KEPT_BYTES = 8 * 1024 * 1024;
const FIRST_MARKER = 0xfffffffb;
const MAX_SECTOR_NUMBER = 2 ** 24;
const WORD_SIGNATURE = 0xa5ec;

/** No two sectors link to the same one, but some writers fill a table's end with zeros. */
function holdsLinks(bytes: Uint8Array, start: number): boolean {
  for (let at = start, previous = -1; at < start + SECTOR_BYTES; at += 4) {
    const link = u32le(bytes, at);
    const isFiller = link === 0 && at > start + 4;
    if (link < FIRST_MARKER && !isFiller && (link >= MAX_SECTOR_NUMBER || link === previous)) return false;
    previous = link;
  }
  return true;
}

function holdsEntries(bytes: Uint8Array, start: number): boolean {
  let isUsed = false;
  for (let at = start; at < start + SECTOR_BYTES; at += ENTRY_BYTES) {
    if (u16le(bytes, at + 64) > 64 || (bytes[at + 66] as number) > 5 || (bytes[at + 67] as number) > 1) return false;
    isUsed ||= bytes[at + 66] !== 0 || u32le(bytes, at + 68) >= FIRST_MARKER;
  }
  return isUsed;
}

/**
 * A compound file scatters its tables and its directory, and a stream shows only afterwards where they were. This keeps
 * the sectors that look like them. Missing one is safe, since reading it then counts as a gap in the stream.
 */
export class SectorSieve {
  readonly #kept = new ByteCollector(MAX_KEPT_BYTES);
  /** From a sector's offset in the file to its place among those kept. */
  readonly #places = new Map<number, number>();

  *walk(input: Input): Walk {
    const { bytes } = input;
    for (; this.#kept.length < MAX_KEPT_BYTES; input.at += SECTOR_BYTES) {
      if (input.available < SECTOR_BYTES && !(yield* input.has(SECTOR_BYTES))) return;
      const { at } = input;
      if (!holdsLinks(bytes, at) && !holdsEntries(bytes, at) && u16le(bytes, at) !== WORD_SIGNATURE) continue;
      this.#places.set(input.position, this.#kept.length);
      this.#kept.add(bytes.subarray(at, at + SECTOR_BYTES));
    }
  }

  /** `source`, with the kept sectors filled in. */
  over(source: ByteSource): ByteSource {
    const read: ByteSource['read'] = (offset, length) => this.#read(offset, length) ?? source.read(offset, length);
    return { head: source.head, size: source.size, read };
  }

  #read(offset: number, length: number): Uint8Array | undefined {
    const first = offset - (offset % SECTOR_BYTES);
    for (let sector = first; sector < offset + length; sector += SECTOR_BYTES) {
      if (!this.#places.has(sector)) return undefined;
    }
    const start = (this.#places.get(first) ?? 0) + offset - first;
    return this.#kept.bytes.subarray(start, start + length);
  }
}
