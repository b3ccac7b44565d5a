// ZX Spectrum tapes, disks and snapshots: https://worldofspectrum.org/faq/reference/formats.htm
import { type DetectionInput, hasText, type Reading, u8, u16be, u16le } from '@filesniff/core';
import type { CheckResult, MagicFormat } from '../../format.js';
import { sizeUpTo } from './size.js';

const TAPE_HEADER_END = 21;

const hasTapeParity = ({ head }: DetectionInput): boolean =>
  head.length >= TAPE_HEADER_END && head.subarray(2, TAPE_HEADER_END).reduce((parity, byte) => parity ^ byte) === 0;

const Z80_BASE_HEADER = 32;
const Z80_PAGE_HEADER = 3;
const Z80_PAGE_BYTES = 0x4000;
const Z80_STORED_PAGE = 0xffff;
/** A page of one repeated byte packs into this many. */
const Z80_SMALLEST_PAGE = 260;
const Z80_MAX_PAGES = 64;

const isFlag = (byte: number): boolean => byte <= 1 || byte === 0xff;

function* checkZ80({ head, size }: DetectionInput): Reading<CheckResult> {
  let offset = Z80_BASE_HEADER + u16le(head, 30);
  const hasRegisters = u16le(head, 8) > 0 && isFlag(u8(head, 27)) && isFlag(u8(head, 28)) && (u8(head, 29) & 3) < 3;
  if (!hasRegisters || head.length < offset) return false;
  if (size === offset) return { confidence: 'likely' };
  for (let pages = 0; pages < Z80_MAX_PAGES; pages++) {
    const page = yield { offset, length: 6 };
    if (hasText(page, 0, '\0\0\0SLT')) return pages > 0 && 'application/x-spectrum-slt';
    const length = u16le(page, 0) === Z80_STORED_PAGE ? Z80_PAGE_BYTES : u16le(page, 0);
    if (length < Z80_SMALLEST_PAGE || length > 2 * Z80_PAGE_BYTES || u8(page, 2) > Z80_MAX_PAGES + 2) return pages > 0;
    offset += Z80_PAGE_HEADER + length;
  }
  return true;
}

const SNA_SIZES = [49_179, 131_103, 147_487];

function* checkSna(input: DetectionInput): Reading<CheckResult> {
  const hasModeAndBorder = u8(input.head, 25) <= 2 && u8(input.head, 26) <= 7;
  return (
    hasModeAndBorder &&
    SNA_SIZES.includes((yield* sizeUpTo(input, Math.max(...SNA_SIZES))) ?? 0) && { confidence: 'likely' }
  );
}

const MGT_SECTOR_MAP = 15;
const MGT_SECTOR_MAP_END = 210;
const MGT_LAST_FILE_TYPE = 20;

/** The first file starts at track 4, sector 1, and its map marks as many sectors as its entry counts. */
function checkMgt({ head }: DetectionInput): boolean {
  const fileType = u8(head, 0) & 0x3f;
  if (fileType === 0 || fileType > MGT_LAST_FILE_TYPE || (u8(head, MGT_SECTOR_MAP) & 1) === 0) return false;
  if (head.length < MGT_SECTOR_MAP_END || head.subarray(1, 11).some((byte) => byte < 0x20)) return false;
  let sectors = 0;
  for (let at = MGT_SECTOR_MAP; at < MGT_SECTOR_MAP_END; at++) {
    for (let bits = u8(head, at); bits > 0; bits >>= 1) sectors += bits & 1;
  }
  return sectors === u16be(head, 11);
}

const MICRODRIVE_CHECKSUM = 14;

/** A sector header: a flag, a number, the cartridge's name and a sum. */
function checkMicrodrive({ head }: DetectionInput): boolean {
  if (head.length <= MICRODRIVE_CHECKSUM || head[1] === 0) return false;
  const header = head.subarray(0, MICRODRIVE_CHECKSUM);
  const isNamed = header.subarray(4).every((byte) => byte >= 0x20 && byte < 0x7f);
  return isNamed && header.reduce((sum, byte) => sum + byte) % 255 === head[MICRODRIVE_CHECKSUM];
}

const TRD_DISK_INFO = 0x8e3;

