import type { MagicFormat } from '../../format.js';

/** Camera raw files with a signature of their own. Their makers publish no specifications, but for Canon's CIFF. */
export const cameraRawFormats: readonly MagicFormat[] = [
  // Canon's Camera Image File Format (CIFF) 1.0
  {
    mime: 'image/x-canon-crw',
    description: 'Canon CRW raw image',
    extensions: ['crw'],
    aliases: ['image/x-raw-canon'],
    signature: '"II" ?? 00 00 00 "HEAPCCDR"',
  },
  {
    mime: 'image/x-fuji-raf',
    description: 'Fujifilm raw image',
    extensions: ['raf'],
    aliases: ['image/x-fujifilm-raf', 'image/x-raw-fuji'],
    signature: '"FUJIFILMCCD-RAW"',
  },
  {
    mime: 'image/x-olympus-orf',
    description: 'Olympus raw image',
    extensions: ['orf', 'ori'],
    aliases: ['image/x-raw-olympus'],
    signature: ['"IIRO" 08 00 00 00', '"IIRS" 08 00 00 00', '"MMOR" 00 00 00 08'],
  },
  {
    mime: 'image/x-panasonic-rw2',
    description: 'Panasonic RW2 raw image',
    extensions: ['rw2', 'rwl'],
    aliases: ['image/x-panasonic-raw2', 'image/x-raw-panasonic'],
    alsoNamed: ['raw'],
    signature: '"IIU" 00 18 00 00 00',
  },
  {
    mime: 'image/x-panasonic-rw',
    description: 'Panasonic raw image',
    aliases: ['image/x-panasonic-raw'],
    alsoNamed: ['raw'],
    signature: '"IIU" 00 08 00 00 00',
  },
  {
    mime: 'image/x-minolta-mrw',
    description: 'Minolta raw image',
    extensions: ['mrw'],
    aliases: ['image/x-raw-minolta'],
    signature: ['00 "MRM"', '00 "MRI"'],
  },
  {
    mime: 'image/x-sigma-x3f',
    description: 'Sigma raw image',
    extensions: ['x3f'],
    aliases: ['image/x-raw-sigma'],
    signature: '"FOVb" ?? 00 ?? 00',
  },
  { mime: 'image/x-arri-ari', description: 'ARRIRAW frame', extensions: ['ari'], signature: '"ARRI" 12 34 56 78' },
  { mime: 'image/x-rollei-rdc', description: 'Rollei raw image', alsoNamed: ['rdc'], signature: '"DSC-Image"' },
  { mime: 'image/x-nokia-raw', description: 'Nokia raw image', alsoNamed: ['raw'], signature: '"NOKIARAW"' },
  {
    mime: 'image/x-lytro-lfp',
    description: 'Lytro light field picture',
    extensions: ['lfp', 'lfr'],
    signature: '89 "LFP" 0D 0A 1A 0A',
  },
  // The maker's name, backwards
  {
    mime: 'image/x-kyocera-raw',
    description: 'Kyocera Contax raw image',
    alsoNamed: ['raw'],
    signature: { bytes: '"ARECOYK"', offset: 25 },
  },
  // A header that states its own length, then a JPEG
  {
    mime: 'image/x-sony-pmp',
    description: 'Sony DSC-F1 image',
    extensions: ['pmp'],
    signature: { bytes: '00 00 00 7C', offset: 8, and: { bytes: 'FF D8 FF', offset: 124 } },
  },
  // This and the next four are as ExifTool reads them.
  { mime: 'image/x-light-lri', description: 'Light camera raw image', extensions: ['lri'], signature: '"LELR" 20 00' },
  { mime: 'image/x-rawzor', description: 'Rawzor compressed raw image', extensions: ['rwz'], signature: '"rawzor"' },
  {
    mime: 'application/x-canon-vrd',
    description: 'Canon raw recipe',
    extensions: ['vrd'],
    signature: '"CANON OPTIONAL DATA" 00',
  },
  {
    mime: 'application/x-canon-dr4',
    description: 'Canon raw recipe (version 4)',
    extensions: ['dr4'],
    signature: ['"IIII" 04 00 04 00', '"IIII" 05 00 04 00'],
  },
  { mime: 'image/x-exv', description: 'Exiv2 metadata', extensions: ['exv'], signature: 'FF 01 "Exiv2"' },
];
