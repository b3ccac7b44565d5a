import { findText, u8, u16le, u32le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { within } from './fields.js';

const TIM_HAS_PALETTE = 8;
const TIM_BLOCK_HEADER_BYTES = 12;

/** Its first block, of colours or of pixels, states both its length and its sides in 16-bit words. */
function isTim(head: Uint8Array): boolean {
  const words = u16le(head, 16) * u16le(head, 18);
  const hasPalette = (u8(head, 4) & TIM_HAS_PALETTE) !== 0;
  return words > 0 && (hasPalette || (u8(head, 4) & 7) <= 4) && u32le(head, 8) === TIM_BLOCK_HEADER_BYTES + 2 * words;
}

/** Images for renderers, graphics cards and game engines. */
export const textureFormats: readonly MagicFormat[] = [
  // "OpenEXR File Layout"; SMPTE ST 2065-4 adds an attribute
  {
    mime: 'image/x-exr',
    description: 'OpenEXR image',
    extensions: ['exr'],
    signature: '76 2F 31 01',
    check: ({ head }) => findText(head, 'acesImageContainerFlag\0') < 0 || 'image/aces',
  },
  { mime: 'image/aces', description: 'ACES image', extensions: ['aces'], parent: 'image/x-exr', alsoNamed: ['exr'] },
  // Microsoft's "Programming Guide for DDS"
  {
    mime: 'image/vnd.ms-dds',
    description: 'DirectDraw surface',
    extensions: ['dds'],
    aliases: ['image/x-dds'],
    signature: '"DDS " 7C 00 00 00',
  },
  // Khronos KTX File Format Specification 1.0 and 2.0
  { mime: 'image/ktx', description: 'KTX texture', extensions: ['ktx'], signature: 'AB "KTX 11" BB 0D 0A 1A 0A' },
  {
    mime: 'image/ktx2',
    description: 'KTX 2 texture',
    extensions: ['ktx2'],
    alsoNamed: ['ktx'],
    signature: 'AB "KTX 20" BB 0D 0A 1A 0A',
  },
  // Arm's "The .astc File Format"
  { mime: 'image/astc', description: 'ASTC texture', extensions: ['astc'], signature: '13 AB A1 5C' },
  // Basis Universal's file specification: a version, then the header's size
  {
    mime: 'image/x-basis',
    description: 'Basis Universal texture',
    extensions: ['basis'],
    signature: '"sB" ?? 00 4D 00',
  },
  // Imagination's PVR File Format Specification, and its legacy header
  {
    mime: 'image/x-pvr',
    description: 'PowerVR texture',
    extensions: ['pvr'],
    signature: ['"PVR" 03', '03 "RVP"', { bytes: '34 00 00 00', and: { bytes: '"PVR!"', offset: 44 } }],
  },
  {
    mime: 'image/x-pkm',
    description: 'Ericsson ETC texture',
    extensions: ['pkm'],
    signature: ['"PKM 10" 00', '"PKM 20" 00'],
  },
  // https://developer.valvesoftware.com/wiki/Valve_Texture_Format
  {
    mime: 'image/vnd.valve.source.texture',
    description: 'Valve texture',
    extensions: ['vtf'],
    signature: '"VTF" 00 07 00 00 00',
  },
  {
    mime: 'image/x-blp',
    description: 'Blizzard texture',
    alsoNamed: ['blp'],
    signature: ['"BLP1" ?? 00 00 00', '"BLP2" ?? 00 00 00'],
  },
  // Sony's PlayStation File Formats, chapter 3
  {
    mime: 'image/x-tim',
    description: 'PlayStation TIM image',
    extensions: ['tim'],
    aliases: ['image/x-sony-tim'],
    signature: { bytes: '10 00 00 00 00 00 00 00', mask: 'FF FF FF FF F0 FF FF FF' },
    check: ({ head }) => isTim(head),
  },
  {
    mime: 'image/x-tim2',
    description: 'PlayStation 2 TIM2 image',
    extensions: ['tm2'],
    signature: '"TIM2"',
    check: ({ head }) => within(u8(head, 4), 3, 4),
  },
  {
    mime: 'image/x-gim',
    description: 'PSP GIM image',
    alsoNamed: ['gim'],
    signature: ['"MIG.00.1PSP" 00', '".GIM1.00" 00 "PSP"'],
  },
  {
    mime: 'image/x-gxt',
    description: 'PlayStation Vita texture',
    alsoNamed: ['gxt'],
    signature: '"GXT" 00 ?? 00 00 10',
  },
  {
    mime: 'image/x-tpl',
    description: 'GameCube or Wii texture palette',
    alsoNamed: ['tpl'],
    signature: '00 20 AF 30 00 00',
  },
  {
    mime: 'image/x-sega-pvr',
    description: 'Dreamcast texture',
    alsoNamed: ['pvr'],
    signature: ['"PVRT" ?? ?? ?? 00', { bytes: '"GBIX"', and: { bytes: '"PVRT"', offset: 12, range: 4 } }],
  },
  { mime: 'image/x-ptex', description: 'Ptex texture', alsoNamed: ['ptx', 'ptex'], signature: '"Ptex" 01 00 00 00' },
];
