import { type DetectionInput, hasText, latin1, type Reading, u8, u16le, u32be, u32le } from '@filesniff/core';
import type { CheckResult, MagicFormat } from '../../format.js';
import { cartridgeEnd } from './size.js';

/** The start of the logo that the console compares with its own copy. */
const ADVANCE_LOGO = '24 FF AE 51 69 9A A2 21';
const GAME_BOY_COLOR_FLAG = 0x143;

const COPIER_HEADER = 512;
const SNES_BANK = 0x8000;
const SNES_HEADER = 64;
const SNES_TITLE = 21;

function isSnesHeader(header: Uint8Array): boolean {
  const hasChecksums = (u16le(header, 0x1c) ^ u16le(header, 0x1e)) === 0xffff;
  const romSize = u8(header, 0x17);
  if (!hasChecksums || (u8(header, 0x15) & 0xe0) !== 0x20 || romSize < 5 || romSize > 13) return false;
  return u16le(header, 0x3c) >= SNES_BANK && header.subarray(0, SNES_TITLE).every((byte) => byte === 0 || byte >= 0x20);
}

/** The header ends the first bank or the second, and a copier may have put its own before the dump. */
function* checkSnes({ size }: DetectionInput): Reading<CheckResult> {
  if (size !== undefined && (size < SNES_BANK || size % COPIER_HEADER !== 0)) return false;
  for (const bankEnd of [SNES_BANK, 2 * SNES_BANK]) {
    const bytes = yield { offset: bankEnd - SNES_HEADER, length: COPIER_HEADER + SNES_HEADER };
    if (isSnesHeader(bytes) || isSnesHeader(bytes.subarray(COPIER_HEADER))) return true;
  }
  return false;
}

const LARGEST_VIRTUAL_BOY_ROM = 0x20_0000;
const VIRTUAL_BOY_TRAILER = 0x220;

/** After the title come five zeros, a maker code and a game code. */
function* checkVirtualBoy(input: DetectionInput): Reading<CheckResult> {
  const trailer = yield* cartridgeEnd(input, LARGEST_VIRTUAL_BOY_ROM, VIRTUAL_BOY_TRAILER);
  return trailer && hasText(trailer, 20, '\0\0\0\0\0') && /^[\dA-Z]{2}V[\dA-Z]{2}[EJ]$/.test(latin1(trailer, 25, 31));
}

const WIA_DISC_TYPE = 0x48;
const GCZ_DISC_TYPE = 4;
const GAMECUBE = 'application/x-gamecube-rom';
const WII = 'application/x-wii-rom';

function checkCompressedDisc({ head }: DetectionInput): CheckResult {
  const isGcz = head[0] === 0x01;
  const disc = isGcz ? u32le(head, GCZ_DISC_TYPE) + 1 : u32be(head, WIA_DISC_TYPE);
  const extension = isGcz ? 'gcz' : head[0] === 0x52 ? 'rvz' : 'wia';
  return (disc === 1 || disc === 2) && { mime: disc === 1 ? GAMECUBE : WII, extension };
}

const SWITCH_CARD_SIZES = [0xfa, 0xf8, 0xf0, 0xe0, 0xe1, 0xe2];
const DISC_NAMES = ['iso', 'rvz', 'wia', 'gcz'];

