import { u16be, u16le, u32be } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { within } from './fields.js';

const MAX_PHOTOSHOP_CHANNELS = 56;
const GIMP_BRUSH_HEADER_BYTES = 28;

/** The working files of paint programs, with their brushes and palettes. */
export const editorFormats: readonly MagicFormat[] = [
  // https://www.adobe.com/devnet-apps/photoshop/fileformatashtml/ (version 2 is the large document format)
  {
    mime: 'image/vnd.adobe.photoshop',
    description: 'Photoshop image',
    extensions: ['psd', 'psb'],
    aliases: [
      'image/x-psd',
      'image/psd',
      'image/photoshop',
      'image/x-photoshop',
      'application/photoshop',
      'application/x-photoshop',
    ],
    alsoNamed: ['pdd', 'psdt'],
    signature: ['"8BPS" 00 01', '"8BPS" 00 02'],
    check: ({ head }) => u16be(head, 12) <= MAX_PHOTOSHOP_CHANNELS,
  },
  {
    mime: 'application/x-photoshop-brush',
    description: 'Photoshop brush set',
    extensions: ['abr'],
    signature: '00 ?? 00 ?? "8BIMsamp"',
  },
  {
    mime: 'application/x-photoshop-gradient',
    description: 'Photoshop gradient set',
    alsoNamed: ['grd'],
    signature: '"8BGR" 00',
  },
  {
    mime: 'application/x-photoshop-pattern',
    description: 'Photoshop pattern set',
    alsoNamed: ['pat'],
    signature: '"8BPT" 00 01',
  },
  {
    mime: 'application/x-photoshop-style',
    description: 'Photoshop layer styles',
    alsoNamed: ['asl'],
    signature: '00 02 "8BSL"',
  },
  {
    mime: 'application/x-adobe-color-book',
    description: 'Adobe colour book',
    alsoNamed: ['acb'],
    signature: '"8BCB" 00 01',
  },
  {
    mime: 'application/x-adobe-swatch-exchange',
    description: 'Adobe swatch exchange',
    alsoNamed: ['ase'],
    signature: '"ASEF" 00 01 00 00',
  },
  // https://developer.gimp.org/core/standards/xcf/
  {
    mime: 'image/x-xcf',
    description: 'GIMP image',
    extensions: ['xcf'],
    aliases: ['image/xcf'],
    signature: ['"gimp xcf file"', '"gimp xcf v"'],
  },
  // GIMP's "GBR" and "PAT" file format standards
  {
    mime: 'image/x-gimp-gbr',
    description: 'GIMP brush',
    extensions: ['gbr'],
    signature: { bytes: '"GIMP"', offset: 20 },
    check: ({ head }) => u32be(head, 0) >= GIMP_BRUSH_HEADER_BYTES && within(u32be(head, 4), 2, 3),
  },
  {
    mime: 'image/x-gimp-pat',
    description: 'GIMP pattern',
    extensions: ['pat'],
    signature: { bytes: '"GPAT"', offset: 20 },
    check: ({ head }) => u32be(head, 4) === 1,
  },
  // https://github.com/aseprite/aseprite/blob/main/docs/ase-file-specs.md
  {
    mime: 'image/x-aseprite',
    description: 'Aseprite sprite',
    extensions: ['aseprite', 'ase'],
    signature: { bytes: 'E0 A5', offset: 4 },
    check: ({ head }) => [8, 16, 32].includes(u16le(head, 12)),
  },
  // Jasc's Paint Shop Pro File Format Specification
  {
    mime: 'image/x-paintshoppro',
    description: 'Paint Shop Pro image',
    extensions: ['pspimage', 'tub'],
    alsoNamed: ['psp'],
    signature: '"Paint Shop Pro Image File" 0A 1A',
  },
  {
    mime: 'image/x-paintnet',
    description: 'Paint.NET image',
    extensions: ['pdn'],
    signature: '"PDN3" ?? ?? ?? "<pdnImage"',
  },
  {
    mime: 'image/x-corel-photopaint',
    description: 'Corel Photo-Paint image',
    alsoNamed: ['cpt'],
    signature: '"CPT" ?? "FILE"',
  },
  {
    mime: 'application/x-clip-studio',
    description: 'Clip Studio Paint image',
    extensions: ['clip'],
    signature: '"CSFCHUNK"',
  },
  {
    mime: 'image/x-medibang',
    description: 'FireAlpaca or MediBang image',
    alsoNamed: ['mdp'],
    signature: '"mdipack" 00',
  },
  {
    mime: 'application/x-affinity',
    description: 'Affinity document',
    extensions: ['afphoto', 'afdesign', 'afpub', 'aftemplate'],
    alsoNamed: ['af'],
    signature: '00 FF "KA" ?? 00',
  },
  {
    mime: 'application/x-figma',
    description: 'Figma canvas',
    alsoNamed: ['fig', 'jam'],
    signature: ['"fig-kiwi"', '"fig-jam."'],
  },
  // KISS/GS, the cell and palette headers
  {
    mime: 'image/x-kiss-cel',
    description: 'KiSS cell',
    extensions: ['cel', 'kcf'],
    signature: ['"KiSS" 20', '"KiSS" 21', '"KiSS" 10'],
  },
];
