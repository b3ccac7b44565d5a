// The audio codecs of MPEG, Dolby and DTS, outside any container.
import { type DetectionInput, findText, type Reading, u8, u32be } from '@filesniff/core';
import type { CheckResult, MagicFormat } from '../../format.js';
import { AC3, AC4, ADTS, type Framing, frameRun, LOAS, MPEG_AUDIO } from './audio-frames.js';
import { checkFreeFormat, checkStream, findStream } from './audio-streams.js';
import { checkBehindTags } from './id3.js';

const MIN_DTS_FRAME = 96;
const DTS_EXTENSION_SYNC = '\x64\x58\x20\x25';
/** The extension is aligned to four bytes. */
const DTS_EXTENSION_WITHIN = 8;

function checkMpegAudio(input: DetectionInput): CheckResult | Reading<CheckResult> {
  if (input.head[0] !== 0xff) return checkBehindTags(input);
  return checkStream(MPEG_AUDIO, input) ?? checkFreeFormat(input);
}

function* checkDts({ head }: DetectionInput): Reading<CheckResult> {
  // Only the 16-bit big-endian packing carries extensions.
  if (head[0] !== 0x7f) return true;
  const frameLength = ((u32be(head, 4) >>> 4) & 0x3fff) + 1;
  if (frameLength < MIN_DTS_FRAME) return false;
  const next = yield { offset: frameLength, length: DTS_EXTENSION_WITHIN };
  return findText(next, DTS_EXTENSION_SYNC) < 0 || 'audio/vnd.dts.hd';
}

const hasFrames =
  (framing: Framing) =>
  ({ head }: DetectionInput): boolean => {
    const { frames, isCut } = frameRun(framing, head, 0, 4);
    return frames === 4 || (frames === 3 && isCut);
  };

export const broadcastAudioFormats: readonly MagicFormat[] = [
  // RFC 3003. `text` lets layer 1 frames past, whose header can be the byte-order mark of UTF-16.
  {
    mime: 'audio/mpeg',
    description: 'MP3 audio',
    extensions: ['mp3', 'mp2', 'mp1', 'mpga', 'mpa', 'm2a', 'mp2a'],
    aliases: [
      'audio/mp3',
      'audio/x-mp3',
      'audio/x-mpeg',
      'audio/x-mpg',
      'audio/mpeg3',
      'audio/x-mpeg-3',
      'audio/mp2',
      'audio/x-mp2',
    ],
    // A tag may be saved by itself.
    alsoNamed: ['id3'],
    signature: [
      { bytes: 'FF E0', mask: 'FF E0' },
      { bytes: '"ID3" 00', mask: 'FF FF FF F8' },
    ],
    text: true,
    check: checkMpegAudio,
  },
  // Frames after junk are the last thing to look for: any container may hold some.
  { mime: 'audio/mpeg', priority: -9, check: ({ head }) => findStream(head) },
  // ADTS and ADIF: ISO/IEC 13818-7
  {
    mime: 'audio/aac',
    description: 'AAC audio',
    extensions: ['aac', 'adts'],
    aliases: ['audio/x-aac', 'audio/aacp', 'audio/x-hx-aac-adts', 'audio/vnd.dlna.adts'],
    signature: [{ bytes: 'FF F0', mask: 'FF F6' }, '"ADIF"'],
    check: (input) => input.head[0] !== 0xff || checkStream(ADTS, input),
  },
  {
    mime: 'audio/usac',
    description: 'MPEG-4 audio in LOAS frames',
    extensions: ['loas', 'xhe'],
    alsoNamed: ['aac', 'latm'],
    signature: { bytes: '56 E0', mask: 'FF E0' },
    check: hasFrames(LOAS),
  },
  {
    mime: 'audio/ac3',
    description: 'Dolby Digital audio',
    extensions: ['ac3'],
    aliases: ['audio/vnd.dolby.dd-raw', 'audio/x-ac3'],
    signature: '0B 77',
    check: (input) => checkStream(AC3, input),
  },
  { mime: 'audio/eac3', description: 'Dolby Digital Plus audio', extensions: ['eac3', 'ec3'], alsoNamed: ['ac3'] },
  {
    mime: 'audio/ac4',
    description: 'Dolby AC-4 audio',
    extensions: ['ac4'],
    signature: { bytes: 'AC 40', mask: 'FF FE' },
    check: hasFrames(AC4),
  },
  // Dolby TrueHD (MLP) high-level bitstream description: the major sync
  {
    mime: 'audio/vnd.dolby.mlp',
    description: 'Dolby TrueHD or MLP audio',
    extensions: ['mlp', 'thd', 'truehd'],
    signature: { offset: 4, bytes: 'F8 72 6F BA ?? ?? ?? ?? B7 52', mask: 'FF FF FF FE 00 00 00 00 FF FF' },
  },
  // ETSI TS 102 114, section 5.3: 16-bit and 14-bit words, in either byte order
  {
    mime: 'audio/vnd.dts',
    description: 'DTS audio',
    extensions: ['dts'],
    aliases: ['audio/x-dts'],
    signature: ['7F FE 80 01', 'FE 7F 01 80', '1F FF E8 00 07', 'FF 1F 00 E8 ?? 07'],
    check: checkDts,
  },
  // The same, section 7.4
  {
    mime: 'audio/vnd.dts.hd',
    description: 'DTS-HD audio',
    extensions: ['dtshd'],
    aliases: ['audio/x-dtshd'],
    parent: 'audio/vnd.dts',
    signature: ['"DTSHDHDR"', '64 58 20 25'],
    check: ({ head }) => head[0] !== 0x64 || u8(head, 5) >> 6 === 0,
  },
  // ISO/IEC 23008-3, section 14: a sync packet, then the configuration
  {
    mime: 'audio/mhas',
    description: 'MPEG-H 3D audio stream',
    extensions: ['mhas'],
    signature: { bytes: 'C0 01 A5 20', mask: 'FF FF FF E0' },
  },
  // https://aomediacodec.github.io/iamf/: the sequence header. See also FFmpeg's iamfdec.c.
  {
    mime: 'audio/x-iamf',
    description: 'Immersive Audio Model and Formats stream',
    extensions: ['iamf'],
    signature: 'F8 06 "iamf"',
  },
];
