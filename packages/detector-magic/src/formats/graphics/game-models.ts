import { latin1, u32le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';

/** Models and terrain of game engines and small modellers. The Open Asset Import Library documents each. */
export const gameModelFormats: readonly MagicFormat[] = [
  { mime: 'model/x-md2', description: 'Quake II model', extensions: ['md2'], signature: '"IDP2" ?? 00 00 00' },
  // Open Asset Import Library, MD3FileData.h
  { mime: 'model/x-md3', description: 'Quake III model', extensions: ['md3'], signature: '"IDP3" ?? 00 00 00' },
  {
    mime: 'model/x-mdc',
    description: 'Return to Castle Wolfenstein model',
    alsoNamed: ['mdc'],
    signature: '"IDPC" ?? 00 00 00',
  },
  // Quake; Half-Life and Source, with their sequence files; 3D GameStudio
  {
    mime: 'model/x-mdl',
    description: 'Quake, Half-Life or GameStudio model',
    extensions: ['mdl'],
    signature: [
      ...['IDPO', 'IDST', 'IDSQ'].map((mark) => `"${mark}" ?? 00 00 00`),
      ...[2, 3, 4, 5, 7].map((version) => `"MDL${version}" ?? ?? 00 00`),
    ],
  },
  {
    mime: 'model/x-3dgs-hmp',
    description: '3D GameStudio terrain',
    extensions: ['hmp'],
    signature: [4, 5, 7].map((version) => `"HMP${version}" ?? 00 00 00`),
  },
  { mime: 'model/x-terragen', description: 'Terragen terrain', extensions: ['ter'], signature: '"TERRAGENTERRAIN "' },
  // The version, then A for text or B for binary, and the byte order
  {
    mime: 'model/x-caligari',
    description: 'trueSpace object or scene',
    alsoNamed: ['cob', 'scn'],
    signature: '"Caligari V"',
    text: true,
    hasCharset: true,
    check: ({ head }) => /^\d\d\.\d\d[AB](?:LH|HL)/.test(latin1(head, 10, 18)),
  },
  // https://gitlab.com/bztsrc/model3d
  {
    mime: 'model/x-m3d',
    description: 'Model 3D model',
    extensions: ['m3d'],
    signature: '"3DMO"',
    check: ({ head }) => u32le(head, 4) > 8 && u32le(head, 4) < 2 ** 29,
  },
  {
    mime: 'model/x-quick3d',
    description: 'Quick3D object or scene',
    extensions: ['q3o', 'q3s'],
    signature: ['"quick3Do"', '"quick3Ds"'],
  },
  { mime: 'model/x-silo', description: 'Silo model', alsoNamed: ['sib'], signature: '"HEAD" 04 00 00 00 ?? 00 00 00' },
  // As Wings 3D imports it
  { mime: 'model/x-nendo', description: 'Nendo model', extensions: ['ndo'], signature: '"nendo 1."' },
  {
    mime: 'model/x-assimp-binary',
    description: 'Assimp binary dump',
    extensions: ['assbin'],
    signature: '"ASSIMP.binary-dump."',
  },
  {
    mime: 'model/x-ogre-skeleton',
    description: 'OGRE skeleton',
    extensions: ['skeleton'],
    signature: '00 10 "[Serializer_v"',
  },
  {
    mime: 'model/x-modo',
    description: 'Modo scene',
    extensions: ['lxo'],
    parent: 'application/x-iff',
    signature: '"FORM" ?? ?? ?? ?? "LXOB"',
  },
  // ISO/IEC 19776-3: a Fast Infoset document that names the vocabulary of X3D
  {
    mime: 'model/x3d+fastinfoset',
    description: 'X3D binary scene',
    extensions: ['x3db'],
    parent: 'application/fastinfoset',
    signature: { bytes: 'E0 00 00 01', and: { bytes: '"urn:web3d:x3d:"', offset: 5, range: 16 } },
  },
];
