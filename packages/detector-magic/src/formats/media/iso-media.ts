import { type DetectionInput, hasText, type Reading, u32be } from '@filesniff/core';
import type { CheckResult, MagicFormat } from '../../format.js';
import { findMovie } from './iso-boxes.js';
import { checkBrands, checkJpeg2000Brands } from './iso-brands.js';

function* checkQuickTime(input: DetectionInput): Reading<CheckResult> {
  const found = yield* findMovie(input);
  if (found === 'moov') return true;
  return found && { mime: found === 'ftyp' ? 'video/mp4' : 'video/quicktime', confidence: 'likely' };
}

const firstBox = (type: string) => ({ bytes: `"${type}"`, offset: 4 });
// Players go by the boxes, so these names are used for one another.
const MOVIE_NAMES = ['mp4', 'm4v', 'mov', '3gp', '3g2'];
const HEIF_NAMES = ['heif', 'heic', 'heifs', 'heics', 'hif'];

export const isoMediaFormats: readonly MagicFormat[] = [
  // ISO/IEC 14496-12 and -14; RFC 4337. The audio names are here as a file cut short may not show its tracks.
  {
    mime: 'video/mp4',
    description: 'MP4 video',
    extensions: ['mp4', 'mp4v', 'mpg4', 'f4v', 'f4p', 'lrv', 'ismv'],
    aliases: ['video/x-mp4', 'video/x-f4v'],
    alsoNamed: [...MOVIE_NAMES, 'm4a', 'm4b', 'm4p', 'm4s'],
    signature: firstBox('ftyp'),
    check: checkBrands,
  },
  {
    mime: 'audio/mp4',
    description: 'MP4 audio',
    extensions: ['m4a', 'mp4a', 'm4p', 'm4r', 'f4a', 'f4b', 'isma'],
    aliases: ['audio/x-m4a', 'audio/m4a', 'audio/x-mp4a', 'audio/x-m4r', 'audio/mp4a-latm'],
    alsoNamed: [...MOVIE_NAMES, 'm4b', 'm4s', 'aac', '3ga'],
  },
  {
    mime: 'application/mp4',
    description: 'MP4 file without picture or sound',
    extensions: ['mp4s'],
    alsoNamed: ['mp4', 'm4s'],
  },
  { mime: 'video/x-m4v', description: 'iTunes video', extensions: ['m4v'], parent: 'video/mp4' },
  { mime: 'audio/x-m4b', description: 'MP4 audiobook', extensions: ['m4b'], parent: 'audio/mp4' },
  { mime: 'audio/vnd.audible.aax', description: 'Audible enhanced audiobook', extensions: ['aax'] },
  { mime: 'audio/vnd.audible.aaxc', description: 'Audible AAXC audiobook', extensions: ['aaxc'], alsoNamed: ['aax'] },
  // 3GPP TS 26.244; RFC 3839
  {
    mime: 'video/3gpp',
    description: '3GPP video',
    extensions: ['3gp', '3gpp'],
    aliases: ['video/3gp'],
    alsoNamed: [...MOVIE_NAMES, '3ga'],
  },
  { mime: 'audio/3gpp', description: '3GPP audio', extensions: ['3ga'], alsoNamed: [...MOVIE_NAMES, '3gpp', 'm4a'] },
  // 3GPP2 C.S0050; RFC 4393
  { mime: 'video/3gpp2', description: '3GPP2 video', extensions: ['3g2', '3gp2', '3gpp2'], alsoNamed: MOVIE_NAMES },
  { mime: 'audio/3gpp2', description: '3GPP2 audio', alsoNamed: [...MOVIE_NAMES, '3gp2', '3gpp2', 'm4a'] },
  {
    mime: 'video/vnd.youtube.yt',
    description: 'YouTube media archive',
    extensions: ['yt'],
    aliases: ['application/vnd.youtube.yt'],
    signature: { bytes: '"ftypyt4 "', offset: 4 },
  },
  // ETSI TS 102 833
  { mime: 'video/vnd.dvb.file', description: 'DVB recording', extensions: ['dvb'] },
  // ISO/IEC 14496-12, section 8.16
  {
    mime: 'video/iso.segment',
    description: 'MP4 media segment',
    extensions: ['m4s'],
    alsoNamed: ['mp4', 'm4a', 'm4v'],
    signature: ['00 00 00 ?? "styp"', '00 00 ?? ?? "sidx"', '00 ?? ?? ?? "moof" 00 00 00 10 "mfhd"'],
  },
  // Apple, QuickTime File Format Specification
  {
    mime: 'video/quicktime',
    description: 'QuickTime movie',
    extensions: ['mov', 'qt', 'moov', 'qtvr', 'mqv'],
    aliases: ['video/x-quicktime'],
    alsoNamed: ['mp4', 'm4v'],
    signature: ['moov', 'mdat', 'wide', 'free', 'skip', 'junk', 'pnot'].map(firstBox),
    check: checkQuickTime,
  },
  // The same, "QuickTime Image File Format"
  {
    mime: 'image/x-quicktime',
    description: 'QuickTime image',
    extensions: ['qtif', 'qif', 'qti'],
    signature: ['idsc', 'idat', 'iicc'].map(firstBox),
    check: ({ head }) => u32be(head, 0) > 8 && (head[0] === 0 || hasText(head, 4, 'idat')),
  },
  // ISO/IEC 23008-12
  { mime: 'image/heif', description: 'HEIF image', extensions: ['heif', 'hif'], alsoNamed: HEIF_NAMES },
  { mime: 'image/heic', description: 'HEIC image', extensions: ['heic'], parent: 'image/heif' },
  { mime: 'image/heif-sequence', description: 'HEIF image sequence', extensions: ['heifs'], alsoNamed: HEIF_NAMES },
  {
    mime: 'image/heic-sequence',
    description: 'HEIC image sequence',
    extensions: ['heics'],
    parent: 'image/heif-sequence',
  },
  { mime: 'image/avci', description: 'AVC image in HEIF', extensions: ['avci'], alsoNamed: ['heif', 'hif'] },
  { mime: 'image/avcs', description: 'AVC image sequence in HEIF', extensions: ['avcs'], alsoNamed: ['heif', 'heifs'] },
  // ISO/IEC 15444-16
  { mime: 'image/hej2k', description: 'JPEG 2000 image in HEIF', extensions: ['hej2'], alsoNamed: ['heif', 'hif'] },
  // https://aomediacodec.github.io/av1-avif/
  {
    mime: 'image/avif',
    description: 'AVIF image',
    extensions: ['avif', 'avifs'],
    aliases: ['image/avif-sequence'],
    alsoNamed: ['heif', 'heifs', 'hif'],
  },
  // https://github.com/lclevy/canon_cr3
  { mime: 'image/x-canon-cr3', description: 'Canon CR3 raw image', extensions: ['cr3'] },
  { mime: 'video/x-canon-crm', description: 'Canon Cinema RAW Light movie', extensions: ['crm'] },
  // ISO/IEC 15444-1, annex I; the others are parts 2, 6, 15 and 3.
  {
    mime: 'image/x-jp2-container',
    description: 'JPEG 2000 family file',
    container: true,
    signature: '00 00 00 0C "jP  " 0D 0A 87 0A',
    check: checkJpeg2000Brands,
  },
  {
    mime: 'image/jp2',
    description: 'JPEG 2000 image',
    extensions: ['jp2', 'jpg2'],
    aliases: ['image/jpeg2000', 'image/jpeg2000-image', 'image/x-jpeg2000-image'],
    alsoNamed: ['jpx', 'jpf', 'j2k'],
  },
  { mime: 'image/jpx', description: 'Extended JPEG 2000 image', extensions: ['jpx', 'jpf'], alsoNamed: ['jp2'] },
  { mime: 'image/jpm', description: 'JPEG 2000 compound image', extensions: ['jpm', 'jpgm'], aliases: ['video/jpm'] },
  { mime: 'image/jph', description: 'High-throughput JPEG 2000 image', extensions: ['jph'], alsoNamed: ['jp2'] },
  { mime: 'video/mj2', description: 'Motion JPEG 2000 video', extensions: ['mj2', 'mjp2'], aliases: ['image/mj2'] },
];
