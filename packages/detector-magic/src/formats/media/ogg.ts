// Pages are RFC 3533 and the types RFC 5334; codec marks are listed at https://wiki.xiph.org/MIMETypesCodecs
import { type DetectionInput, type Finding, hasText, type Reading, u8, u32le, u64le } from '@filesniff/core';
import type { CheckResult, MagicFormat } from '../../format.js';

const PAGE_HEADER = 27;
const POSITION = 6;
const SERIAL = 14;
/** A shorter segment ends its packet. */
const FULL_SEGMENT = 255;
const MAX_COVER_PAGES = 128;
const FIRST_PAGE_FLAG = 2;
const LAST_PAGE_FLAG = 4;
const ALL_PAGE_FLAGS = 7;

type Codec = readonly [mark: string, finding: Finding];

const audio = (codec: string, extension: string): Finding => ({
  mime: 'audio/ogg',
  description: `Ogg ${codec} audio`,
  extension,
});

const VIDEO_CODECS: readonly Codec[] = [
  ['\x80theora', { mime: 'video/ogg', description: 'Ogg Theora video' }],
  ['OVP80', { mime: 'video/ogg', description: 'Ogg VP8 video' }],
  ['\x01video\0', { mime: 'video/x-ogm+ogg' }],
  ['\x01Direct Show Samples', { mime: 'video/x-ogm+ogg' }],
  ['\x80daala', { mime: 'video/daala' }],
  ['BBCD\0', { mime: 'video/x-dirac' }],
  ['UVS ', { mime: 'video/x-ogguvs' }],
  ['\x01YUV', { mime: 'video/x-oggyuv' }],
  ['\x01RGB', { mime: 'video/x-oggrgb' }],
];
const AUDIO_CODECS: readonly Codec[] = [
  ['\x01vorbis', audio('Vorbis', 'ogg')],
  ['OpusHead', audio('Opus', 'opus')],
  ['\x7fFLAC', audio('FLAC', 'oga')],
  ['fLaC', audio('FLAC', 'oga')],
  ['Speex   ', audio('Speex', 'spx')],
  ['CELT    ', audio('CELT', 'oga')],
  ['\x01audio\0', audio('DirectShow', 'oga')],
  ['PCM     ', { mime: 'audio/x-oggpcm' }],
];

function codecAt(head: Uint8Array, at: number, codecs: readonly Codec[]): Finding | undefined {
  for (const [mark, finding] of codecs) if (hasText(head, at, mark)) return finding;
  return undefined;
}

/** A picture stream that ends with its first picture is a cover. Pages are in order of time, so that shows early. */
function* soundUnlessMoving(serial: number, video: Finding, sound: Finding): Reading<Finding> {
  let pictures = 0;

  for (let offset = 0, pages = 0; pages < MAX_COVER_PAGES && pictures <= 1; pages++) {
    const page = yield { offset, length: PAGE_HEADER + FULL_SEGMENT };
    if (!hasText(page, 0, 'OggS')) break;
    const isVideo = u32le(page, SERIAL) === serial;
    // Headers lie on pages of their own, at position 0. The first picture's is above that.
    const hasPictures = isVideo && u64le(page, POSITION) > 0;
    const segments = page.subarray(PAGE_HEADER, PAGE_HEADER + u8(page, PAGE_HEADER - 1));
    offset += PAGE_HEADER + segments.length;
    for (const length of segments) {
      offset += length;
      // An empty packet shows the last picture again.
      if (hasPictures && length < FULL_SEGMENT) pictures++;
    }
    if (isVideo && u8(page, 5) & LAST_PAGE_FLAG) return pictures === 1 ? sound : video;
  }
  return video;
}

