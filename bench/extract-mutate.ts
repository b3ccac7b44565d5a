// Mutations that reach a document's own parser: inside the members of a zip, and at the numbers and tags of text.
import { openZip } from 'filesniff/containers';

/** A number below the bound. */
export type Random = (bound: number) => number;

export interface Seed {
  name: string;
  /** A zip's members, or else the one file under the name ''. */
  parts: { name: string; bytes: Buffer }[];
}

const EDGES = [
  0, 1, 2, 7, 8, 0x7f, 0x80, 0xff, 0x100, 0x7fff, 0xffff, 0x10000, 0x7fffffff, 0x80000000, 0xfffffffe, 0xffffffff,
];
const NUMBERS = ['-1', '0', '9', '65536', '1048576', '4294967295', '1e308', '99999999999999999999', 'NaN', '0.5', ''];
const MAX_REPEATS = 2000;
const MAX_GROWTH_BYTES = 200_000;

/** Mulberry32. */
export function randomFrom(seed: number): Random {
  let state = Math.imul(seed, 0x9e3779b1);
  return (bound) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) % Math.max(1, bound);
  };
}

export const pick = <Item>(items: readonly Item[], random: Random): Item => items[random(items.length)] as Item;

async function membersOf(bytes: Buffer): Promise<Seed['parts']> {
  const zip = await openZip(bytes);
  const parts: Seed['parts'] = [];
  for (const entry of zip.entries) parts.push({ name: entry.name, bytes: Buffer.from(await zip.read(entry)) });
  return parts.filter((part) => part.bytes.length > 0 && !/\.(png|jpe?g|gif|[ew]mf)$/.test(part.name));
}

export async function seedOf(name: string, bytes: Buffer): Promise<Seed> {
  const members = bytes.toString('latin1', 0, 2) === 'PK' ? await membersOf(bytes).catch(() => []) : [];
  return { name, parts: members.length > 0 ? members : [{ name: '', bytes }] };
}

function mutateText(text: string, random: Random): string {
  const find = (pattern: RegExp): [number, number] => {
    pattern.lastIndex = random(text.length);
    const match = pattern.exec(text);
    return match ? [match.index, pattern.lastIndex] : [0, 0];
  };
  const kind = random(5);
  const markup = /<[^<>]*>|\{[^{}]{0,40}\}?|\\[a-z]+\d*|\n.*/g;
  const [start, end] = find(kind < 2 ? /-?\d+/g : markup);
  const repeats = Math.min(random(MAX_REPEATS), MAX_GROWTH_BYTES / (end - start + 1));
  const replacements = [
    pick(NUMBERS, random),
    pick(NUMBERS, random),
    '',
    text.slice(...find(markup)),
    text.slice(start, end).repeat(repeats),
  ];
  return text.slice(0, start) + replacements[kind] + text.slice(end);
}

function mutateBinary(bytes: Buffer, random: Random): void {
  // Padding fills much of a compound file, and changes nothing.
  let at = random(bytes.length - 4);
  for (let tries = 0; tries < 20 && (bytes[at] === 0 || bytes[at] === 0xff); tries++) at = random(bytes.length - 4);
  const kind = random(5);
  if (kind === 0) bytes[at] = random(256);
  else if (kind === 1) bytes[at] = (bytes[at] ?? 0) ^ (1 << random(8));
  else if (kind === 2) bytes.writeUInt16LE(pick(EDGES, random) & 0xffff, at);
  else if (kind === 3) bytes.writeUInt32LE(pick(EDGES, random), at);
  else bytes.copy(bytes, random(bytes.length), at, at + random(64));
}

function mutated(original: Buffer, random: Random): Buffer {
  if (original.length < 8 || random(20) === 0) return original.subarray(0, random(original.length));
  if (original.subarray(0, 256).includes(0)) {
    const bytes = Buffer.from(original);
    for (let left = 1 + random(1 << random(8)); left > 0; left--) mutateBinary(bytes, random);
    return bytes;
  }
  let text = original.toString('latin1');
  for (let left = 1 + random(12); left > 0; left--) text = mutateText(text, random);
  return Buffer.from(text, 'latin1');
}

/** Without compression or checksums. */
export function storedZip(parts: Seed['parts']): Buffer {
  const [members, directory]: [Buffer[], Buffer[]] = [[], []];
  let offset = 0;
  for (const part of parts) {
    const [name, local, central] = [Buffer.from(part.name), Buffer.alloc(30), Buffer.alloc(46)];
    local.write('PK\x03\x04\x14');
    for (const at of [18, 22]) local.writeUInt32LE(part.bytes.length, at);
    local.writeUInt16LE(name.length, 26);
    central.write('PK\x01\x02\x14');
    local.copy(central, 6, 4);
    central.writeUInt32LE(offset, 42);
    members.push(local, name, part.bytes);
    directory.push(central, name);
    offset += local.length + name.length + part.bytes.length;
  }
  const end = Buffer.alloc(22);
  end.write('PK\x05\x06');
  for (const at of [8, 10]) end.writeUInt16LE(parts.length, at);
  end.writeUInt32LE(Buffer.concat(directory).length, 12);
  end.writeUInt32LE(offset, 16);
  return Buffer.concat([...members, ...directory, end]);
}

export function mutant({ parts }: Seed, random: Random): Buffer {
  const [first] = parts;
  if (first?.name === '') return mutated(first.bytes, random);
  const targets = [
    pick(parts, random),
    pick(parts, random),
    parts.reduce((most, part) => (part.bytes.length > most.bytes.length ? part : most)),
  ];
  const chosen = targets.slice(0, 1 + random(3));
  const zip = storedZip(
    parts.map((part) => (chosen.includes(part) ? { ...part, bytes: mutated(part.bytes, random) } : part)),
  );
  return random(30) === 0 ? mutated(zip, random) : zip;
}
