// The 8-bit formats are in the VICE manual, "The emulator file formats".
import { type DetectionInput, type Reading, u8, u32be } from '@filesniff/core';
import type { CheckResult, MagicFormat } from '../../format.js';
import { sizeUpTo } from './size.js';

const SECTOR_BYTES = 256;

interface Geometry {
  drive: string;
  sectors: readonly number[];
  /** The sector that holds the disk's header, and the letter of its DOS version. */
  header: number;
  version: string;
}

const GEOMETRIES: readonly Geometry[] = [
  { drive: 'd64', sectors: [683, 768, 802], header: 357, version: 'A' },
  { drive: 'd71', sectors: [1366], header: 357, version: 'A' },
  { drive: 'd81', sectors: [3200], header: 1560, version: 'D' },
  { drive: 'd80', sectors: [2083], header: 1102, version: 'C' },
  { drive: 'd82', sectors: [4166], header: 1102, version: 'C' },
];
/** An image may end with one error code for each sector. */
const BY_SIZE = new Map(
  GEOMETRIES.flatMap((geometry) =>
    geometry.sectors.flatMap((count) =>
      [SECTOR_BYTES, SECTOR_BYTES + 1].map((bytes) => [count * bytes, geometry] as const),
    ),
  ),
);
const LARGEST_IMAGE = Math.max(...BY_SIZE.keys());

/** These images are bare sectors: the size tells the drive, and the header sector confirms it. */
function* checkSectorImage(input: DetectionInput): Reading<CheckResult> {
  const geometry = BY_SIZE.get((yield* sizeUpTo(input, LARGEST_IMAGE)) ?? 0);
  if (!geometry) return false;
  const header = yield { offset: geometry.header * SECTOR_BYTES, length: 3 };
  return (
    u8(header, 0) > 0 &&
    header[2] === geometry.version.charCodeAt(0) &&
    `application/x-commodore-${geometry.drive}-disk`
  );
}

const AMIGA_ROOT_BLOCKS = [0, 880, 1760];
const AMIGA_DISK_SIZES = [901_120, 1_802_240];

function* checkAmigaDisk(input: DetectionInput): Reading<CheckResult> {
  if (AMIGA_ROOT_BLOCKS.includes(u32be(input.head, 8))) return true;
  // Custom boot blocks put code where the root block's number belongs.
  return AMIGA_DISK_SIZES.includes((yield* sizeUpTo(input, Math.max(...AMIGA_DISK_SIZES))) ?? 0);
}

export const commodoreFormats: readonly MagicFormat[] = [
  {
    mime: 'application/x-commodore-tape',
    description: 'Commodore tape',
    extensions: ['t64'],
    alsoNamed: ['tap'],
    signature: ['"C64-TAPE-RAW"', '"C16-TAPE-RAW"', '"C64S tape"', '"C64 tape image"'],
  },
  {
    mime: 'application/x-commodore-crt',
    description: 'Commodore cartridge',
    alsoNamed: ['crt'],
    signature: ['C64', 'C128', 'VIC20', 'PLUS4', 'CBM2'].map((machine) => `"${`${machine} CARTRIDGE`.padEnd(16)}"`),
  },
  {
    mime: 'application/x-commodore-p00',
    description: 'Commodore file in a PC64 wrapper',
    extensions: ['p00'],
    alsoNamed: ['s00', 'u00', 'r00'],
    signature: '"C64File" 00',
  },
  {
    mime: 'application/x-commodore-g64-disk',
    description: 'Commodore 1541 GCR disk',
    extensions: ['g64'],
    signature: '"GCR-1541" 00',
  },
  {
    mime: 'application/x-commodore-g71-disk',
    description: 'Commodore 1571 GCR disk',
    extensions: ['g71'],
    signature: '"GCR-1571" 00',
  },
  {
    mime: 'application/x-commodore-x64-disk',
    description: 'Commodore X64 disk',
    alsoNamed: ['x64'],
    signature: '43 15 41 64',
  },
  {
    mime: 'application/x-commodore-d90-disk',
    description: 'Commodore D9060 or D9090 disk',
    extensions: ['d90'],
    content: 'sometimes',
    signature: '00 01 00 FF 4C ?? 4C ?? 01 00',
  },
  {
    mime: 'application/x-commodore-d64-disk',
    description: 'Commodore 1541 disk',
    extensions: ['d64'],
    content: 'sometimes',
    priority: -4,
    check: checkSectorImage,
  },
  {
    mime: 'application/x-commodore-d71-disk',
    description: 'Commodore 1571 disk',
    extensions: ['d71'],
    content: 'sometimes',
  },
  {
    mime: 'application/x-commodore-d81-disk',
    description: 'Commodore 1581 disk',
    extensions: ['d81'],
    content: 'sometimes',
  },
  {
    mime: 'application/x-commodore-d80-disk',
    description: 'Commodore 8050 disk',
    extensions: ['d80'],
    content: 'sometimes',
  },
  {
    mime: 'application/x-commodore-d82-disk',
    description: 'Commodore 8250 disk',
    extensions: ['d82'],
    content: 'sometimes',
  },
  {
    mime: 'application/x-vice-snapshot',
    description: 'VICE emulator snapshot',
    extensions: ['vsf'],
    signature: '"VICE Snapshot File" 1A',
  },
  // Laurent Clévy, The .ADF (Amiga Disk File) format FAQ. Many games use no file system, and so no mark.
  {
    mime: 'application/x-amiga-disk-format',
    description: 'Amiga disk',
    extensions: ['adf'],
    content: 'sometimes',
    alsoNamed: ['hdf'],
    signature: { bytes: '"DOS" 00', mask: 'FF FF FF F8' },
    check: checkAmigaDisk,
  },
  {
    mime: 'application/x-amiga-extended-adf',
    description: 'Amiga disk with raw tracks',
    alsoNamed: ['adf'],
    signature: ['"UAE--ADF"', '"UAE-1ADF"'],
  },
  {
    mime: 'application/x-amiga-rigid-disk',
    description: 'Amiga hard disk',
    alsoNamed: ['hdf'],
    signature: '"RDSK" 00 00 00 40',
  },
];
