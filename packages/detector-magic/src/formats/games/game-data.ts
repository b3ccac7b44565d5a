// Patches, and the archives and resources of game engines.
import { type DetectionInput, hasText, latin1, type Reading, u8, u16be, u32le } from '@filesniff/core';
import type { CheckResult, MagicFormat } from '../../format.js';
import { sizeUpTo } from './size.js';

/** The first record has data, or else is a run with a length. An HTTP request may start the same way. */
const checkIps = ({ head }: DetectionInput): boolean =>
  head.length > 10 && (u16be(head, 8) > 0 || u16be(head, 10) > 0) && !hasText(head, 5, ' /');

const MAX_LUMPS = 1 << 20;
const WAD_HEADER = 12;
const PAK_ENTRY = 64;

const checkWad = ({ head }: DetectionInput): boolean => head.length >= WAD_HEADER && u32le(head, 4) < MAX_LUMPS;

/** A git pack has the same mark, and then a big-endian version. */
function checkPak({ head, size }: DetectionInput): boolean {
  const directory = u32le(head, 4);
  const length = u32le(head, 8);
  if (directory < WAD_HEADER || length === 0 || length % PAK_ENTRY !== 0) return false;
  return (directory & 0xffffff) !== 0 || size === directory + length;
}

const PICO8_ROM_BYTES = 0x8000;
const PICO8_CODE = 0x4300;

function* checkPico8(input: DetectionInput): Reading<CheckResult> {
  if ((yield* sizeUpTo(input, PICO8_ROM_BYTES)) !== PICO8_ROM_BYTES) return false;
  const code = yield { offset: PICO8_CODE, length: 4 };
  return hasText(code, 0, '\0pxa') || hasText(code, 0, ':c:\0');
}

const GODOT_LAST_COMPRESSION = 4;

