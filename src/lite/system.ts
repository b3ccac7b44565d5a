import { type DetectionInput, hasText, type Reading, u8, u16le, u32le } from '@filesniff/core';
import type { Answer } from './kinds.js';

const DOS_PAGE_BYTES = 512;

export function* dosKind({ head }: DetectionInput): Reading<Answer> {
  if (hasText(yield { offset: u32le(head, 0x3c), length: 4 }, 0, 'PE\0\0')) return 'exe';
  return u16le(head, 2) <= DOS_PAGE_BYTES && u16le(head, 4) > 0 && 'application/x-dosexec';
}

const PT_DYNAMIC = 2;
const PT_INTERP = 3;
const MAX_SEGMENTS = 64;
const MAX_DYNAMIC_BYTES = 4096;
const DT_SONAME = 14;
const DT_FLAGS_1 = 0x6ffffffb;
const DF_1_PIE = 0x08000000;

/** A program that can be loaded anywhere has the file type of a library. The file is little-endian. */
function* sharedObjectKind(head: Uint8Array): Reading<string> {
  const isWide = head[4] === 2;
  const [table, entryBytes, wordBytes] = isWide ? [u32le(head, 32), 56, 8] : [u32le(head, 28), 32, 4];
  let hasLoader = false;
  let hasLibraryName = false;
  for (let index = 0; index < Math.min(u16le(head, isWide ? 56 : 44), MAX_SEGMENTS); index++) {
    const entry = table + index * entryBytes;
    hasLoader ||= u32le(head, entry) === PT_INTERP;
    if (u32le(head, entry) !== PT_DYNAMIC) continue;
    const dynamic = yield { offset: u32le(head, entry + wordBytes), length: MAX_DYNAMIC_BYTES };
    for (let at = 0; u32le(dynamic, at) !== 0; at += 2 * wordBytes) {
      if (u32le(dynamic, at) === DT_FLAGS_1 && u32le(dynamic, at + wordBytes) & DF_1_PIE) return 'pie-executable';
      hasLibraryName ||= u32le(dynamic, at) === DT_SONAME;
    }
  }
  return hasLoader && !hasLibraryName ? 'pie-executable' : 'sharedlib';
}

export function* elfKind({ head }: DetectionInput): Reading<Answer> {
  // An AppImage marks itself in the padding.
  const fileType = hasText(head, 8, 'AI') ? 0 : u8(head, head[5] === 2 ? 17 : 16);
  const shared = fileType === 3 && head[5] === 1 ? yield* sharedObjectKind(head) : 'elf';
  return `application/x-${['elf', 'object', 'executable', shared, 'coredump'][fileType] ?? 'elf'}`;
}

const MACH_O_KINDS: Record<number, string> = { 1: '-object', 2: '-executable', 6: '-dylib' };

export const machOKind = ({ head }: DetectionInput): Answer =>
  `application/x-mach-o${MACH_O_KINDS[head[head[0] === 0xfe ? 15 : 12] ?? 0] ?? ''}`;

const TAR_HEADER_BYTES = 512;
const CHECKSUM = 148;

/** Old archives have no mark, only a checksum, in which its own field counts as spaces. */
export function tarKind({ head }: DetectionInput, text: string): Answer {
  const sum = head
    .subarray(0, TAR_HEADER_BYTES)
    .reduce((total, byte, at) => total + (at >= CHECKSUM && at < CHECKSUM + 8 ? 0x20 : byte), 0);
  return (text.startsWith('ustar', 257) || sum === Number.parseInt(text.slice(CHECKSUM, CHECKSUM + 8), 8)) && 'tar';
}
