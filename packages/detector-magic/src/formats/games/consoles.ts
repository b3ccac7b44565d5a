// Cartridges, discs and programs of consoles other than Nintendo's.
import { type DetectionInput, hasText, latin1, type Reading, u8, u32be } from '@filesniff/core';
import type { CheckResult, MagicFormat, Signature } from '../../format.js';
import { cartridgeEnd } from './size.js';

const SEGA_SYSTEM = 0x100;
const CARTRIDGE_NAMES = ['bin', 'rom'];
const DISC_NAMES = ['iso', 'bin', 'img'];

function checkSegaSystem({ head }: DetectionInput): CheckResult {
  const system = latin1(head, SEGA_SYSTEM, SEGA_SYSTEM + 16);
  if (system.includes('32X')) return 'application/x-genesis-32x-rom';
  if (system.includes('PICO')) return 'application/x-sega-pico-rom';
  // Before the header lie the 68000's vectors; the program starts at an even address in the cartridge.
  return /^ ?SEGA[ _]?(?:MEGA|GENESIS|SSF|EVERDRIVE|TERA)/.test(system) || (u32be(head, 4) & 0xffc00001) === 0;
}

const MASTER_SYSTEM_HEADERS = [0x7ff0, 0x81f0, 0x3ff0, 0x1ff0];
const FIRST_GAME_GEAR_REGION = 5;

function* checkMasterSystem({ size }: DetectionInput): Reading<CheckResult> {
  if (size !== undefined && size % 512 !== 0) return false;
  for (const offset of MASTER_SYSTEM_HEADERS) {
    const header = yield { offset, length: 16 };
    if (hasText(header, 0, 'TMR SEGA'))
      return u8(header, 15) >> 4 < FIRST_GAME_GEAR_REGION || 'application/x-gamegear-rom';
  }
  return false;
}

/** A disc's first sector, with or without the 16 bytes of sync and address that a raw dump keeps. */
const bootSector = (...marks: string[]): Signature[] =>
  marks.flatMap((mark) => [`"${mark}"`, { bytes: `"${mark}"`, offset: 16 }]);

const MEGABIT = 0x2_0000;
/** By the footer's size code. */
const WONDERSWAN_MEGABITS = [1, 2, 4, 8, 16, 24, 32, 48, 64, 128];
const FAR_JUMP = 0xea;

/** The footer is a jump to the program, then the maker, the console and the cartridge's own size. */
function* checkWonderSwan(input: DetectionInput): Reading<CheckResult> {
  // The larger cartridges are not worth holding back a whole stream for.
  const footer = yield* cartridgeEnd(input, input.size === undefined ? 16 * MEGABIT : 128 * MEGABIT, 16);
  if (footer?.[0] !== FAR_JUMP || (u8(footer, 5) & 15) !== 0 || u8(footer, 7) > 1) return false;
  if ((WONDERSWAN_MEGABITS[u8(footer, 10)] ?? 0) * MEGABIT !== input.size) return false;
  return footer[7] === 0 || 'application/x-wonderswan-color-rom';
}

const NEO_GEO_COLOR_FLAG = 0x23;