export const gameDataFormats: readonly MagicFormat[] = [
  // https://zerosoft.zophar.net/ips.php
  {
    mime: 'application/x-ips-patch',
    description: 'IPS patch',
    extensions: ['ips'],
    signature: '"PATCH"',
    check: checkIps,
  },
  // byuu, BPS and UPS format specifications
  { mime: 'application/x-bps-patch', description: 'BPS patch', extensions: ['bps'], signature: '"BPS1"' },
  { mime: 'application/x-ups-patch', description: 'UPS patch', extensions: ['ups'], signature: '"UPS1"' },
  {
    mime: 'application/x-ppf-patch',
    description: 'PlayStation patch',
    extensions: ['ppf'],
    signature: ['"PPF10" 00', '"PPF20" 01', '"PPF30" 02'],
  },
  // https://doomwiki.org/wiki/WAD
  {
    mime: 'application/x-doom-wad',
    description: 'Doom WAD',
    extensions: ['wad'],
    aliases: ['application/x-doom'],
    signature: ['"IWAD"', '"PWAD"'],
    check: checkWad,
  },
  // Unofficial Quake Specs, chapters 3 and 7
  {
    mime: 'application/x-quake-pak',
    description: 'Quake PAK archive',
    alsoNamed: ['pak'],
    signature: '"PACK"',
    check: checkPak,
  },
  {
    mime: 'application/x-quake-wad',
    description: 'Quake or Half-Life texture archive',
    alsoNamed: ['wad'],
    signature: ['"WAD2"', '"WAD3"'],
    check: checkWad,
  },
  {
    mime: 'application/x-quake-bsp',
    description: 'Quake II or III map',
    alsoNamed: ['bsp'],
    signature: '"IBSP" ?? 00 00 00',
  },
  // https://developer.valvesoftware.com/wiki/VPK_(file_format)
  { mime: 'application/x-valve-vpk', description: 'Valve package', alsoNamed: ['vpk'], signature: '34 12 AA 55 ?? 00' },
  { mime: 'application/x-valve-bsp', description: 'Source engine map', alsoNamed: ['bsp'], signature: '"VBSP" ?? 00' },
  {
    mime: 'application/x-valve-demo',
    description: 'Source engine demo',
    alsoNamed: ['dem'],
    signature: '"HL2DEMO" 00',
  },
  {
    mime: 'application/x-build-grp',
    description: 'Build engine group file',
    alsoNamed: ['grp'],
    signature: '"KenSilverman"',
  },
  {
    mime: 'application/x-mpq',
    description: 'Blizzard MPQ archive',
    extensions: ['mpq'],
    container: true,
    signature: ['"MPQ" 1A', '"MPQ" 1B'],
  },
  {
    mime: 'application/x-bethesda-archive',
    description: 'Bethesda game archive',
    extensions: ['ba2'],
    alsoNamed: ['bsa'],
    signature: ['"BSA" 00 ?? 00 00 00 24', '"BTDX" ?? 00 00 00'],
  },
  {
    mime: 'application/x-bethesda-plugin',
    description: 'Bethesda game plugin',
    alsoNamed: ['esp', 'esm', 'esl'],
    signature: [
      { mark: 'TES3', offset: 16 },
      { mark: 'TES4', offset: 20 },
      { mark: 'TES4', offset: 24 },
    ].map(({ mark, offset }) => ({ bytes: `"${mark}"`, and: { bytes: '"HEDR"', offset } })),
  },
  // Godot, core/io/resource_format_binary.cpp: plain, or compressed
  {
    mime: 'application/x-godot-resource',
    description: 'Godot resource',
    alsoNamed: ['res', 'scn', 'material', 'mesh', 'anim', 'translation'],
    signature: ['"RSRC" ?? 00 00 00', '"RSCC" ?? 00 00 00'],
    check: ({ head }) => u8(head, 4) <= GODOT_LAST_COMPRESSION,
  },
  // Godot, core/io/file_access_pack.cpp
  {
    mime: 'application/x-godot-pack',
    description: 'Godot resource pack',
    alsoNamed: ['pck'],
    signature: '"GDPC" ?? 00 00 00',
  },
  {
    mime: 'application/x-godot-bytecode',
    description: 'Compiled GDScript',
    extensions: ['gdc'],
    signature: '"GDSC" ?? 00 00 00',
  },
  {
    mime: 'application/vnd.unity',
    description: 'Unity asset bundle',
    extensions: ['unity3d', 'unityweb'],
    alsoNamed: ['bundle', 'assetbundle', 'ab'],
    container: true,
    signature: ['"UnityFS" 00', '"UnityWeb" 00', '"UnityRaw" 00', '"UnityWebData1.0" 00'],
  },
  {
    mime: 'application/x-unreal-package',
    description: 'Unreal Engine package',
    extensions: ['uasset', 'umap', 'upk'],
    container: true,
    signature: 'C1 83 2A 9E',
  },
  {
    mime: 'application/x-xna-content',
    description: 'XNA compiled content',
    extensions: ['xnb'],
    signature: ['"XNB" ?? 04', '"XNB" ?? 05'],
    check: ({ head }) => u8(head, 3) >= 0x41 && (u8(head, 5) & 0x3e) === 0,
  },
  {
    mime: 'application/x-gamemaker-data',
    description: 'GameMaker game data',
    alsoNamed: ['win', 'unx', 'ios', 'droid'],
    signature: '"FORM" ?? ?? ?? ?? "GEN8"',
  },
  {
    mime: 'application/x-rpg-maker-archive',
    description: 'RPG Maker archive',
    extensions: ['rgssad', 'rgss2a', 'rgss3a'],
    signature: '"RGSSAD" 00',
  },
  {
    mime: 'application/x-renpy-archive',
    description: "Ren'Py archive",
    extensions: ['rpa'],
    // Its first member may be a script, so the line with the offset of the index has to tell.
    signature: '"RPA-"',
    text: true,
    check: ({ head }) => /^RPA-[234]\.\d [\da-f]{16}\s/i.test(latin1(head, 0, 25)),
  },
  // Roblox binary model format: the mark is made to look like the start of its XML kind.
  {
    mime: 'application/x-roblox',
    description: 'Roblox place or model',
    extensions: ['rbxl', 'rbxm'],
    signature: '"<roblox!" 89 FF 0D 0A 1A 0A',
  },
  // https://www.eblong.com/zarf/glulx/
  {
    mime: 'application/x-glulx',
    description: 'Glulx interactive fiction',
    extensions: ['ulx'],
    signature: '"Glul" 00',
  },
  {
    mime: 'application/x-t3vm-image',
    description: 'TADS 3 interactive fiction',
    extensions: ['t3'],
    signature: '"T3-image" 0D 0A 1A',
  },
  {
    mime: 'application/x-tads',
    description: 'TADS 2 interactive fiction',
    alsoNamed: ['gam'],
    signature: '"TADS2 bin" 0A 0D 1A',
  },
  // The mark names the game of the series.
  {
    mime: 'application/x-touhou',
    description: 'Touhou replay',
    alsoNamed: ['rpy'],
    signature: ['"T6RP"', '"T7RP"', '"T8RP"', '"T9RP"', '"t1" ?? "r" ?? 00 00 00 00 00 00 00'],
  },
  // Code is stored plainly unless it is too long to fit.
  {
    mime: 'application/x-pico8-rom',
    description: 'PICO-8 cartridge',
    extensions: ['p8.rom'],
    alsoNamed: ['rom'],
    content: 'sometimes',
    priority: -4,
    check: checkPico8,
  },
];