/** The first pages of all streams come before any other page, and are small: the head holds them. */
function checkStreams({ head }: DetectionInput): CheckResult | Reading<CheckResult> {
  if (u8(head, 5) > ALL_PAGE_FLAGS) return false;
  let video: Finding | undefined;
  let sound: Finding | undefined;
  let videoSerial = 0;
  let videoStreams = 0;
  let isAnnodex = false;
  let isKate = false;
  for (let page = 0; hasText(head, page, 'OggS') && (page === 0 || u8(head, page + 5) & FIRST_PAGE_FLAG); ) {
    const packet = page + PAGE_HEADER + u8(head, page + PAGE_HEADER - 1);
    const codec = codecAt(head, packet, VIDEO_CODECS);
    if (codec && videoStreams++ === 0) videoSerial = u32le(head, page + SERIAL);
    video ??= codec;
    sound ??= codecAt(head, packet, AUDIO_CODECS);
    isAnnodex ||= hasText(head, packet, 'CMML\0') || hasText(head, packet, 'Annodex\0');
    isKate ||= hasText(head, packet, '\x80kate\0');
    let next = packet;
    for (let at = page + PAGE_HEADER; at < packet; at++) next += u8(head, at);
    page = next;
  }
  if (isAnnodex) return `${video ? 'video' : sound ? 'audio' : 'application'}/annodex`;
  if (video && sound && videoStreams === 1) return soundUnlessMoving(videoSerial, video, sound);
  return video ?? sound ?? (isKate ? 'application/kate' : true);
}

export const oggFormats: readonly MagicFormat[] = [
  {
    mime: 'application/ogg',
    description: 'Ogg file',
    extensions: ['ogx'],
    aliases: ['application/x-ogg'],
    alsoNamed: ['ogg'],
    signature: '"OggS" 00',
    check: checkStreams,
  },
  {
    mime: 'audio/ogg',
    description: 'Ogg audio',
    extensions: ['ogg', 'oga', 'opus', 'spx'],
    parent: 'application/ogg',
    alsoNamed: ['ogv'],
    aliases: [
      'audio/x-ogg',
      'audio/vorbis',
      'audio/x-vorbis',
      'audio/x-vorbis+ogg',
      'audio/opus',
      'audio/x-opus+ogg',
      'audio/speex',
      'audio/x-speex+ogg',
      'audio/x-flac+ogg',
      'audio/x-oggflac',
      'audio/x-ogg-flac',
    ],
  },
  {
    mime: 'video/ogg',
    description: 'Ogg video',
    extensions: ['ogv'],
    parent: 'application/ogg',
    alsoNamed: ['ogm'],
    aliases: ['video/x-ogg', 'video/theora', 'video/x-theora', 'video/x-theora+ogg'],
  },
  {
    mime: 'video/x-ogm+ogg',
    description: 'Ogg Media video',
    extensions: ['ogm'],
    aliases: ['video/x-ogm'],
    parent: 'video/ogg',
  },
  { mime: 'video/daala', description: 'Ogg Daala video', parent: 'video/ogg' },
  { mime: 'video/x-ogguvs', description: 'Ogg uncompressed video', parent: 'video/ogg' },
  { mime: 'video/x-oggyuv', description: 'Ogg YUV video', parent: 'video/ogg' },
  { mime: 'video/x-oggrgb', description: 'Ogg RGB video', parent: 'video/ogg' },
  { mime: 'audio/x-oggpcm', description: 'Ogg PCM audio', parent: 'audio/ogg' },
  { mime: 'application/kate', description: 'Ogg Kate subtitles', parent: 'application/ogg' },
  // Internet draft draft-pfeiffer-annodex
  {
    mime: 'application/annodex',
    description: 'Annodex file',
    extensions: ['anx'],
    aliases: ['application/x-annodex'],
    parent: 'application/ogg',
    alsoNamed: ['axv', 'axa'],
  },
  {
    mime: 'video/annodex',
    description: 'Annodex video',
    extensions: ['axv'],
    aliases: ['video/x-annodex'],
    parent: 'application/annodex',
    alsoNamed: ['ogv'],
  },
  {
    mime: 'audio/annodex',
    description: 'Annodex audio',
    extensions: ['axa'],
    aliases: ['audio/x-annodex'],
    parent: 'application/annodex',
    alsoNamed: ['oga'],
  },
];
