import type { DetectionInput } from '@filesniff/core';
import { DEFINED_AS_BINARY, DIGITS, MARK_OPTIONAL, type TextFormat, type TextSample } from '../format.js';
import { everyLine } from '../lines.js';
import { hasNoPage, holdsNoPage } from '../syntax/page.js';

const HLS = 'application/vnd.apple.mpegurl';
const M3U = 'audio/x-mpegurl';

/** No entry of a playlist is a tag. */
const TAG_LINE = /^[ \t]{0,64}<[A-Za-z!?/]/m;

/** Any list of paths is a playlist if its name says so, but a page or a script is not. */
const PLAYLIST = {
  ...MARK_OPTIONAL,
  fits: (input: DetectionInput): boolean => holdsNoPage(input) && !TAG_LINE.test(input.text ?? ''),
};

const isPlaylist = (sample: TextSample): boolean => hasNoPage(sample) && !TAG_LINE.test(sample.body);

export const media: readonly TextFormat[] = [
  // https://www.w3.org/TR/webvtt1/
  {
    mime: 'text/vtt',
    description: 'WebVTT subtitles',
    extensions: ['vtt'],
    opens: 'WEBVTT',
    pattern: /^WEBVTT(?:\s|$)/,
  },
  {
    mime: 'application/x-subrip',
    description: 'SubRip subtitles',
    extensions: ['srt'],
    aliases: ['application/x-srt', 'text/x-srt', 'text/srt'],
    ...MARK_OPTIONAL,
    opens: DIGITS,
    pattern: /^(?:\d+[ \t]*\n+)?\d\d?:\d\d?:\d\d?(?:[,.:]\d{1,3})? *--> *\d\d?:\d\d?:\d/,
  },
  {
    mime: 'text/x-ssa',
    description: 'SubStation Alpha subtitles',
    extensions: ['ssa', 'ass'],
    aliases: ['text/x-ass'],
    opens: ['[Script Info]', '[V4+ Styles]', '[V4 Styles]', '[Events]\nFormat:'],
    comments: [';'],
  },
  {
    mime: 'text/x-microdvd',
    description: 'MicroDVD subtitles',
    alsoNamed: ['sub'],
    opens: '{',
    pattern: /^\{\d+\}\{\d*\}./,
  },
  {
    mime: 'text/x-mpl2',
    description: 'MPL2 subtitles',
    alsoNamed: ['mpl', 'sub'],
    opens: '[',
    pattern: /^\[\d+\]\[\d*\]/,
    check: everyLine(/^\[\d+\]\[\d*\] ?[^ =[]/, 1),
  },
  {
    mime: 'text/x-mpsub',
    description: 'MPSub subtitles',
    alsoNamed: ['sub'],
    opens: ['TITLE=', 'FILE=', 'AUTHOR=', 'TYPE=', 'FORMAT='],
    comments: ['#'],
    pattern: /^(?:[A-Z]+=.*\n)*FORMAT=(?:TIME|[\d.]+)/,
    contains: /^[\d.]+ [\d.]+$/m,
  },
  {
    mime: 'text/x-subviewer',
    description: 'SubViewer subtitles',
    alsoNamed: ['sub', 'sbv'],
    opens: ['[INFORMATION]', '0'],
    pattern: /^(?:\[INFORMATION\]\s*\[|\d\d?:\d\d:\d\d\.\d+,\d\d?:\d\d:\d\d\.\d+\n)/,
  },
  { mime: 'text/x-scc', description: 'Scenarist captions', alsoNamed: ['scc'], opens: 'Scenarist_SCC V' },
  {
    mime: 'text/x-vobsub-index',
    description: 'VobSub subtitle index',
    alsoNamed: ['idx'],
    opens: '# VobSub index file',
  },
  {
    mime: 'text/x-lrc',
    description: 'LRC lyrics',
    extensions: ['lrc'],
    ...MARK_OPTIONAL,
    opens: '[',
    pattern: /^\[(?:(?:ti|ar|al|au|by|re|ve|id|length|offset|tool):[^\]\n]*\] *(?:\n|$)|\d\d:[0-5]\d\.\d\d\d?\])/,
  },
  {
    mime: M3U,
    description: 'M3U playlist',
    extensions: ['m3u'],
    aliases: ['audio/mpegurl', 'audio/m3u', 'audio/x-m3u'],
    alsoNamed: ['m3u8'],
    ...PLAYLIST,
    opens: ['#EXTM3U', '#EXTINF:'],
    check: (sample) => isPlaylist(sample) && (/\n[ \t]{0,16}#EXT-X-/.test(sample.body) ? HLS : M3U),
  },
  // RFC 8216
  {
    mime: HLS,
    description: 'HTTP Live Streaming playlist',
    extensions: ['m3u8'],
    aliases: ['application/x-mpegurl'],
    parent: M3U,
    ...PLAYLIST,
  },
  {
    mime: 'video/vnd.mpegurl',
    description: 'Video playlist',
    extensions: ['m4u', 'mxu'],
    ...PLAYLIST,
    opens: '#EXTM4U',
    check: isPlaylist,
  },
  {
    mime: 'audio/x-scpls',
    description: 'PLS playlist',
    extensions: ['pls'],
    aliases: ['audio/scpls'],
    ...PLAYLIST,
    opens: '[playlist]',
    pattern: /^\[playlist\]\s*(?:$|[;#[]|[\w -]+(?:=|$))/i,
    check: isPlaylist,
  },
  // A RealMedia metafile lists the addresses of streams.
  {
    mime: 'audio/x-pn-realaudio',
    ...DEFINED_AS_BINARY,
    opens: ['rtsp://', 'pnm://', 'http://', 'https://', 'file://'],
    comments: ['#'],
    pattern: /^(?:pnm:|\S+\.(?:r[amvpt]|rmvb)(?:[?\s]|$))/i,
    confidence: 'likely',
    check: (sample) => hasNoPage(sample) && everyLine(/^(?:[a-z]{3,5}:\/\/[^<>]+|--stop--)$/i, 1)(sample),
  },
  {
    mime: 'text/x-google-video-pointer',
    description: 'Google Video pointer',
    extensions: ['gvp'],
    opens: ['#.download.the.free.Google.Video.Player', '# download the free Google Video Player'],
  },
  {
    mime: 'application/x-cue',
    description: 'CD cue sheet',
    extensions: ['cue'],
    ...MARK_OPTIONAL,
    opens: ['FILE ', 'REM ', 'TITLE ', 'PERFORMER ', 'CATALOG ', 'CDTEXTFILE '],
    contains: /^[ \t]*TRACK \d\d? (?:AUDIO|MODE[12]\/|CDG|CDI\/)/m,
  },
  // cdrdao(1)
  {
    mime: 'application/x-cdrdao-toc',
    description: 'cdrdao table of contents',
    alsoNamed: ['toc'],
    opens: ['CD_DA', 'CD_ROM', 'CD_I', 'CD_TEXT', 'CATALOG "'],
    comments: ['//'],
    pattern: /^(?:CATALOG "\d{13}"\s+)?CD_(?:(?:DA|ROM|ROM_XA|I) *\n|TEXT \{)/,
  },
  {
    mime: 'application/x-gd-rom-cue',
    description: 'GD-ROM track list',
    extensions: ['gdi'],
    ...MARK_OPTIONAL,
    opens: DIGITS,
    pattern: /^\d\d? *\n *0?1 +\d+ +[04] +(?:2352|2048) /,
  },
  { mime: 'text/xmcd', description: 'CD database entry', opens: '# xmcd' },
  {
    mime: 'text/x-imelody',
    description: 'iMelody ringtone',
    extensions: ['imy', 'ime'],
    aliases: ['audio/imelody', 'audio/x-imelody'],
    opens: 'BEGIN:IMELODY',
  },
  { mime: 'text/x-emelody', description: 'eMelody ringtone', extensions: ['emy'], opens: 'BEGIN:EMELODY' },
];
