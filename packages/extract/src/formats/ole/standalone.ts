// [MS-CFB], version 4. An embedded document is a storage; written out, it is a file that any extractor can take.
import { NO_BYTES } from '../shared/bytes.js';
import { SIGNATURE, type Storage } from './storage.js';

const SECTOR_BYTES = 4096;
const MINI_SECTOR_BYTES = 64;
const ENTRY_BYTES = 128;
const HEADER_FAT_SLOTS = 109;
const [FAT_SECTOR, END_OF_CHAIN, NONE] = [0xfffffffd, 0xfffffffe, 0xffffffff];
const KIND = { storage: 1, stream: 2, root: 5 };

interface Node {
  name: string;
  kind: number;
  classId: string | undefined;
  content: Uint8Array;
  next: number;
  child: number;
}

/** Contents laid end to end in sectors, with the table that chains them. */
class Sectors {
  readonly parts: Uint8Array[] = [];
  readonly table: number[] = [];

  constructor(private readonly sectorBytes: number) {}

  /** Returns the first sector. */
  add(content: Uint8Array): number {
    const [first, count] = [this.table.length, Math.ceil(content.length / this.sectorBytes)];
    for (let index = 1; index <= count; index++) this.table.push(index < count ? first + index : END_OF_CHAIN);
    this.parts.push(content, new Uint8Array(count * this.sectorBytes - content.length));
    return count > 0 ? first : END_OF_CHAIN;
  }

  get tableBytes(): Uint8Array {
    const bytes = Buffer.alloc(Math.ceil((4 * this.table.length) / SECTOR_BYTES) * SECTOR_BYTES, 0xff);
    this.table.forEach((next, index) => void bytes.writeUInt32LE(next, 4 * index));
    return bytes;
  }
}

/** Each storage's entries make a chain of right siblings, which is a valid if lopsided tree. */
async function nodesOf(root: Storage): Promise<Node[]> {
  const nodeOf = ({ name, classId }: Storage['entry'], kind: number, content = NO_BYTES): Node => ({
    name,
    kind,
    classId,
    content,
    next: NONE,
    child: NONE,
  });
  const nodes = [{ ...nodeOf(root.entry, KIND.root), name: 'Root Entry' }];
  const pending: [Storage, Node][] = [[root, nodes[0] as Node]];
  for (const [storage, parent] of pending) {
    const storages = new Map(storage.storages.map((inner) => [inner.entry, inner]));
    const sorted = storage.entry.children.toSorted(
      (first, second) =>
        second.name.length - first.name.length || (second.name.toUpperCase() < first.name.toUpperCase() ? -1 : 1),
    );
    for (const entry of sorted) {
      const inner = storages.get(entry);
      const node = inner ? nodeOf(entry, KIND.storage) : nodeOf(entry, KIND.stream, await storage.read(entry));
      node.next = parent.child;
      parent.child = nodes.push(node) - 1;
      if (inner) pending.push([inner, node]);
    }
  }
  return nodes;
}

function writeEntry(entry: Buffer, { name, kind, classId, next, child }: Node, start: number, size: number): void {
  entry.writeUInt16LE(entry.write(name, 0, 62, 'utf16le') + 2, 64);
  entry.set([kind, 1], 66);
  [NONE, next, child].forEach((link, index) => void entry.writeUInt32LE(link, 68 + 4 * index));
  entry.write(classId?.replaceAll('-', '') ?? '', 80, 16, 'hex');
  for (const [from, to] of [
    [80, 84],
    [84, 86],
    [86, 88],
  ])
    entry.subarray(from, to).reverse();
  entry.writeUInt32LE(start, 116);
  entry.writeUInt32LE(size, 120);
}

export async function asStandaloneFile(storage: Storage): Promise<Uint8Array> {
  const nodes = await nodesOf(storage);
  const [sectors, miniSectors] = [new Sectors(SECTOR_BYTES), new Sectors(MINI_SECTOR_BYTES)];
  const directory = Buffer.alloc(nodes.length * ENTRY_BYTES);
  nodes.forEach((node, index) => {
    const { length } = node.content;
    const start = (length < SECTOR_BYTES ? miniSectors : sectors).add(node.content);
    if (index > 0) writeEntry(directory.subarray(index * ENTRY_BYTES), node, start, length);
  });
  const miniStream = Buffer.concat(miniSectors.parts);
  writeEntry(directory, nodes[0] as Node, sectors.add(miniStream), miniStream.length);
  const miniTable = miniSectors.tableBytes;
  const [miniTableStart, directoryStart] = [sectors.add(miniTable), sectors.add(directory)];
  const tableStart = sectors.table.length;
  const tableSectors = Math.ceil(tableStart / (SECTOR_BYTES / 4 - 1));
  if (tableSectors > HEADER_FAT_SLOTS) storage.input.reachLimit('unpackedBytes');
  sectors.table.push(...Array<number>(tableSectors).fill(FAT_SECTOR));

  const header = Buffer.alloc(SECTOR_BYTES).fill(0xff, 76, 512);
  header.write(SIGNATURE, 'latin1');
  [0x3e, 4, 0xfffe, 12, 6].forEach((field, index) => void header.writeUInt16LE(field, 24 + 2 * index));
  const fields = [
    ...[Math.ceil(directory.length / SECTOR_BYTES), tableSectors, directoryStart, 0, SECTOR_BYTES],
    ...[miniTableStart, miniTable.length / SECTOR_BYTES, END_OF_CHAIN, 0],
    ...Array.from({ length: tableSectors }, (_, index) => tableStart + index),
  ];
  fields.forEach((field, index) => void header.writeUInt32LE(field, 40 + 4 * index));
  return Buffer.concat([header, ...sectors.parts, sectors.tableBytes]);
}