export const nintendoFormats: readonly MagicFormat[] = [
  // https://www.nesdev.org/wiki/INES and https://www.nesdev.org/wiki/UNIF
  {
    mime: 'application/x-nes-rom',
    description: 'NES ROM',
    extensions: ['nes', 'nez', 'unf', 'unif'],
    aliases: ['application/x-nesrom', 'application/x-nintendo-nes-rom'],
    signature: ['"NES" 1A', '"UNIF" ?? 00 00 00'],
  },
  // https://www.nesdev.org/wiki/FDS_disk_format
  {
    mime: 'application/x-fds-disk',
    description: 'Famicom Disk System disk',
    extensions: ['fds'],
    signature: ['01 "*NINTENDO-HVC*"', '"FDS" 1A'],
  },
  // https://snes.nesdev.org/wiki/ROM_header. Some dumps have a wrong checksum.
  {
    mime: 'application/vnd.nintendo.snes.rom',
    description: 'SNES ROM',
    extensions: ['sfc', 'smc'],
    aliases: ['application/x-snes-rom'],
    content: 'sometimes',
    priority: -3,
    check: checkSnes,
  },
  // The first word of the header, in each of the three byte orders that copiers wrote
  {
    mime: 'application/x-n64-rom',
    description: 'Nintendo 64 ROM',
    extensions: ['z64', 'n64', 'v64'],
    signature: ['80 37 12 40', '37 80 40 12', '40 12 37 80'],
  },
  // https://gbdev.io/pandocs/The_Cartridge_Header.html
  {
    mime: 'application/x-gameboy-rom',
    description: 'Game Boy ROM',
    extensions: ['gb', 'sgb'],
    alsoNamed: ['gbc'],
    signature: { bytes: 'CE ED 66 66 CC 0D 00 0B', offset: 0x104 },
    check: ({ head }) => u8(head, GAME_BOY_COLOR_FLAG) < 0x80 || 'application/x-gameboy-color-rom',
  },
  {
    mime: 'application/x-gameboy-color-rom',
    description: 'Game Boy Color ROM',
    extensions: ['gbc', 'cgb'],
    alsoNamed: ['gb'],
  },
  // https://problemkaputt.de/gbatek.htm, "GBA Cartridge Header" and "DS Cartridge Header"
  {
    mime: 'application/x-gba-rom',
    description: 'Game Boy Advance ROM',
    extensions: ['gba', 'agb'],
    signature: { bytes: ADVANCE_LOGO, offset: 4 },
  },
  {
    mime: 'application/vnd.nintendo.nitro.rom',
    description: 'Nintendo DS ROM',
    extensions: ['nds'],
    aliases: ['application/x-nintendo-ds-rom'],
    alsoNamed: ['dsi', 'srl'],
    priority: 1,
    signature: { bytes: ADVANCE_LOGO, offset: 0xc0 },
  },
  // https://www.3dbrew.org/wiki/NCSD, and its pages NCCH, CIA and 3DSX_Format
  {
    mime: 'application/x-nintendo-3ds-rom',
    description: 'Nintendo 3DS ROM',
    extensions: ['cci'],
    alsoNamed: ['3ds'],
    signature: { bytes: '"NCSD"', offset: 0x100 },
  },
  {
    mime: 'application/x-nintendo-3ds-content',
    description: 'Nintendo 3DS content partition',
    extensions: ['cxi', 'cfa'],
    alsoNamed: ['app'],
    signature: { bytes: '"NCCH"', offset: 0x100 },
  },
  {
    mime: 'application/x-nintendo-3ds-cia',
    description: 'Nintendo 3DS installable archive',
    extensions: ['cia'],
    signature: '20 20 00 00 00 00 00 00 00 0A 00 00 50 03 00 00',
  },
  {
    mime: 'application/x-nintendo-3ds-executable',
    description: 'Nintendo 3DS homebrew program',
    extensions: ['3dsx'],
    signature: '"3DSX" ?? 00',
  },
  // https://switchbrew.org/wiki/XCI, and its pages NCA (for PFS0), NRO and NSO
  {
    mime: 'application/x-nintendo-switch-xci',
    description: 'Nintendo Switch game card',
    extensions: ['xci'],
    aliases: ['application/x-nx-xci'],
    signature: { bytes: '"HEAD"', offset: 0x100 },
    check: ({ head }) => SWITCH_CARD_SIZES.includes(u8(head, 0x10d)),
  },
  {
    mime: 'application/x-nintendo-switch-nsp',
    description: 'Nintendo Switch package',
    extensions: ['nsp'],
    aliases: ['application/x-nx-nsp'],
    alsoNamed: ['nsz'],
    signature: '"PFS0" ?? ?? 00 00',
  },
  {
    mime: 'application/x-nintendo-switch-nro',
    description: 'Nintendo Switch relocatable program',
    extensions: ['nro'],
    aliases: ['application/x-nx-nro'],
    signature: { bytes: '"NRO0" 00 00 00 00', offset: 16 },
  },
  {
    mime: 'application/x-nintendo-switch-nso',
    description: 'Nintendo Switch shared object',
    extensions: ['nso'],
    aliases: ['application/x-nx-nso'],
    signature: '"NSO0" 00 00 00 00',
  },
  // Yet Another GameCube Documentation, chapter 13; the second is the kind embedded in demo discs.
  {
    mime: GAMECUBE,
    description: 'GameCube disc',
    extensions: ['gcm'],
    aliases: ['application/x-gamecube-iso-image'],
    alsoNamed: [...DISC_NAMES, 'tgc'],
    signature: [{ bytes: 'C2 33 9F 3D', offset: 28 }, 'AE 0F 38 A2'],
  },
  // https://wiibrew.org/wiki/Wii_disc
  {
    mime: WII,
    description: 'Wii disc',
    extensions: ['wbfs'],
    aliases: ['application/x-wii-iso-image', 'application/x-wbfs', 'application/x-wia'],
    alsoNamed: DISC_NAMES,
    signature: [{ bytes: '5D 1C 9E A3', offset: 24 }, '"WBFS"'],
  },
  // Dolphin, docs/WiaAndRvz.md; these and GCZ hold a disc of either console.
  { mime: WII, signature: ['"WIA" 01', '"RVZ" 01', '01 C0 0B B1'], check: checkCompressedDisc },
  // https://wiibrew.org/wiki/WAD_files
  {
    mime: 'application/x-wii-wad',
    description: 'Wii channel package',
    alsoNamed: ['wad'],
    signature: ['00 00 00 20 "Is" 00 00', '00 00 00 20 "ib" 00 00', '00 00 00 70 "Bk" 00 01'],
  },
  {
    mime: 'application/x-wii-u-wux',
    description: 'Compressed Wii U disc',
    extensions: ['wux'],
    signature: '"WUX0" 2E D0 99 10',
  },
  // Guy Perfect, Virtual Boy Sacred Tech Scroll, "ROM Format". Homebrew often leaves the codes out.
  {
    mime: 'application/x-virtual-boy-rom',
    description: 'Virtual Boy ROM',
    extensions: ['vboy', 'vb'],
    content: 'sometimes',
    priority: -5,
    check: checkVirtualBoy,
  },
  {
    mime: 'application/x-pokemon-mini-rom',
    description: 'Pokémon mini ROM',
    alsoNamed: ['min'],
    signature: { bytes: '"MN"', offset: 0x2100, and: { bytes: '"NINTENDO"', offset: 0x21a4 } },
  },
  {
    mime: 'application/x-nintendo-yaz0',
    description: 'Nintendo Yaz0 compressed data',
    extensions: ['szs', 'yaz0'],
    signature: '"Yaz0"',
  },
  {
    mime: 'application/x-nintendo-u8',
    description: 'Wii U8 archive',
    alsoNamed: ['arc', 'u8', 'app'],
    signature: '55 AA 38 2D 00 00 00 20',
  },
  {
    mime: 'application/x-nintendo-sarc',
    description: 'Nintendo SARC archive',
    extensions: ['sarc'],
    alsoNamed: ['arc', 'pack'],
    signature: ['"SARC" 00 14 FE FF', '"SARC" 14 00 FF FE'],
  },
  {
    mime: 'application/x-nintendo-narc',
    description: 'Nintendo DS archive',
    extensions: ['narc'],
    signature: '"NARC" FE FF',
  },
];
