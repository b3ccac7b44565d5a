// System V Application Binary Interface, chapters 4 and 5.
import { type DetectionInput, hasText, type Reading, u16be, u16le, u32be, u32le, u64be, u64le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';

const ELF = 'application/x-elf';
const EXECUTABLE = 'application/x-executable';
const PIE = 'application/x-pie-executable';
const SHARED_LIBRARY = 'application/x-sharedlib';
const KINDS = [ELF, 'application/x-object', EXECUTABLE, SHARED_LIBRARY, 'application/x-coredump'];

const PT_DYNAMIC = 2;
const PT_INTERP = 3;
const DT_SONAME = 14;
const DT_FLAGS_1 = 0x6ffffffb;
const DF_1_PIE = 0x08000000;
/** Linkers write a dozen or so segments and a few dozen dynamic entries. */
const MAX_SEGMENTS = 64;
const MAX_DYNAMIC_BYTES = 4096;

/** A program that can be loaded anywhere has the same file type as a library; its dynamic section tells them apart. */
function* sharedObjectKind(head: Uint8Array): Reading<string> {
  const isWide = head[4] === 2;
  const [u16, u32, u64] = head[5] === 2 ? [u16be, u32be, u64be] : [u16le, u32le, u64le];
  const word = isWide ? u64 : u32;
  const wordBytes = isWide ? 8 : 4;
  const table = word(head, isWide ? 32 : 28);
  const entryBytes = u16(head, isWide ? 54 : 42);
  const count = Math.min(u16(head, isWide ? 56 : 44), MAX_SEGMENTS);
  let hasInterpreter = false;
  let dynamicEntry: number | undefined;
  for (let index = 0; index < count; index++) {
    const entry = table + index * entryBytes;
    hasInterpreter ||= u32(head, entry) === PT_INTERP;
    if (u32(head, entry) === PT_DYNAMIC) dynamicEntry = entry;
  }
  if (dynamicEntry !== undefined) {
    const length = Math.min(word(head, dynamicEntry + 4 * wordBytes), MAX_DYNAMIC_BYTES);
    const dynamic = yield { offset: word(head, dynamicEntry + wordBytes), length };
    let hasLibraryName = false;
    for (let at = 0; word(dynamic, at) !== 0; at += 2 * wordBytes) {
      const tag = word(dynamic, at);
      if (tag === DT_FLAGS_1 && word(dynamic, at + wordBytes) & DF_1_PIE) return PIE;
      hasLibraryName ||= tag === DT_SONAME;
    }
    if (hasLibraryName) return SHARED_LIBRARY;
  }
  return hasInterpreter ? PIE : SHARED_LIBRARY;
}

function elfKind({ head }: DetectionInput): string | Reading<string> {
  if (hasText(head, 8, 'AI\x01')) return 'application/x-iso9660-appimage';
  if (hasText(head, 8, 'AI\x02')) return 'application/vnd.appimage';
  const kind = KINDS[(head[5] === 2 ? u16be : u16le)(head, 16)] ?? ELF;
  return kind === SHARED_LIBRARY ? sharedObjectKind(head) : kind;
}

export const elfFormats: readonly MagicFormat[] = [
  {
    mime: ELF,
    description: 'ELF binary',
    extensions: ['elf'],
    alsoNamed: ['bin', 'out', 'so', 'o', 'debug', 'mod', 'module', 'node', 'prx', 'axf', 'exe', 'run', 'cgi', 'go'],
    signature: '7F "ELF"',
    check: elfKind,
  },
  { mime: EXECUTABLE, description: 'ELF executable', parent: ELF },
  { mime: PIE, description: 'Position-independent ELF executable', parent: EXECUTABLE },
  { mime: SHARED_LIBRARY, description: 'ELF shared library', extensions: ['so'], parent: ELF },
  {
    mime: 'application/x-object',
    description: 'ELF object file',
    extensions: ['o'],
    alsoNamed: ['obj', 'ko', 'a'],
    parent: ELF,
  },
  {
    mime: 'application/x-coredump',
    description: 'ELF core dump',
    aliases: ['application/x-core'],
    alsoNamed: ['core', 'dump'],
    parent: ELF,
  },
  // https://github.com/AppImage/AppImageSpec: the mark is in the padding of the ELF identification.
  {
    mime: 'application/vnd.appimage',
    description: 'AppImage application',
    extensions: ['appimage'],
    parent: EXECUTABLE,
  },
  {
    mime: 'application/x-iso9660-appimage',
    description: 'AppImage application (type 1)',
    extensions: ['appimage'],
    parent: EXECUTABLE,
  },
];