export const spectrumFormats: readonly MagicFormat[] = [
  // A tape that starts with a header block; one may also start with bare data.
  {
    mime: 'application/x-spectrum-tap',
    description: 'ZX Spectrum tape',
    extensions: ['tap'],
    content: 'sometimes',
    signature: { bytes: '13 00 00 00', mask: 'FF FF FF FC' },
    check: hasTapeParity,
  },
  // TZX Format, revision 1.20
  {
    mime: 'application/x-spectrum-tzx',
    description: 'ZX Spectrum TZX tape',
    extensions: ['tzx'],
    alsoNamed: ['cdt', 'tsx'],
    signature: '"ZXTape!" 1A',
  },
  // http://zxds.raxoft.cz/docs/pzx.txt
  { mime: 'application/x-spectrum-pzx', description: 'ZX Spectrum PZX tape', extensions: ['pzx'], signature: '"PZXT"' },
  {
    mime: 'application/x-spectrum-csw',
    description: 'Compressed square wave tape',
    extensions: ['csw'],
    signature: '"Compressed Square Wave" 1A',
  },
  // Versions 2 and 3 have a zero program counter and then a longer header; version 1 has no mark.
  {
    mime: 'application/x-spectrum-z80',
    description: 'ZX Spectrum Z80 snapshot',
    extensions: ['z80'],
    content: 'sometimes',
    signature: ['17 00', '36 00', '37 00'].map((bytes) => ({ bytes, offset: 30, and: { bytes: '00 00', offset: 6 } })),
    check: checkZ80,
  },
  {
    mime: 'application/x-spectrum-slt',
    description: 'ZX Spectrum snapshot with level data',
    extensions: ['slt'],
    parent: 'application/x-spectrum-z80',
    content: 'sometimes',
  },
  {
    mime: 'application/x-spectrum-sna',
    description: 'ZX Spectrum SNA snapshot',
    extensions: ['sna'],
    content: 'sometimes',
    priority: -5,
    check: checkSna,
  },
  // Spectaculator, The zx-state File Format
  {
    mime: 'application/x-spectrum-szx',
    description: 'ZX Spectrum zx-state snapshot',
    extensions: ['szx'],
    signature: '"ZXST" 01',
  },
  {
    mime: 'application/x-spectrum-rzx',
    description: 'ZX Spectrum input recording',
    extensions: ['rzx'],
    signature: '"RZX!" 00',
  },
  {
    mime: 'application/x-spectrum-hdf',
    description: 'ZX Spectrum hard disk',
    alsoNamed: ['hdf'],
    signature: '"RS-IDE" 1A',
  },
  {
    mime: 'application/x-spectrum-mdr',
    description: 'ZX Microdrive cartridge',
    extensions: ['mdr'],
    content: 'sometimes',
    confidence: 'likely',
    signature: '01 ?? 00 00',
    check: checkMicrodrive,
  },
  // The disk images of the CPCEMU emulator, also used for the Spectrum +3
  {
    mime: 'application/x-spectrum-dsk',
    description: 'ZX Spectrum +3 or Amstrad CPC disk',
    alsoNamed: ['dsk'],
    signature: ['"MV - CPC"', '"EXTENDED CPC DSK"'],
  },
  {
    mime: 'application/x-spectrum-mgt',
    description: 'DISCiPLE or +D disk',
    extensions: ['mgt'],
    alsoNamed: ['img', 'dsk'],
    content: 'sometimes',
    signature: { bytes: '04 01', offset: 13 },
    check: checkMgt,
  },
  {
    mime: 'application/x-spectrum-d80',
    description: 'Didaktik disk',
    extensions: ['d40'],
    alsoNamed: ['d80'],
    signature: { bytes: '"SDOS"', offset: 0xcc },
    check: ({ head }) => head.subarray(0, 0x80).includes(0) && u8(head, 0xd0) === 0,
  },
  {
    mime: 'application/x-spectrum-scl',
    description: 'TR-DOS file archive',
    alsoNamed: ['scl'],
    signature: '"SINCLAIR"',
  },
  // The disk type, a count of files and of free sectors, the TR-DOS mark, and a field of spaces or zeros
  {
    mime: 'application/x-spectrum-trd',
    description: 'TR-DOS disk',
    extensions: ['trd'],
    content: 'sometimes',
    signature: { bytes: '10 ?? ?? ?? 10 00 00', mask: 'F0 00 00 00 FF FF FF', offset: TRD_DISK_INFO },
    check: ({ head }) =>
      u8(head, TRD_DISK_INFO) >= 0x16 &&
      u8(head, TRD_DISK_INFO) <= 0x19 &&
      head[0x800] === 0 &&
      hasText(head, TRD_DISK_INFO + 7, '         '),
  },
];
