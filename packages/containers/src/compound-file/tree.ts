// [MS-CFB] 2.6: the directory, as a tree of storages and streams.
import { type Reading, u8, u16le, u32le, u64le } from '@filesniff/core';
import { type Budget, damaged } from '../content/budget.js';
import {
  ENTRY_BYTES,
  type Extent,
  extentsOf,
  GUID_BYTE_ORDER,
  HEADER_BYTES,
  isCompoundFile,
  LinkTable,
  MINI_SECTOR_BYTES,
  MINI_STREAM_CUTOFF,
  nameOf,
  ROOT,
  readFat,
  readSectors,
  STORAGE,
  STREAM,
} from './sectors.js';

export interface CompoundEntry {
  /** As stored, so it may start with a control character, as `\x05SummaryInformation` does. */
  readonly name: string;
  readonly kind: 'storage' | 'stream';
  /** As the directory states it; 0 for a storage. */
  readonly size: number;
  /** Such as `00020906-0000-0000-C000-000000000046`. */
  readonly classId: string | undefined;
  readonly children: readonly CompoundEntry[];
}

/** The parts of a stream that the file holds. */
interface Layout {
  extents: Extent[];
  isWhole: boolean;
}

function classIdOf(record: Uint8Array): string | undefined {
  if (record.subarray(80, 96).every((byte) => byte === 0)) return undefined;
  const pairs = GUID_BYTE_ORDER.map((at) => (0x100 + u8(record, 80 + at)).toString(16).slice(1).toUpperCase());
  return pairs.join('').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

/** Every storage and stream of a compound file, and where each stream's bytes lie. */
export class CompoundTree {
  readonly root: CompoundEntry;
  /** Every entry below the root, at any depth. */
  readonly entries: CompoundEntry[] = [];
  /** `false` if a link of the directory leads nowhere or to an entry met before. */
  isComplete = true;
  readonly #firstSectors = new Map<CompoundEntry, number>();
  readonly #layouts = new Map<CompoundEntry, Layout>();
  readonly #byName = new Map<CompoundEntry, Map<string, CompoundEntry>>();

  /** Each entry counts towards the budget's `members`. */
  static *read(size: number, budget: Budget): Reading<CompoundTree> {
    const header = yield { offset: 0, length: HEADER_BYTES };
    const shift = u16le(header, 30);
    if (header.length < HEADER_BYTES || !isCompoundFile(header) || (shift !== 9 && shift !== 12)) {
      throw damaged('it has no compound file header');
    }
    const sectorBytes = 1 << shift;
    const fat = yield* readFat(header, sectorBytes, size);
    const readChain = (first: number): Reading<Uint8Array> => {
      const chain = fat.chainFrom(first);
      budget.check('heldBytes', chain.length * sectorBytes);
      return readSectors(chain, sectorBytes);
    };
    const directory = yield* readChain(u32le(header, 48));
    if (directory[66] !== ROOT) throw damaged('the compound file has no root storage');
    const miniStream = fat.chainFrom(u32le(directory, 116));
    const miniCount = (miniStream.length * sectorBytes) / MINI_SECTOR_BYTES;
    const miniFat = new LinkTable(yield* readChain(u32le(header, 60)), miniCount);
    return new CompoundTree(sectorBytes, fat, miniFat, miniStream, directory, budget);
  }

  private constructor(
    private readonly sectorBytes: number,
    private readonly fat: LinkTable,
    private readonly miniFat: LinkTable,
    private readonly miniStream: readonly number[],
    directory: Uint8Array,
    budget: Budget,
  ) {
    const topLevel: CompoundEntry[] = [];
    this.root = this.#entryOf(directory, topLevel);
    const seen = new Set([0]);
    const pending: [id: number, siblings: CompoundEntry[]][] = [[u32le(directory, 76), topLevel]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [id, siblings] = next;
      if (id === 0xffffffff) continue;
      const record = directory.subarray(id * ENTRY_BYTES, (id + 1) * ENTRY_BYTES);
      if (seen.has(id) || (record[66] !== STREAM && record[66] !== STORAGE)) {
        this.isComplete = false;
        continue;
      }
      seen.add(id);
      budget.spend('members', 1);
      const children: CompoundEntry[] = [];
      const entry = this.#entryOf(record, children);
      siblings.push(entry);
      this.entries.push(entry);
      pending.push([u32le(record, 72), siblings], [u32le(record, 68), siblings]);
      if (entry.kind === 'storage') pending.push([u32le(record, 76), children]);
    }
  }

  /** By a path such as `Macros/VBA/dir`, in any letter case. */
  find(path: string, from: CompoundEntry = this.root): CompoundEntry | undefined {
    let entry: CompoundEntry | undefined = from;
    for (const name of path.toLowerCase().split('/')) entry = entry && this.#childrenOf(entry).get(name);
    return entry;
  }

  layoutOf(entry: CompoundEntry): Layout {
    const layout = this.#layouts.get(entry) ?? this.#layOut(entry);
    this.#layouts.set(entry, layout);
    return layout;
  }

  #childrenOf(storage: CompoundEntry): Map<string, CompoundEntry> {
    const children =
      this.#byName.get(storage) ?? new Map(storage.children.map((child) => [child.name.toLowerCase(), child]));
    this.#byName.set(storage, children);
    return children;
  }

  #entryOf(record: Uint8Array, children: CompoundEntry[]): CompoundEntry {
    const kind = record[66] === STREAM ? 'stream' : 'storage';
    // Old writers of version 3 leave rubbish in the upper half of the size.
    const size = kind === 'storage' ? 0 : (this.sectorBytes === HEADER_BYTES ? u32le : u64le)(record, 120);
    const entry: CompoundEntry = { name: nameOf(record), kind, size, classId: classIdOf(record), children };
    this.#firstSectors.set(entry, u32le(record, 116));
    return entry;
  }

  #layOut(entry: CompoundEntry): Layout {
    const { sectorBytes, miniStream } = this;
    const isMini = entry.size < MINI_STREAM_CUTOFF;
    const unit = isMini ? MINI_SECTOR_BYTES : sectorBytes;
    const wanted = Math.ceil(entry.size / unit);
    const chain = (isMini ? this.miniFat : this.fat).chainFrom(this.#firstSectors.get(entry) as number, wanted);
    const offsets = chain.map((sector) => {
      if (!isMini) return (sector + 1) * sectorBytes;
      const at = sector * MINI_SECTOR_BYTES;
      return ((miniStream[Math.floor(at / sectorBytes)] as number) + 1) * sectorBytes + (at % sectorBytes);
    });
    return { extents: extentsOf(offsets, unit, entry.size), isWhole: chain.length === wanted };
  }
}
