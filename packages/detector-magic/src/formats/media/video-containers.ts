import { type DetectionInput, hasText, latin1, u8, u16be, u16le, u32le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';

const MAX_SWF_VERSION = 64;

function checkSwf({ head }: DetectionInput): boolean {
  if (u8(head, 3) === 0 || u8(head, 3) > MAX_SWF_VERSION || u32le(head, 4) < 8) return false;
  if (head[0] === 0x43) return (u8(head, 8) & 15) === 8 && u16be(head, 8) % 31 === 0;
  // LZMA properties, or a frame rectangle that starts at or near the origin.
  return head[0] === 0x5a ? u8(head, 12) < 225 : head.length > 8 && u8(head, 7) < 0x40;
}

const FLIC_HEADER = 128;
const FLIC_DEPTHS = [0, 1, 8, 15, 16, 24];
const FLIC_FIRST_CHUNKS = [0xf1fa, 0xf100, 0xf1fb, 0xf1fc, 0x00a1];

function checkFlic({ head }: DetectionInput): boolean {
  if (!FLIC_DEPTHS.includes(u16le(head, 12)) || u16le(head, 14) > 3 || u32le(head, 0) < FLIC_HEADER) return false;
  return head.length < FLIC_HEADER + 6 ? u16le(head, 8) > 0 : FLIC_FIRST_CHUNKS.includes(u16le(head, FLIC_HEADER + 4));
}

const MXF_HEADER_KEY = '\x06\x0e\x2b\x34\x02\x05\x01\x01\x0d\x01\x02\x01\x01\x02';

function hasMxfKey({ head }: DetectionInput): boolean {
  const first = MXF_HEADER_KEY.charCodeAt(0);
  for (let at = head.indexOf(first); at >= 0; at = head.indexOf(first, at + 1)) {
    if (hasText(head, at, MXF_HEADER_KEY)) return true;
  }
  return false;
}

export const videoContainerFormats: readonly MagicFormat[] = [
  // Adobe Flash Video File Format Specification 10.1, annex E
  {
    mime: 'video/x-flv',
    description: 'Flash video',
    extensions: ['flv'],
    aliases: ['video/flv', 'application/x-flash-video'],
    alsoNamed: ['f4v', 'fxm'],
    signature: '"FLV" 01',
    // The length of the header, which is 9.
    check: ({ head }) => u16be(head, 5) === 0,
  },
  // Adobe, SWF File Format Specification 19, "The SWF header"
  {
    mime: 'application/vnd.adobe.flash.movie',
    description: 'Flash movie',
    extensions: ['swf'],
    aliases: ['application/x-shockwave-flash', 'application/futuresplash'],
    alsoNamed: ['spl'],
    signature: ['"FWS"', '"CWS"', '"ZWS"'],
    check: checkSwf,
  },
  // SMPTE ST 377-1: the key of the header partition
  {
    mime: 'application/mxf',
    description: 'Material Exchange Format file',
    extensions: ['mxf'],
    signature: '06 0E 2B 34 02 05 01 01 0D 01 02 01 01 02',
  },
  // The same after a run-in
  {
    mime: 'application/mxf',
    priority: -7,
    check: hasMxfKey,
  },
  // SMPTE 360M
  {
    mime: 'application/gxf',
    description: 'General Exchange Format file',
    extensions: ['gxf'],
    signature: '00 00 00 00 01 BC ?? ?? ?? ?? 00 00 00 00 E1 E2',
  },
  // Internet draft draft-heftagaub-rmff
  {
    mime: 'application/vnd.rn-realmedia',
    description: 'RealMedia file',
    extensions: ['rm', 'rmvb', 'rmj', 'rmm', 'rms', 'rmx'],
    aliases: ['application/vnd.rn-realmedia-vbr'],
    alsoNamed: ['ra', 'ram', 'rv'],
    signature: ['".RMF" 00', '".RMP" 00'],
  },
  // Jim Kent, "The FLIC File Format", Dr. Dobb's Journal, March 1993
  {
    mime: 'video/x-flic',
    description: 'FLIC animation',
    extensions: ['fli', 'flc'],
    aliases: ['video/fli', 'video/flc', 'video/x-fli', 'video/x-flc'],
    alsoNamed: ['flx', 'flh', 'flt'],
    signature: ['11 AF', '12 AF', '44 AF'].map((bytes) => ({ bytes, offset: 4 })),
    check: checkFlic,
  },
  // http://www.libpng.org/pub/mng/spec/
  {
    mime: 'video/x-mng',
    description: 'MNG animation',
    extensions: ['mng'],
    aliases: ['image/x-mng'],
    signature: '8A "MNG" 0D 0A 1A 0A',
  },
  {
    mime: 'video/x-jng',
    description: 'JNG image',
    extensions: ['jng'],
    aliases: ['image/x-jng'],
    signature: '8B "JNG" 0D 0A 1A 0A',
  },
  // Nullsoft Video (NSV) Format Specification
  { mime: 'video/x-nsv', description: 'Nullsoft video', extensions: ['nsv'], signature: ['"NSVf"', '"NSVs"'] },
  // NUT Open Container Format
  { mime: 'video/x-nut', description: 'NUT video', alsoNamed: ['nut'], signature: '"nut/multimedia container" 00' },
  {
    mime: 'video/x-sgi-movie',
    description: 'SGI movie',
    extensions: ['movie'],
    alsoNamed: ['mv'],
    signature: '"MOVI" 00',
  },
  {
    mime: 'video/x-ms-wtv',
    description: 'Windows recorded TV show',
    extensions: ['wtv'],
    signature: 'B7 D8 00 20 37 49 DA 11 A6 4E 00 07 E9 5E AD 8D',
  },
  {
    mime: 'video/x-nuv',
    description: 'NuppelVideo recording',
    extensions: ['nuv'],
    signature: ['"NuppelVideo" 00', '"MythTVVideo" 00'],
  },
  {
    mime: 'video/vnd.vivo',
    description: 'Vivo video',
    extensions: ['viv', 'vivo'],
    signature: ['00 ?? 0D 0A "Version:Vivo/"', '00 ?? ?? 0D 0A "Version:Vivo/"'],
  },
  {
    mime: 'video/x-red-r3d',
    description: 'REDCODE raw video',
    extensions: ['r3d'],
    signature: ['00 00 ?? ?? "RED1"', '00 00 ?? ?? "RED2"'],
  },
  {
    mime: 'video/x-magic-lantern',
    description: 'Magic Lantern raw video',
    extensions: ['mlv'],
    signature: '"MLVI" ?? 00 00 00 "v2"',
  },
  // Vision Research, Cine File Format: the sizes of the file header and of what follows it
  {
    mime: 'video/x-phantom-cine',
    description: 'Phantom high-speed video',
    extensions: ['cine'],
    signature: { bytes: '"CI" 2C 00', and: { bytes: '2C 00 00 00', offset: 24 } },
  },
  {
    mime: 'video/x-dhav',
    description: 'Dahua surveillance video',
    extensions: ['dav'],
    signature: [{ bytes: '"DHAV" F0', mask: 'FF FF FF FF F0' }, '"DAHUA"'],
  },
  { mime: 'video/x-smjpeg', description: 'Loki SMJPEG video', alsoNamed: ['mjpg'], signature: '00 0A "SMJPEG"' },
  // DVD Specifications for Read-Only Disc, part 3
  {
    mime: 'application/x-dvd-ifo',
    description: 'DVD navigation data',
    alsoNamed: ['ifo', 'bup'],
    signature: ['"DVDVIDEO-VMG"', '"DVDVIDEO-VTS"', '"DVDAUDIO-AMG"', '"DVDAUDIO-ATS"'],
  },
  // Blu-ray Disc Read-Only Format, part 3
  {
    mime: 'application/x-bluray-navigation',
    description: 'Blu-ray playlist or navigation data',
    extensions: ['mpls', 'clpi', 'bdmv'],
    alsoNamed: ['mpl', 'cpi', 'bdm'],
    signature: ['MPLS', 'HDMV', 'INDX', 'MOBJ'].map((mark) => `"${mark}0" ?? "00" 00`),
  },
  // The same: a presentation composition segment opens each display set.
  {
    mime: 'application/x-pgs',
    description: 'Blu-ray subtitles',
    extensions: ['sup'],
    signature: '"PG" ?? ?? ?? ?? ?? ?? ?? ?? 16 00',
    check: ({ head }) => hasText(head, 13 + u16be(head, 11), 'PG'),
  },
  // EBU Tech 3264: a code page, then the disk format code. The first block is all text.
  {
    mime: 'application/x-ebu-stl',
    description: 'EBU subtitles',
    alsoNamed: ['stl'],
    text: true,
    signature: { bytes: '"STL" ?? ?? ".01"', offset: 3 },
    check: ({ head }) => /^\d{3}STL\d\d\.01[ 0-2]0[0-4]/.test(latin1(head, 0, 14)),
  },
  // What camcorders note beside a recording: a version, then the file's size
  {
    mime: 'application/x-moi',
    description: 'Camcorder recording information',
    extensions: ['moi'],
    signature: '"V6" 00 00',
    check: ({ head, size }) => size === undefined || u16be(head, 4) === size,
  },
];
