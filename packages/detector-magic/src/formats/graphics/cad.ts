import { type DetectionInput, latin1, u8 } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';

/** Release 9 on is AC1004 and upward; earlier ones wrote their version with a point. Zeros follow. */
const isDwg = ({ head }: DetectionInput): boolean => /^(?:AC10\d\d|AC[12]\.\d\d?|MC0\.0)\0/.test(latin1(head, 0, 8));

const SKETCHUP_TITLE = [...'SketchUp Model'].map((letter) => `"${letter}"`).join(' 00 ');

/** Drawings and parts of CAD systems. */
export const cadFormats: readonly MagicFormat[] = [
  // Open Design Specification for .dwg files
  {
    mime: 'image/vnd.dwg',
    description: 'AutoCAD drawing',
    extensions: ['dwg'],
    aliases: [
      'image/x-dwg',
      'application/acad',
      'application/x-acad',
      'application/dwg',
      'application/x-dwg',
      'application/x-autocad',
      'application/autocad_dwg',
      'drawing/dwg',
    ],
    alsoNamed: ['dwt', 'dws', 'bak'],
    signature: ['"AC1"', '"AC2."', '"MC0.0"'],
    check: isDwg,
  },
  // AutoCAD DXF Reference, "Binary DXF Files"
  {
    mime: 'image/vnd.dxf',
    description: 'DXF drawing',
    extensions: ['dxf'],
    signature: '"AutoCAD Binary DXF" 0D 0A 1A 00',
  },
  {
    mime: 'image/vnd.dxb',
    description: 'DXB drawing',
    extensions: ['dxb'],
    signature: '"AutoCAD DXB 1.0" 0D 0A 1A 00',
  },
  {
    mime: 'image/x-autocad-slide',
    description: 'AutoCAD slide',
    extensions: ['sld', 'slb'],
    signature: ['"AutoCAD Slide" 0D 0A 1A 00', '"AutoCAD Slide Library 1.0" 0D 0A 1A'],
  },
  // Autodesk's DWF 6 Specification: a version in text, then opcodes or a zip
  {
    mime: 'model/vnd.dwf',
    description: 'Design Web Format drawing',
    extensions: ['dwf'],
    aliases: ['drawing/x-dwf'],
    signature: '"(DWF V" ?? ?? "." ?? ?? ")"',
    text: true,
  },
  // Intergraph Standard File Formats: a type 9 control block, 2D or 3D, or a cell library's header
  {
    mime: 'image/vnd.dgn',
    description: 'MicroStation drawing',
    extensions: ['dgn', 'dgnlib'],
    aliases: ['application/x-bentley-dgn'],
    alsoNamed: ['cel'],
    signature: ['08 09 FE 02', 'C8 09 FE 02', '08 05 17 00'],
  },
  {
    mime: 'application/vnd.sketchup.skp',
    description: 'SketchUp model',
    extensions: ['skp', 'skb'],
    signature: [`FF FE FF 0E ${SKETCHUP_TITLE}`, `FE FF FF 0E 00 ${SKETCHUP_TITLE}`],
  },
  // openNURBS
  { mime: 'model/vnd.3dm', description: 'Rhino model', extensions: ['3dm'], signature: '"3D Geometry File Format "' },
  // ISO 14306
  {
    mime: 'model/jt',
    description: 'JT model',
    extensions: ['jt'],
    signature: '"Version "',
    check: ({ head }) => /^Version \d+\.\d+(?: +JT| {66,69}\0\0)/.test(latin1(head, 0, 82)),
  },
  // ISO 14739-1: two version numbers follow
  {
    mime: 'model/prc',
    description: 'PRC model',
    alsoNamed: ['prc'],
    signature: '"PRC" ?? ?? 00 00 ?? ?? 00 00',
    check: ({ head }) => u8(head, 4) > 0,
  },
  {
    mime: 'application/x-prt',
    description: 'CADKEY part',
    alsoNamed: ['prt'],
    signature: { bytes: '"0M3C"', offset: 8 },
  },
  {
    mime: 'application/x-catia',
    description: 'CATIA V5 document',
    extensions: ['catpart', 'catproduct', 'catdrawing'],
    alsoNamed: ['cgr'],
    signature: '"V5_CFV2" 00',
  },
  {
    mime: 'application/x-creo',
    description: 'Creo or Pro/ENGINEER file',
    alsoNamed: ['prt', 'asm', 'drw', '1'],
    signature: '"#UGC:2 "',
    text: true,
  },
  {
    mime: 'model/x-acis-sab',
    description: 'ACIS binary model',
    extensions: ['sab'],
    signature: ['"ACIS BinaryFile"', '"ASM BinaryFile"'],
  },
  { mime: 'application/x-jw-cad', description: 'Jw_cad drawing', extensions: ['jww'], signature: '"JwwData."' },
  // Calma's GDSII Stream Format Manual: HEADER, then BGNLIB
  {
    mime: 'application/x-gdsii',
    description: 'GDSII layout',
    extensions: ['gds', 'gds2'],
    signature: '00 06 00 02 ?? ?? 00 1C 01 02',
  },
  // SEMI P39
  {
    mime: 'application/x-oasis-layout',
    description: 'OASIS layout',
    alsoNamed: ['oas'],
    signature: '"%SEMI-OASIS" 0D 0A',
  },
];
