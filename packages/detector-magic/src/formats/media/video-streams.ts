// MPEG systems streams, and video codecs outside any container.
import { type DetectionInput, findText, hasText, u8, u16be } from '@filesniff/core';
import type { CheckResult, MagicFormat } from '../../format.js';

const SYNC_BYTE = 0x47;
/** Plain, with a Blu-ray time stamp, and with error correction. */
const PACKET_SIZES = [188, 192, 204];
const MAX_PACKET_SIZE = 204;
const CERTAIN_PACKETS = 8;

/** How many packets follow each other from `start`, or 0 if one is not a packet. */
function packetRun(head: Uint8Array, start: number, size: number): number {
  let packets = 0;
  for (let at = start; at + 4 <= head.length && packets < CERTAIN_PACKETS; at += size) {
    // A packet has a payload, an adaptation field or both.
    if (head[at] !== SYNC_BYTE || (u8(head, at + 3) & 0x30) === 0) return 0;
    packets++;
  }
  return packets;
}

function checkTransportStream({ head }: DetectionInput): CheckResult {
  const stamped = packetRun(head, 4, 192);
  const packets = Math.max(stamped, packetRun(head, 0, 188), packetRun(head, 0, 204));
  if (packets < 2) return false;
  const confidence = packets > 3 ? 'certain' : 'likely';
  return packets === stamped ? { confidence, extension: 'm2ts' } : { confidence };
}

/** A recording may start in the middle of a packet. */
function findTransportStream({ head }: DetectionInput): CheckResult {
  for (let at = 1; at < MAX_PACKET_SIZE; at++) {
    if (head[at] !== SYNC_BYTE) continue;
    if (PACKET_SIZES.some((size) => packetRun(head, at, size) === CERTAIN_PACKETS)) return { confidence: 'likely' };
  }
  return false;
}

function checkMpegStart({ head }: DetectionInput): boolean {
  const next = u8(head, 4);
  if (head[3] === 0xba) return (next & 0xf1) === 0x21 || (next & 0xc4) === 0x44;
  // A sequence header has a width, an aspect ratio and a frame rate.
  return u16be(head, 4) >> 4 > 0 && u8(head, 7) >> 4 > 0 && (u8(head, 7) & 15) > 0;
}

const START_CODE = '\0\0\x01';
/** Parameter sets follow at most a delimiter and some messages. */
const MAX_LEADING_UNITS = 8;
const H264_PROFILES = new Set([44, 66, 77, 83, 86, 88, 100, 110, 118, 122, 128, 138, 144, 244]);
const H264_MAX_LEVEL = 62;

function isH264Parameters(head: Uint8Array, at: number): boolean {
  const level = u8(head, at + 3);
  if ((u8(head, at) & 0x9f) !== 7 || u8(head, at) === 7 || !H264_PROFILES.has(u8(head, at + 1))) return false;
  return (u8(head, at + 2) & 3) === 0 && level >= 9 && level <= H264_MAX_LEVEL;
}

function checkNalUnits({ head }: DetectionInput): CheckResult {
  let at = head[2] === 1 ? 3 : 4;
  for (let units = 0; units < MAX_LEADING_UNITS; units++) {
    if (isH264Parameters(head, at)) return true;
    const header = u16be(head, at);
    if (header === 0x4001 && u16be(head, at + 4) === 0xffff) return 'video/h265';
    const isH264Preamble = head[at] === 0x09 || head[at] === 0x06;
    const next = isH264Preamble || header === 0x4601 || header === 0x4e01 ? findText(head, START_CODE, at) : -1;
    if (next < 0) break;
    at = next + START_CODE.length;
  }
  return false;
}

/** After the temporal delimiter and the sequence header comes a frame, its header or metadata. */
function checkAv1({ head }: DetectionInput): boolean {
  const size = u8(head, 3);
  return size >= 4 && size < 0x80 && u8(head, 4) >> 5 <= 2 && [0x32, 0x1a, 0x2a].includes(u8(head, 4 + size));
}

const H263_PICTURE_FORMATS = [1, 2, 3, 4, 5, 7];
const H263_PROBE_BYTES = 32;

/** Coded data never has sixteen zero bits in a row, as tables of numbers do. */
const checkH263 = ({ head }: DetectionInput): boolean =>
  H263_PICTURE_FORMATS.includes(u8(head, 4) >> 2) &&
  head.length > H263_PROBE_BYTES &&
  findText(head, '\0\0', 4, H263_PROBE_BYTES) < 0;

const DIF_BLOCK = 80;

