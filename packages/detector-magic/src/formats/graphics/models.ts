import { latin1, u8, u16le, u32le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { within } from './fields.js';

/** The version, the editor's data or the key frames. */
const FIRST_3DS_CHUNKS = [0x0002, 0x3d3d, 0xb000];

/** Meshes, scenes and point clouds. */
export const modelFormats: readonly MagicFormat[] = [
  // Khronos glTF 2.0 Specification, section 4.4
  {
    mime: 'model/gltf-binary',
    description: 'glTF binary model',
    extensions: ['glb'],
    alsoNamed: ['vrm'],
    signature: ['"glTF" 01 00 00 00', '"glTF" 02 00 00 00'],
  },
  // Pointer size and byte order; from version 5, the length of the header
  {
    mime: 'application/x-blender',
    description: 'Blender scene',
    extensions: ['blend', 'blend1', 'blender'],
    signature: '"BLENDER"',
    check: ({ head }) => /^(?:[-_][vV]\d|\d\d-\d\dv)/.test(latin1(head, 7, 13)),
  },
  {
    mime: 'application/x.autodesk.fbx',
    description: 'FBX model',
    extensions: ['fbx'],
    aliases: ['application/vnd.autodesk.fbx', 'application/x-fbx'],
    signature: '"Kaydara FBX Binary  " 00',
  },
  // Autodesk's 3D Studio File Toolkit: the main chunk and its first child
  {
    mime: 'image/x-3ds',
    description: '3D Studio mesh',
    extensions: ['3ds'],
    aliases: ['application/x-3ds'],
    signature: '"MM"',
    check: ({ head }) =>
      FIRST_3DS_CHUNKS.includes(u16le(head, 6)) &&
      within(u32le(head, 8), 6, u32le(head, 2) - 6) &&
      (head[6] !== 2 || u32le(head, 8) === 10) &&
      u32le(head, 2) < 2 ** 29,
  },
  // Greg Turk's "The PLY Polygon File Format"
  {
    mime: 'model/x-ply',
    description: 'PLY model',
    extensions: ['ply'],
    signature: ['"ply" 0A', '"ply" 0D'],
    text: true,
    hasCharset: true,
    check: ({ head }) => /[\r\n]format (?:ascii|binary_(?:little|big)_endian) 1/.test(latin1(head, 0, 512)),
  },
  // OpenUSD's crate file
  {
    mime: 'model/x-usd-crate',
    description: 'Universal Scene Description crate',
    extensions: ['usdc'],
    alsoNamed: ['usd'],
    signature: '"PXR-USDC"',
  },
  // ASTM E2807
  { mime: 'model/e57', description: 'E57 point cloud', extensions: ['e57'], signature: '"ASTM-E57"' },
  // https://google.github.io/draco/spec/
  {
    mime: 'application/vnd.google.draco',
    description: 'Draco compressed geometry',
    extensions: ['drc'],
    signature: '"DRACO"',
    check: ({ head }) => u8(head, 5) < 10,
  },
  // Simple File Format Family (SF3) specification
  {
    mime: 'model/x.sf3',
    description: 'SF3 model',
    extensions: ['mod.sf3'],
    alsoNamed: ['sf3'],
    signature: '81 "SF3" 00 E0 D0 0D 0A 0A 05',
  },
  {
    mime: 'model/x.sf3-physics',
    description: 'SF3 physics model',
    extensions: ['phys.sf3'],
    alsoNamed: ['sf3'],
    signature: '81 "SF3" 00 E0 D0 0D 0A 0A 06',
  },
  // ECMA-363, the file header block
  { mime: 'model/u3d', description: 'Universal 3D model', extensions: ['u3d'], signature: '"U3D" 00' },
  {
    mime: 'application/x-alembic',
    description: 'Alembic scene',
    alsoNamed: ['abc'],
    signature: ['"Ogawa" FF 00', '"Ogawa" 00 00'],
  },
  {
    mime: 'application/x-openvdb',
    description: 'OpenVDB volume',
    extensions: ['vdb'],
    signature: '" BDV" 00 00 00 00',
  },
  { mime: 'model/x-openctm', description: 'OpenCTM mesh', extensions: ['ctm'], signature: '"OCTM" 05 00 00 00' },
  // Microsoft's "X File Format Reference"
  {
    mime: 'model/x-directx',
    description: 'DirectX model',
    alsoNamed: ['x'],
    signature: ['"txt "', '"bin "', '"tzip"', '"bzip"'].map((encoding) => `"xof 03" ?? ?? ${encoding}`),
    text: true,
  },
  {
    mime: 'model/x-cinema4d',
    description: 'Cinema 4D scene',
    alsoNamed: ['c4d'],
    signature: { bytes: '"C4DC4D6"', offset: 1 },
  },
  // https://github.com/ephtracy/voxel-model
  { mime: 'model/x-vox', description: 'MagicaVoxel model', alsoNamed: ['vox'], signature: '"VOX " ?? 00 00 00 "MAIN"' },
  { mime: 'model/x-milkshape', description: 'MilkShape 3D model', extensions: ['ms3d'], signature: '"MS3D000000"' },
  { mime: 'model/x-iqm', description: 'Inter-Quake model', extensions: ['iqm'], signature: '"INTERQUAKEMODEL" 00' },
  {
    mime: 'model/x-blitz3d',
    description: 'Blitz3D model',
    alsoNamed: ['b3d'],
    signature: '"BB3D" ?? ?? ?? ?? ?? 00 00 00',
  },
  {
    mime: 'model/x-pmx',
    description: 'MikuMikuDance model',
    extensions: ['pmx'],
    signature: ['"PMX " 00 00 00 40', '"PMX " 66 66 06 40'],
  },
  { mime: 'model/x-ogre-mesh', description: 'OGRE mesh', alsoNamed: ['mesh'], signature: '00 10 "[MeshSerializer_v"' },
  {
    mime: 'model/x-wings3d',
    description: 'Wings 3D model',
    extensions: ['wings'],
    signature: '"#!WINGS-1.0" 0D 0A 1A',
  },
  // OGC 3D Tiles 1.0, tile formats
  {
    mime: 'model/x-3d-tile',
    description: '3D Tiles content',
    extensions: ['b3dm', 'i3dm', 'pnts', 'cmpt', 'vctr'],
    alsoNamed: ['geom'],
    signature: ['b3dm', 'i3dm', 'pnts', 'cmpt', 'vctr', 'geom'].map((kind) => `"${kind}" 01 00 00 00`),
  },
];
