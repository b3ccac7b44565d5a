import { randomBytes } from '../packages/core/src/testing/inputs.js';

const MAX_EDITS = 8;
const MAX_REPEATED_BYTES = 300_000;
const EDGE_VALUES = [0, 1, 0x7f, 0x80, 0xff, 0xffff, 0x7fff_ffff, 0x8000_0000, 0xffff_fffe, 0xffff_ffff];

type Random = (bound: number) => number;
type Mutation = (bytes: Buffer, at: number, random: Random, other: Buffer) => Buffer;

const splice = (bytes: Buffer, at: number, removed: number, added: Uint8Array): Buffer =>
  Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]);

function overwrite(bytes: Buffer, at: number, patch: Buffer): Buffer {
  patch.copy(bytes, at);
  return bytes;
}

/** A length, count or offset field gets an edge value, or points at itself or elsewhere in the file. */
const setField: Mutation = (bytes, at, random) => {
  const field = Buffer.alloc(4);
  field.writeUInt32LE(
    [...EDGE_VALUES, at, bytes.length, random(bytes.length + 1)][random(EDGE_VALUES.length + 3)] ?? 0,
  );
  const sized = field.subarray(0, 1 << random(3));
  return overwrite(bytes, random(2) ? at & ~(sized.length - 1) : at, random(2) ? sized : sized.reverse());
};

const MUTATIONS: readonly Mutation[] = [
  setField,
  setField,
  setField,
  (bytes, at, random) => overwrite(bytes, at, Buffer.of((bytes[at] ?? 0) ^ (1 << random(8)))),
  (bytes, at, random) => overwrite(bytes, at, Buffer.of(random(256))),
  (bytes, at, random, other) => overwrite(bytes, at, other.subarray(random(other.length + 1)).subarray(0, random(64))),
  (bytes, at) => bytes.subarray(0, at),
  (bytes, at, random) => splice(bytes, at, random(32), Buffer.alloc(0)),
  (bytes, at, _, other) => splice(bytes, at, bytes.length, other.subarray(0, MAX_REPEATED_BYTES)),
  // One file after another, and a piece of a file in a second place, is how trailers and revisions are made.
  (bytes, _at, _random, other) => splice(bytes, bytes.length, 0, other.subarray(0, MAX_REPEATED_BYTES)),
  (bytes, at, random) => splice(bytes, random(bytes.length + 1), 0, bytes.subarray(at, at + random(2000))),
  // A run of one piece is what makes chains endless and regular expressions backtrack.
  (bytes, at, random) => {
    const piece = bytes.subarray(at, at + 1 + random(1 << random(7)));
    return piece.length === 0
      ? bytes
      : splice(bytes, at, 0, Buffer.alloc(random(random(4) ? 10_000 : MAX_REPEATED_BYTES), piece));
  },
];

/** The input of one case. The same inputs and seed give the same bytes. */
export function mutate(inputs: readonly Uint8Array[], seed: number): { bytes: Buffer; origin: number } {
  const words = new Uint32Array(randomBytes(512, seed).buffer);
  let next = 0;
  const random: Random = (bound) => (words[next++ % words.length] ?? 0) % Math.max(1, bound);
  const origin = random(inputs.length);
  const other = inputs[random(inputs.length)] as Uint8Array;
  let bytes: Buffer = Buffer.from(inputs[origin] as Uint8Array);
  for (let edits = 1 + random(1 + random(MAX_EDITS)); edits > 0; edits--) {
    // Headers and trailers are where detectors look.
    const distance = random(Math.min(bytes.length, [64, 600, 8192, bytes.length][random(4)] ?? 0));
    const at = random(4) ? distance : Math.max(0, bytes.length - 1 - distance);
    bytes = (MUTATIONS[random(MUTATIONS.length)] as Mutation)(
      bytes,
      at,
      random,
      Buffer.from(other.buffer, other.byteOffset, other.length),
    );
  }
  return { bytes, origin };
}