export const videoStreamFormats: readonly MagicFormat[] = [
  // ISO/IEC 13818-1, section 2.4.3
  {
    mime: 'video/mp2t',
    description: 'MPEG transport stream',
    extensions: ['ts', 'm2ts', 'mts', 'm2t'],
    aliases: ['video/vnd.dlna.mpeg-tts'],
    alsoNamed: ['mpg', 'mpeg', 'tod', 'trp', 'tp', 'tsv', 'tsa'],
    signature: [
      { bytes: '47', and: { bytes: '47', offset: 188 } },
      { bytes: '47', and: { bytes: '47', offset: 204 } },
      { bytes: '47', offset: 4, and: { bytes: '47', offset: 196 } },
    ],
    check: checkTransportStream,
  },
  { mime: 'video/mp2t', priority: -8, check: findTransportStream },
  // Program streams (ISO/IEC 11172-1 and 13818-1) and video sequences (11172-2 and 13818-2)
  {
    mime: 'video/mpeg',
    description: 'MPEG video',
    extensions: ['mpg', 'mpeg', 'mpe', 'm1v', 'm2v', 'm2p', 'vob'],
    aliases: [
      'video/mp1s',
      'video/mp2p',
      'video/x-mpeg',
      'video/x-mpeg2',
      'video/mpeg-system',
      'video/x-mpeg-system',
      'video/x-ms-vob',
    ],
    alsoNamed: ['mod', 'vro', 'evo', 'mpv', 'mp2', 'dat', 'ps', 'pss', 'sfd'],
    signature: ['00 00 01 BA', '00 00 01 B3'],
    check: checkMpegStart,
  },
  // ISO/IEC 14496-2, section 6.2.2
  {
    mime: 'video/mp4v-es',
    description: 'MPEG-4 Visual stream',
    alsoNamed: ['m4v', 'mp4v', 'cmp'],
    signature: ['00 00 01 B0 ?? 00 00 01 B5', '00 00 01 00 00 00 01 20'],
  },
  // ITU-T H.263, section 5.1: picture 0, coded on its own
  {
    mime: 'video/h263',
    description: 'H.263 video stream',
    extensions: ['h263', '263'],
    confidence: 'likely',
    signature: { bytes: '00 00 80 02 00', mask: 'FF FF FF FF E2' },
    check: checkH263,
  },
  // ITU-T H.264, annex B
  {
    mime: 'video/h264',
    description: 'H.264 video stream',
    extensions: ['h264', '264'],
    alsoNamed: ['avc'],
    signature: ['00 00 00 01', '00 00 01'],
    check: checkNalUnits,
  },
  // ITU-T H.265, annex B
  { mime: 'video/h265', description: 'H.265 video stream', extensions: ['h265', '265', 'hevc'] },
  // AV1 Bitstream and Decoding Process Specification, section 5
  {
    mime: 'video/av1',
    description: 'AV1 video stream',
    extensions: ['obu'],
    alsoNamed: ['av1'],
    signature: '12 00 0A',
    check: checkAv1,
  },
  // SMPTE 421M, annex E: the sequence header of the advanced profile, then an entry point
  {
    mime: 'video/vc1',
    description: 'VC-1 video stream',
    extensions: ['vc1'],
    signature: { bytes: '00 00 01 0F C0', mask: 'FF FF FF FF C0' },
    check: ({ head }) => findText(head, `${START_CODE}\x0e`, 8, 128) >= 0,
  },
  // Dirac Specification, section 9.6; SMPTE 2042
  {
    mime: 'video/x-dirac',
    description: 'Dirac video',
    extensions: ['drc', 'vc2'],
    alsoNamed: ['ogv', 'ogg'],
    signature: '"BBCD" 00',
  },
  // SMPTE ST 2019-1
  {
    mime: 'video/x-dnxhd',
    description: 'DNxHD video stream',
    extensions: ['dnxhd', 'dnxhr'],
    signature: ['00 00 02 80 01', '00 00 02 80 03'],
    check: ({ head }) => hasText(head, 0x28, '\0\0\x04'),
  },
  // IEC 61834-2: a header block, then the first subcode block
  {
    mime: 'video/dv',
    description: 'DV video',
    extensions: ['dv'],
    aliases: ['video/x-dv'],
    alsoNamed: ['dif'],
    signature: '1F 07 00',
    check: ({ head }) =>
      head.length > DIF_BLOCK
        ? u8(head, DIF_BLOCK) >> 5 === 1 && head[DIF_BLOCK + 1] === 7
        : (u8(head, 3) & 0x7f) === 0x3f,
  },
  { mime: 'video/x-ivf', description: 'IVF video', extensions: ['ivf'], signature: '"DKIF" 00 00' },
  // The yuv4mpeg(5) manual page
  {
    mime: 'video/x-yuv4mpeg',
    description: 'YUV4MPEG2 video',
    extensions: ['y4m'],
    signature: '"YUV4MPEG2 "',
    text: true,
    check: ({ head }) => findText(head, '\nFRAME', 10, 512) >= 0,
  },
];
