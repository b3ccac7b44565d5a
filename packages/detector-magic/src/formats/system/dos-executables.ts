import { type DetectionInput, hasText, type Reading, u8, u16le, u32le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { isBetween } from '../archives/fields.js';

const DOS = 'application/x-dosexec';
const PE = 'application/vnd.microsoft.portable-executable';
const NE = 'application/x-ms-ne-executable';
const LX = 'application/x-lx-executable';
const PAGE_BYTES = 512;
const DOS_HEADER_BYTES = 28;
const NEW_HEADER_POINTER = 0x3c;

/** The image is at least as long as its header, which holds the relocation table. */
function isDosHeader(head: Uint8Array): boolean {
  const headerBytes = u16le(head, 8) * 16;
  const relocations = u16le(head, 6);
  return (
    head.length >= DOS_HEADER_BYTES &&
    u16le(head, 2) <= PAGE_BYTES &&
    u16le(head, 4) > 0 &&
    headerBytes <= u16le(head, 4) * PAGE_BYTES &&
    (relocations === 0 || u16le(head, 24) + 4 * relocations <= headerBytes)
  );
}

function newHeaderKind(bytes: Uint8Array, at: number): string | undefined {
  if (hasText(bytes, at, 'PE\0\0')) return PE;
  if (hasText(bytes, at, 'LE\0\0') || hasText(bytes, at, 'LX\0\0')) return LX;
  // The linker's version follows.
  return hasText(bytes, at, 'NE') && isBetween(u8(bytes, at + 2), 1, 31) ? NE : undefined;
}

function* kindBeyondHead(offset: number): Reading<string | true> {
  return newHeaderKind(yield { offset, length: 4 }, 0) ?? true;
}

function executableKind({ head }: DetectionInput): boolean | string | Reading<string | true> {
  const offset = u32le(head, NEW_HEADER_POINTER);
  // Windows ignores the rest of the DOS header, so a new header counts whatever that holds.
  if (offset + 4 <= head.length) return newHeaderKind(head, offset) ?? isDosHeader(head);
  return isDosHeader(head) && kindBeyondHead(offset);
}

/** The family whose files begin with a DOS program. */
export const dosExecutableFormats: readonly MagicFormat[] = [
  // https://learn.microsoft.com/en-us/windows/win32/debug/pe-format
  {
    mime: PE,
    description: 'Windows executable or library',
    extensions: ['exe', 'dll', 'ocx', 'cpl', 'efi', 'pyd', 'winmd'],
    aliases: ['application/x-msdownload', 'application/x-winexe'],
    alsoNamed: ['scr', 'ax', 'mui', 'node', 'tlb', 'xll', 'msstyles'],
    parent: DOS,
  },
  // MS-DOS Programmer's Reference, "EXEHEADER"
  {
    mime: DOS,
    description: 'DOS executable',
    extensions: ['exe'],
    aliases: ['application/x-ms-dos-executable', 'application/x-msdos-program'],
    alsoNamed: ['com', 'dll', 'sys', 'drv', 'ovl', 'fon', 'bin'],
    alsoDeclared: [PE],
    signature: '"MZ"',
    check: executableKind,
  },
  // Windows 3.1 SDK, "Executable-File Header Format"
  {
    mime: NE,
    description: '16-bit Windows or OS/2 executable',
    extensions: ['exe'],
    alsoNamed: ['scr', 'vbx', 'cpl'],
    parent: DOS,
  },
  // IBM, "OS/2 16/32-bit Object Module Format and Linear eXecutable Module Format"
  { mime: LX, description: 'Linear executable', extensions: ['exe', 'vxd'], alsoNamed: ['386'], parent: DOS },
];
