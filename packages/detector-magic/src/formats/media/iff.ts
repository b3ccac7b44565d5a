// Electronic Arts, "EA IFF 85"; forms are listed at https://wiki.amigaos.net/wiki/IFF_FORM_and_Chunk_Registry
import type { MagicFormat } from '../../format.js';
import { hasFormAndChunk, opensWithChunk } from './riff.js';

const forms = (...types: string[]): string[] => types.map((type) => `"FORM" ?? ?? ?? ?? "${type}"`);

export const iffFormats: readonly MagicFormat[] = [
  {
    mime: 'application/x-iff',
    description: 'IFF file',
    extensions: ['iff'],
    container: true,
    signature: ['"FORM"', '"LIST" ?? ?? ?? ?? ?? ?? ?? ?? "PROP"', '"CAT " ?? ?? ?? ?? ?? ?? ?? ?? "FORM"'],
    check: hasFormAndChunk,
  },
  // Apple, Audio Interchange File Format 1.3, and AIFF-C
  {
    mime: 'audio/x-aiff',
    description: 'AIFF audio',
    extensions: ['aif', 'aiff', 'aifc', 'aiffc'],
    aliases: ['audio/aiff', 'audio/x-aifc', 'audio/x-aiffc'],
    alsoNamed: ['iff'],
    signature: forms('AIFF', 'AIFC'),
    check: (input) =>
      opensWithChunk(input) && (input.head[11] === 0x46 || { description: 'AIFF-C audio', extension: 'aifc' }),
  },
  {
    mime: 'audio/x-8svx',
    description: 'Amiga sampled sound',
    extensions: ['8svx', 'svx', '16sv'],
    aliases: ['audio/8svx', 'audio/x-svx'],
    parent: 'application/x-iff',
    signature: forms('8SVX', '16SV'),
  },
  {
    mime: 'audio/x-maud',
    description: 'MacroSystem MAUD audio',
    extensions: ['maud'],
    parent: 'application/x-iff',
    signature: forms('MAUD'),
  },
  {
    mime: 'audio/x-smus',
    description: 'IFF musical score',
    extensions: ['smus'],
    parent: 'application/x-iff',
    signature: forms('SMUS'),
  },
  {
    mime: 'audio/x-xmi',
    description: 'Miles extended MIDI music',
    alsoNamed: ['xmi'],
    parent: 'application/x-iff',
    signature: forms('XDIR', 'XMID'),
  },
  {
    mime: 'image/x-ilbm',
    description: 'IFF bitmap image',
    extensions: ['ilbm', 'lbm'],
    aliases: ['image/x-iff'],
    alsoNamed: ['ham', 'acbm', 'bbm'],
    parent: 'application/x-iff',
    signature: forms('ILBM', 'PBM ', 'ACBM', 'RGB8', 'RGBN'),
  },
  {
    mime: 'image/x-iff-deep',
    description: 'IFF DEEP image',
    extensions: ['deep'],
    parent: 'application/x-iff',
    signature: forms('DEEP', 'TVPP'),
  },
  {
    mime: 'image/x-maya-iff',
    description: 'Maya IFF image',
    parent: 'application/x-iff',
    signature: '"FOR4" ?? ?? ?? ?? "CIMG"',
  },
  {
    mime: 'application/x-maya-binary',
    description: 'Maya binary scene',
    alsoNamed: ['mb'],
    parent: 'application/x-iff',
    signature: ['"FOR4" ?? ?? ?? ?? "Maya"', { bytes: '"FOR8"', and: { bytes: '"Maya"', offset: 16 } }],
  },
  {
    mime: 'video/x-anim',
    description: 'IFF animation',
    alsoNamed: ['anim', 'anm', 'anim5', 'anim7'],
    parent: 'application/x-iff',
    signature: forms('ANIM'),
  },
  {
    mime: 'video/x-vqa',
    description: 'Westwood VQA video',
    extensions: ['vqa'],
    parent: 'application/x-iff',
    signature: forms('WVQA'),
  },
  // NewTek, LightWave Object File Format
  {
    mime: 'image/x-lwo',
    description: 'LightWave object',
    extensions: ['lwo', 'lwob'],
    parent: 'application/x-iff',
    signature: forms('LWOB', 'LWO2', 'LWO3', 'LWLO'),
  },
  // https://www.eblong.com/zarf/blorb/
  {
    mime: 'application/x-blorb',
    description: 'Blorb interactive fiction',
    extensions: ['blorb', 'zblorb', 'gblorb', 'blb'],
    parent: 'application/x-iff',
    signature: forms('IFRS'),
  },
  // Quetzal: Z-machine Common Save-File Format Standard
  {
    mime: 'application/x-quetzal',
    description: 'Quetzal saved game',
    extensions: ['qzl'],
    alsoNamed: ['sav'],
    parent: 'application/x-iff',
    signature: forms('IFZS'),
  },
  // Philips, Direct Stream Digital Interchange File Format 1.5
  {
    mime: 'audio/x-dff',
    description: 'DSDIFF audio',
    extensions: ['dff'],
    aliases: ['audio/dff'],
    signature: '"FRM8" ?? ?? ?? ?? ?? ?? ?? ?? "DSD "',
  },
];
