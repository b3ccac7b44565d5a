// Tapes, disks and cartridges of the other home computers.
import { type DetectionInput, u8, u16be, u16le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';

const LAST_ST_TRACK = 86;

function checkMsa({ head }: DetectionInput): boolean {
  const sectors = u16be(head, 2);
  return (
    sectors >= 8 &&
    sectors <= 44 &&
    u16be(head, 4) <= 1 &&
    u16be(head, 6) <= u16be(head, 8) &&
    u16be(head, 8) <= LAST_ST_TRACK
  );
}

const MSX_ROM_START = 0x4000;
const MSX_ROM_END = 0xc000;

/** Four entry points, each unused or inside the cartridge, and six reserved bytes. */
function checkMsx({ head }: DetectionInput): boolean {
  const entries = [2, 4, 6, 8].map((at) => u16le(head, at)).filter((address) => address > 0);
  return entries.length > 0 && entries.every((address) => address >= MSX_ROM_START && address < MSX_ROM_END);
}

const MEMO7_CHECKSUM = 0x1a;
const MEMO7_SEED = 0x55;

/** The menu's entry: a space, a title that ends with 04, and the sum that the TO7 tests. */
function checkMemo7({ head }: DetectionInput): boolean {
  const entry = head.subarray(0, MEMO7_CHECKSUM);
  const end = entry.indexOf(4);
  if (end < 4 || entry.subarray(0, end).some((byte) => byte < 0x20 || byte > 0x7e)) return false;
  return entry.reduce((sum, byte) => sum + byte, MEMO7_SEED) % 256 === head[MEMO7_CHECKSUM];
}

export const homeComputerFormats: readonly MagicFormat[] = [
  // The SIO2PC header: the sum of the letters of NICKATARI, then the size of the image and of a sector
  {
    mime: 'application/x-atari-floppy-disk-image',
    description: 'Atari 8-bit disk',
    extensions: ['atr'],
    signature: '96 02',
    check: ({ head }) => [128, 256, 512].includes(u16le(head, 4)) && u8(head, 7) === 0,
  },
  // Atari800, DOC/cart.txt
  {
    mime: 'application/x-atari-cartridge',
    description: 'Atari 8-bit cartridge',
    alsoNamed: ['car'],
    signature: '"CART" 00 00 00',
  },
  {
    mime: 'application/x-atari-tape',
    description: 'Atari 8-bit tape',
    alsoNamed: ['cas'],
    signature: '"FUJI" ?? 00 00 00',
  },
  // Magic Shadow Archiver
  {
    mime: 'application/vnd.msa-disk-image',
    description: 'Atari ST MSA disk',
    alsoNamed: ['msa'],
    signature: '0E 0F 00',
    check: checkMsa,
  },
  // Jean Louis-Guérin, Pasti File Documentation
  {
    mime: 'application/x-atari-stx',
    description: 'Atari ST Pasti disk',
    alsoNamed: ['stx'],
    signature: '"RSY" 00 03 00',
  },
  {
    mime: 'application/x-thomson-sap-image',
    description: 'Thomson disk',
    aliases: ['application/x-sap-file'],
    alsoNamed: ['sap'],
    signature: '?? "SYSTEME D\'ARCHIVAGE PUKALL S.A.P."',
  },
  {
    mime: 'application/x-thomson-cartridge-memo7',
    description: 'Thomson Mémo7 cartridge',
    extensions: ['m7'],
    content: 'sometimes',
    confidence: 'likely',
    priority: -5,
    signature: '20',
    check: checkMemo7,
  },
  // MSX2 Technical Handbook, chapter 5, "Developing Cartridge Software". The header may also lie in a later page.
  {
    mime: 'application/x-msx-rom',
    description: 'MSX ROM',
    extensions: ['msx', 'mx1', 'mx2'],
    alsoNamed: ['rom'],
    content: 'sometimes',
    confidence: 'likely',
    signature: '"AB" ?? ?? ?? ?? ?? ?? ?? ?? 00 00 00 00 00 00',
    check: checkMsx,
  },
  { mime: 'application/x-msx-tape', description: 'MSX tape', alsoNamed: ['cas'], signature: '1F A6 DE BA CC 13 7D 74' },
  {
    mime: 'application/x-amstrad-snapshot',
    description: 'Amstrad CPC snapshot',
    alsoNamed: ['sna'],
    signature: '"MV - SNA"',
  },
  {
    mime: 'application/x-amstrad-cartridge',
    description: 'Amstrad Plus cartridge',
    alsoNamed: ['cpr'],
    signature: '"RIFF" ?? ?? ?? ?? "AMS!"',
  },
  // Unified Emulator Format
  {
    mime: 'application/x-acorn-uef',
    description: 'Acorn tape or emulator state',
    extensions: ['uef'],
    signature: '"UEF File!" 00',
  },
  // https://applesaucefdc.com/woz/reference2/
  {
    mime: 'application/x-apple2-woz',
    description: 'Apple II WOZ disk',
    extensions: ['woz'],
    signature: '"WOZ" ?? FF 0A 0D 0A',
  },
  {
    mime: 'application/x-apple2-2img',
    description: 'Apple II 2IMG disk',
    extensions: ['2mg', '2img'],
    signature: '"2IMG"',
  },
  {
    mime: 'application/x-oric-disk',
    description: 'Oric disk',
    alsoNamed: ['dsk'],
    signature: ['"MFM_DISK"', '"ORICDISK"'],
  },
  // SDCard HxC Floppy Emulator HFE File format
  {
    mime: 'application/x-hfe-floppy-image',
    description: 'HxC floppy disk',
    extensions: ['hfe'],
    aliases: ['application/x-hfe-file'],
    signature: ['"HXCPICFE"', '"HXCHFEV3"'],
  },
  // Jean Louis-Guérin, Interchangeable Preservation Format Documentation
  {
    mime: 'application/x-ipf-disk',
    description: 'Interchangeable Preservation Format disk',
    alsoNamed: ['ipf'],
    signature: '"CAPS" 00 00 00 0C',
  },
];
