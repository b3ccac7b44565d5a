import { type DetectionInput, u8, u16be, u16le, u32le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { everyByte, isBetween, isPrintable } from '../archives/fields.js';

const COFF_HEADER_BYTES = 20;
const COFF_SECTION_BYTES = 40;
const BIG_OBJECT = '00 00 FF FF 02 00 ?? ?? ?? ?? ?? ?? C7 A1 BA D1 EE BA A9 4B';

/** A section's name is printable and padded with NULs. */
function hasSectionName(head: Uint8Array, at: number): boolean {
  return (
    isPrintable(u8(head, at)) &&
    isPrintable(u8(head, at + 1)) &&
    everyByte(head, at, at + 8, (byte) => byte === 0 || isPrintable(byte))
  );
}

function isCoffHeader({ head, size }: DetectionInput): boolean {
  if (head[0] === 0 && head[1] === 0) return true;
  const sections = u16le(head, 2);
  const optionalBytes = u16le(head, 16);
  const tableEnd = COFF_HEADER_BYTES + optionalBytes + sections * COFF_SECTION_BYTES;
  const symbols = u32le(head, 8);
  const hasSoundSymbols = symbols === 0 || isBetween(symbols, tableEnd, size ?? 2 ** 31);
  return (
    sections > 0 &&
    (optionalBytes === 0 || optionalBytes === 28) &&
    hasSoundSymbols &&
    hasSectionName(head, COFF_HEADER_BYTES + optionalBytes)
  );
}

function isXcoffHeader({ head }: DetectionInput): boolean {
  const table = (head[1] === 0xf7 ? 24 : 20) + u16be(head, 16);
  return isBetween(u16be(head, 2), 1, 255) && head[table] === 0x2e && hasSectionName(head, table);
}

/** The header record holds one counted name and a checksum; a comment or a list of names follows. */
function isOmfHeader({ head }: DetectionInput): boolean {
  const length = u16le(head, 1);
  const next = u8(head, 3 + length);
  return (
    length > 2 &&
    length === u8(head, 3) + 2 &&
    (next === 0x88 || next === 0x96) &&
    everyByte(head, 4, 2 + length, isPrintable)
  );
}

/** What compilers, linkers and profilers write, other than ELF, Mach-O and the DOS family. */
export const objectFileFormats: readonly MagicFormat[] = [
  // The PE format's "COFF File Header": x86, x64, ARM64, ARM, Thumb-2 and Itanium; then /bigobj.
  {
    mime: 'application/x-coff',
    description: 'COFF object file',
    alsoNamed: ['obj', 'o', 'exp', 'coff', 'syso'],
    signature: ['4C 01', '64 86', '64 AA', 'C0 01', 'C4 01', '00 02', BIG_OBJECT],
    check: isCoffHeader,
  },
  // IBM AIX Files Reference, "XCOFF Object File Format"
  {
    mime: 'application/x-xcoff',
    description: 'XCOFF object file',
    alsoNamed: ['o', 'so'],
    signature: ['01 DF', '01 F7'],
    check: isXcoffHeader,
  },
  // TIS, "Relocatable Object Module Format (OMF) Specification"
  {
    mime: 'application/x-omf',
    description: 'OMF object file',
    alsoNamed: ['obj', 'o'],
    signature: '80 ?? 00',
    check: isOmfHeader,
  },
  // Apple, "Mac OS Runtime Architectures", chapter 8
  {
    mime: 'application/x-pef-executable',
    description: 'Classic Mac OS executable',
    alsoNamed: ['pef'],
    signature: '"Joy!peff"',
  },
  // https://llvm.org/docs/PDB/MsfFile.html, the older container, and .NET's Portable PDB
  {
    mime: 'application/x-ms-pdb',
    description: 'Microsoft program database',
    extensions: ['pdb'],
    signature: [
      '"Microsoft C/C++ MSF 7.00" 0D 0A 1A "DS"',
      '"Microsoft C/C++ program database 2.00" 0D 0A 1A "JG"',
      { bytes: '"BSJB" 01 00 01 00', and: { offset: 16, bytes: '"PDB v"' } },
    ],
  },
  // Microsoft, "Resource File Formats": an empty entry comes first.
  {
    mime: 'application/x-ms-resource',
    description: 'Windows compiled resources',
    alsoNamed: ['res'],
    signature: '00 00 00 00 20 00 00 00 FF FF 00 00 FF FF 00 00',
  },
  {
    mime: 'application/x-ms-typelib',
    description: 'COM type library',
    alsoNamed: ['tlb', 'olb'],
    signature: '"MSFT" 02 00 01 00',
  },
  // .NET's ResourceReader
  {
    mime: 'application/x-dotnet-resources',
    description: '.NET compiled resources',
    alsoNamed: ['resources'],
    signature: 'CE CA EF BE 01 00 00 00',
  },
  // GObject Introspection's gitypelib-internal.h
  {
    mime: 'application/x-gobject-typelib',
    description: 'GObject type library',
    extensions: ['typelib'],
    signature: '"GOBJ" 0A "METADATA" 0D 0A 1A',
  },
  {
    mime: 'application/x-precompiled-header',
    description: 'Precompiled C or C++ header',
    extensions: ['gch'],
    alsoNamed: ['pch', 'pcm'],
    signature: ['"gpch" ?? "01"', '"CPCH" 01', '"VCPCH0" 00'],
  },
  // GCC's gcov-io.h, in either byte order
  {
    mime: 'application/x-gcov-notes',
    description: 'Gcov notes',
    extensions: ['gcno'],
    signature: ['"oncg"', '"gcno"'],
  },
  {
    mime: 'application/x-gcov-data',
    description: 'Gcov counts',
    extensions: ['gcda'],
    signature: ['"adcg"', '"gcda"'],
  },
  // rustc_metadata's METADATA_HEADER
  {
    mime: 'application/x-rust-metadata',
    description: 'Rust crate metadata',
    extensions: ['rmeta'],
    signature: '"rust" 00 00 00',
  },
  // dyld's dyld_cache_format.h
  { mime: 'application/x-dyld-cache', description: 'Apple shared library cache', signature: '"dyld_v1 "' },
];
