// Python's pickletools. From protocol 2 on, a pickle starts with its version; the opcodes behind that must parse.
import { type DetectionInput, type Reading, u8, u32le, u64le } from '@filesniff/core';

/** Other data does not keep to the opcodes for this long. */
const PROOF_OPCODES = 16;
/** A pickle that other data follows must first have shown this many. */
const LEAST_OPCODES = 8;
const LONGEST_LINE = 256;
const STOP = '.';

/** Opcodes by the bytes in their argument. */
const FIXED_ARGUMENTS: readonly (readonly [opcodes: string, bytes: number])[] = [
  ['(012NQRabd}el]ost)u\x81\x85\x86\x87\x88\x89\x8f\x90\x91\x92\x93\x94\x97\x98', 0],
  ['Khq\x82', 1],
  ['M\x83', 2],
  ['Jjr\x84', 4],
  ['G', 8],
];
const FRAME = '\x95';

function lineEnd(bytes: Uint8Array, start: number): number {
  for (let at = start; at < start + LONGEST_LINE && u8(bytes, at) >= 0x0a; at++) if (bytes[at] === 0x0a) return at + 1;
  return Number.NaN;
}

/** Where the next opcode starts; NaN if this is none. */
function skipArgument(bytes: Uint8Array, opcode: string, at: number): number {
  const fixed = FIXED_ARGUMENTS.find(([opcodes]) => opcodes.includes(opcode));
  if (fixed) return at + fixed[1];
  if (opcode === FRAME) return u32le(bytes, at + 4) === 0 ? at + 8 : Number.NaN;
  if ('UC\x8a\x8c'.includes(opcode)) return at + 1 + u8(bytes, at);
  if ('TXB\x8b'.includes(opcode)) return at + 4 + u32le(bytes, at);
  if ('\x8d\x8e\x96'.includes(opcode)) return at + 8 + u64le(bytes, at);
  if (opcode === 'I' || opcode === 'L') return lineEnd(bytes, at);
  return opcode === 'c' ? lineEnd(bytes, lineEnd(bytes, at)) : Number.NaN;
}

export function* isPickle({ size }: DetectionInput): Reading<boolean> {
  let at = 2;
  for (let count = 0; count < PROOF_OPCODES; count++) {
    const bytes = yield { offset: at, length: 2 * LONGEST_LINE + 1 };
    const opcode = String.fromCharCode(u8(bytes, 0));
    if (opcode === STOP) return count > 0 && (at + 1 === size || count >= LEAST_OPCODES);
    at += skipArgument(bytes, opcode, 1);
    if (Number.isNaN(at)) return false;
  }
  return true;
}