export const consoleFormats: readonly MagicFormat[] = [
  // https://plutiedev.com/rom-header
  {
    mime: 'application/x-genesis-rom',
    description: 'Mega Drive ROM',
    extensions: ['gen', 'sgd'],
    alsoNamed: [...CARTRIDGE_NAMES, 'md', 'smd', '32x'],
    signature: ['"SEGA"', '" SEGA"'].map((bytes) => ({ bytes, offset: SEGA_SYSTEM })),
    check: checkSegaSystem,
  },
  {
    mime: 'application/x-genesis-32x-rom',
    description: 'Sega 32X ROM',
    extensions: ['32x'],
    alsoNamed: [...CARTRIDGE_NAMES, 'mdx'],
  },
  { mime: 'application/x-sega-pico-rom', description: 'Sega Pico ROM', alsoNamed: [...CARTRIDGE_NAMES, 'md'] },
  // Super Magic Drive: a 512-byte header, then blocks that hold the odd bytes before the even ones
  {
    mime: 'application/x-genesis-rom-smd',
    description: 'Interleaved Mega Drive ROM',
    alsoNamed: ['smd'],
    signature: [
      '?? 03 ?? 00 00 00 00 00 AA BB 06',
      { bytes: '?? ?? ?? ?? ?? ?? ?? ?? AA BB', and: { bytes: '"EA"', offset: 0x280 } },
    ],
  },
  // Mega-CD Disc Format Specifications. The sector also holds a cartridge header.
  {
    mime: 'application/x-sega-cd-rom',
    description: 'Sega CD disc',
    alsoNamed: DISC_NAMES,
    priority: 1,
    signature: bootSector('SEGADISCSYSTEM', 'SEGABOOTDISC'),
  },
  // Sega Saturn Disc Format Standards Specification Sheet, "System ID"
  {
    mime: 'application/x-saturn-rom',
    description: 'Sega Saturn disc',
    alsoNamed: DISC_NAMES,
    priority: 1,
    signature: bootSector('SEGA SEGASATURN'),
  },
  // https://mc.pp.se/dc/ip0000.bin.html
  {
    mime: 'application/x-dreamcast-rom',
    description: 'Dreamcast disc',
    aliases: ['application/x-dc-rom'],
    alsoNamed: DISC_NAMES,
    priority: 1,
    signature: bootSector('SEGA SEGAKATANA'),
  },
  // https://www.smspower.org/Development/ROMHeader. Japanese cartridges need none, and region codes are often wrong.
  {
    mime: 'application/x-sms-rom',
    description: 'Master System ROM',
    extensions: ['sms'],
    alsoNamed: ['gg', 'sg'],
    content: 'sometimes',
    priority: -3,
    check: checkMasterSystem,
  },
  {
    mime: 'application/x-gamegear-rom',
    description: 'Game Gear ROM',
    extensions: ['gg'],
    alsoNamed: ['sms'],
    content: 'sometimes',
  },
  // A78 Header Specification
  {
    mime: 'application/x-atari-7800-rom',
    description: 'Atari 7800 ROM',
    extensions: ['a78'],
    signature: '?? "ATARI7800"',
  },
  // The header of the Handy emulator, version 1
  {
    mime: 'application/x-atari-lynx-rom',
    description: 'Atari Lynx ROM',
    extensions: ['lnx'],
    signature: '"LYNX" ?? ?? ?? ?? 01 00',
  },
  {
    mime: 'application/x-neo-geo-pocket-rom',
    description: 'Neo Geo Pocket ROM',
    extensions: ['ngp'],
    alsoNamed: ['ngc'],
    signature: ['"COPYRIGHT BY SNK CORPORATION"', '" LICENSED BY SNK CORPORATION"'],
    check: ({ head }) => head[NEO_GEO_COLOR_FLAG] !== 0x10 || 'application/x-neo-geo-pocket-color-rom',
  },
  {
    mime: 'application/x-neo-geo-pocket-color-rom',
    description: 'Neo Geo Pocket Color ROM',
    extensions: ['ngpc'],
    alsoNamed: ['ngc', 'ngp'],
  },
  {
    mime: 'application/x-vectrex-rom',
    description: 'Vectrex ROM',
    alsoNamed: [...CARTRIDGE_NAMES, 'vec', 'gam'],
    signature: '"g GCE " ?? ?? ?? ?? 80',
  },
  // https://ws.nesdev.org/wiki/ROM_header
  {
    mime: 'application/x-wonderswan-rom',
    description: 'WonderSwan ROM',
    extensions: ['ws'],
    alsoNamed: ['wsc'],
    content: 'sometimes',
    priority: -5,
    check: checkWonderSwan,
  },
  {
    mime: 'application/x-wonderswan-color-rom',
    description: 'WonderSwan Color ROM',
    extensions: ['wsc'],
    alsoNamed: ['ws'],
    content: 'sometimes',
  },
  // The Opera file system's volume header
  {
    mime: 'application/x-3do-rom',
    description: '3DO disc',
    alsoNamed: DISC_NAMES,
    priority: 1,
    signature: [0, 16].map((offset) => ({ bytes: '01 "ZZZZZ" 01', offset })),
  },
  // Nocash PSX Specifications, "CDROM File Formats"
  {
    mime: 'application/x-playstation-executable',
    description: 'PlayStation program',
    extensions: ['psexe'],
    alsoNamed: ['exe', 'psx'],
    signature: '"PS-X EXE"',
  },
  {
    mime: 'application/x-playstation-pbp',
    description: 'PlayStation Portable package',
    extensions: ['pbp'],
    signature: '00 "PBP"',
  },
  {
    mime: 'application/x-playstation-sfo',
    description: 'PlayStation title data',
    extensions: ['sfo'],
    signature: '00 "PSF" 01 01 00 00',
  },
  {
    mime: 'application/x-playstation-pkg',
    description: 'PlayStation package',
    alsoNamed: ['pkg'],
    signature: ['7F "PKG"', '7F "CNT"'],
  },
  {
    mime: 'application/x-ps2-memory-card',
    description: 'PlayStation 2 memory card',
    extensions: ['ps2'],
    signature: '"Sony PS2 Memory Card Format"',
  },
  // https://xboxdevwiki.net/Xbe
  { mime: 'application/x-xbox-executable', description: 'Xbox program', extensions: ['xbe'], signature: '"XBEH"' },
  {
    mime: 'application/x-xbox360-executable',
    description: 'Xbox 360 program',
    alsoNamed: ['xex'],
    signature: ['"XEX2"', '"XEX1"'],
  },
  // MAME, src/lib/util/chd.h
  {
    mime: 'application/x-mame-chd',
    description: 'MAME compressed disk or disc',
    extensions: ['chd'],
    signature: '"MComprHD"',
  },
];
