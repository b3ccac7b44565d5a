// Audio files that begin with a header of their own.

import { type DetectionInput, findText, u8, u16be, u16le, u32be, u32le } from '@filesniff/core';
import { isForeignAt, isTextFrom } from '../../foreign-bytes.js';
import type { CheckResult, MagicFormat } from '../../format.js';

const WAVPACK_HEADER = 32;
const WAVPACK_LARGE_BLOCK = 0x80;
const WAVPACK_MAIN_BITS = 0x0a;
const WAVPACK_CORRECTION_BITS = 0x0b;

/** A correction file has the same blocks as the audio, but another kind of bitstream in them. */
function checkWavPack({ head }: DetectionInput): CheckResult {
  if (head[9] !== 4) return false;
  const end = Math.min(8 + u32le(head, 4), head.length);
  for (let at = WAVPACK_HEADER; at < end; ) {
    const id = u8(head, at);
    if ((id & 0x3f) === WAVPACK_MAIN_BITS) break;
    if ((id & 0x3f) === WAVPACK_CORRECTION_BITS) return 'audio/x-wavpack-correction';
    at += id & WAVPACK_LARGE_BLOCK ? 4 + 2 * (u32le(head, at) >>> 8) : 2 + 2 * u8(head, at + 1);
  }
  return true;
}

const AU_HEADER = 24;
const AU_LAST_ENCODING = 27;
const AU_G721 = 23;

function checkAu({ head }: DetectionInput): CheckResult {
  const isLittleEndian = head[1] !== 0x73;
  const read = isLittleEndian ? u32le : u32be;
  const encoding = read(head, 12);
  if (read(head, 4) < AU_HEADER || encoding === 0 || encoding > AU_LAST_ENCODING) return false;
  return encoding === AU_G721 ? 'audio/x-adpcm' : true;
}

function checkDecAu({ head }: DetectionInput): CheckResult {
  const encoding = u32le(head, 12) || u32be(head, 12);
  const either = encoding > AU_LAST_ENCODING ? u32be(head, 12) : encoding;
  return either === AU_G721 ? 'audio/x-dec-adpcm' : either > 0 && either <= AU_LAST_ENCODING;
}

const MUSEPACK_LEAST_BANDS = 16;
const AMR_SHORTEST_FRAME = 13;
const FLAC_LAST_BLOCK_TYPE = 6;

/** The mark is also a script's first line, so frames have to follow it. */
function hasAmrFrames({ head }: DetectionInput): boolean {
  const start = head.indexOf(0x0a);
  return !isForeignAt(head, start) && !isTextFrom(head, start + AMR_SHORTEST_FRAME);
}

const GSM_FRAME = 33;
const GSM_FRAMES_SEEN = 12;

/** Every frame starts with the same four bits; a run of one byte value would too, so frames must vary inside. */
function checkGsm({ head }: DetectionInput): CheckResult {
  let marks = 0;
  for (let at = 0; at < GSM_FRAME * GSM_FRAMES_SEEN; at++) {
    const isMark = u8(head, at) >> 4 === 0xd;
    if (at % GSM_FRAME === 0 && !isMark) return false;
    if (isMark) marks++;
  }
  return marks < GSM_FRAMES_SEEN * 8 && { confidence: 'likely' };
}

export const audioCodecFormats: readonly MagicFormat[] = [
  // RFC 9639
  {
    mime: 'audio/flac',
    description: 'FLAC audio',
    extensions: ['flac'],
    aliases: ['audio/x-flac'],
    signature: '"fLaC"',
    // The stream information comes first, though some taggers put another block there.
    check: ({ head }) =>
      (u8(head, 4) & 0x7f) <= FLAC_LAST_BLOCK_TYPE && !isForeignAt(head, 8 + (u32be(head, 4) & 0xffffff)),
  },
  {
    mime: 'audio/x-ape',
    description: "Monkey's Audio",
    extensions: ['ape'],
    aliases: ['audio/ape'],
    signature: ['"MAC "', '"MACF"'],
    check: ({ head }) => u16le(head, 4) >= 1000 && u16le(head, 4) < 8000,
  },
  // WavPack 4 and 5 Binary File / Block Format
  {
    mime: 'audio/wavpack',
    description: 'WavPack audio',
    extensions: ['wv', 'wvp'],
    aliases: ['audio/x-wavpack'],
    signature: '"wvpk"',
    check: checkWavPack,
  },
  { mime: 'audio/x-wavpack-correction', description: 'WavPack correction file', extensions: ['wvc'] },
  // Musepack stream versions 8 and 7
  {
    mime: 'audio/x-musepack',
    description: 'Musepack audio',
    extensions: ['mpc', 'mp+'],
    aliases: ['audio/musepack', 'audio/mpc'],
    alsoNamed: ['mpp'],
    signature: ['"MPCK"', { bytes: '"MP+" 07', mask: 'FF FF FF 0F' }],
  },
  // Versions 4 to 6 have no mark: a block size of 1, the version, and a bit rate of 0 for a variable one
  {
    mime: 'audio/x-musepack',
    confidence: 'likely',
    signature: ['20', '28', '30'].map((version) => ({ bytes: `01 ${version} 00 00`, mask: '3F F8 DF FF' })),
    check: ({ head }) =>
      ((u16le(head, 0) >> 6) & 0x1f) >= MUSEPACK_LEAST_BANDS &&
      u32le(head, 4) > 0 &&
      head.length > 32 &&
      findText(head, '\0\0', 8, 32) < 0,
  },
  {
    mime: 'audio/x-tta',
    description: 'True Audio',
    extensions: ['tta'],
    aliases: ['audio/tta'],
    signature: ['"TTA1"', '"TTA2"'],
  },
  { mime: 'audio/x-tak', description: 'TAK audio', extensions: ['tak'], signature: '"tBaK"' },
  {
    mime: 'audio/x-optimfrog',
    description: 'OptimFROG audio',
    extensions: ['ofr', 'ofs'],
    signature: '"OFR " ?? 00 00 00',
  },
  {
    mime: 'application/x-shorten',
    description: 'Shorten audio',
    extensions: ['shn'],
    aliases: ['audio/x-shorten'],
    signature: '"ajkg"',
  },
  // Sony, DSF File Format Specification 1.01
  {
    mime: 'audio/x-dsf',
    description: 'DSD stream file',
    extensions: ['dsf'],
    aliases: ['audio/dsf', 'audio/dsd', 'audio/x-dsd'],
    signature: '"DSD " 1C 00 00 00',
  },
  // RFC 4867, section 5
  {
    mime: 'audio/amr',
    description: 'AMR audio',
    extensions: ['amr'],
    text: true,
    signature: ['"#!AMR" 0A', '"#!AMR_MC1.0" 0A'],
    check: hasAmrFrames,
  },
  {
    mime: 'audio/amr-wb',
    description: 'AMR wideband audio',
    extensions: ['awb'],
    alsoNamed: ['amr'],
    text: true,
    signature: ['"#!AMR-WB" 0A', '"#!AMR-WB_MC1.0" 0A'],
    check: hasAmrFrames,
  },
  // RFC 3558, section 11
  { mime: 'audio/evrc', description: 'EVRC audio', extensions: ['evc'], signature: '"#!EVRC" 0A' },
  { mime: 'audio/smv', description: 'Selectable Mode Vocoder audio', alsoNamed: ['smv'], signature: '"#!SMV" 0A' },
  // RFC 3952, section 4.1
  { mime: 'audio/ilbc', description: 'iLBC audio', extensions: ['lbc'], signature: ['"#!iLBC20" 0A', '"#!iLBC30" 0A'] },
  // Internet draft draft-spittka-silk-payload-format; messaging apps put one byte before it.
  {
    mime: 'audio/silk',
    description: 'SILK audio',
    extensions: ['sil', 'silk'],
    signature: ['"#!SILK_V3"', '02 "#!SILK_V3"', '"#!SILK" 0A'],
  },
  // RFC 3551, section 4.5.8
  {
    mime: 'audio/x-gsm',
    description: 'GSM 06.10 audio',
    extensions: ['gsm'],
    content: 'sometimes',
    priority: -6,
    signature: { bytes: 'D0', mask: 'F0' },
    check: checkGsm,
  },
  { mime: 'audio/x-speex', description: 'Speex audio outside Ogg', alsoNamed: ['spx'], signature: '"Speex   "' },
  {
    mime: 'audio/x-codec2',
    description: 'Codec 2 audio',
    extensions: ['c2'],
    signature: { bytes: 'C0 DE C2 00 00 00', mask: 'FF FF FF FE 00 F0' },
  },
  // https://qoaformat.org/
  {
    mime: 'audio/x-qoa',
    description: 'Quite OK Audio',
    extensions: ['qoa'],
    signature: '"qoaf"',
    check: ({ head }) => u8(head, 8) > 0,
  },
  // Apple, Core Audio Format Specification 1.0
  { mime: 'audio/x-caf', description: 'Core Audio file', extensions: ['caf'], signature: '"caff" 00 01' },
  // Sun's audio_filehdr, in either byte order
  {
    mime: 'audio/basic',
    description: 'Sun and NeXT audio',
    extensions: ['au', 'snd'],
    aliases: ['audio/x-au'],
    signature: ['".snd"', '"dns."'],
    check: checkAu,
  },
  { mime: 'audio/x-adpcm', description: 'Sun and NeXT audio in G.721 ADPCM', parent: 'audio/basic' },
  {
    mime: 'audio/x-dec-basic',
    description: 'DEC audio',
    alsoNamed: ['au', 'snd'],
    signature: ['".sd" 00', '00 "ds."'],
    check: checkDecAu,
  },
  { mime: 'audio/x-dec-adpcm', description: 'DEC audio in G.721 ADPCM', parent: 'audio/x-dec-basic' },
  {
    mime: 'audio/x-voc',
    description: 'Creative Voice audio',
    extensions: ['voc'],
    signature: '"Creative Voice File" 1A',
  },
  // NIST SPeech HEader REsources; the header is 1,024 bytes of text.
  {
    mime: 'audio/x-nist',
    description: 'NIST SPHERE audio',
    extensions: ['sph', 'nist'],
    alsoNamed: ['wav'],
    text: true,
    signature: '"NIST_1A" 0A',
  },
  // The third byte names the machine.
  {
    mime: 'audio/x-ircam',
    description: 'IRCAM audio',
    extensions: ['ircam'],
    alsoNamed: ['sf'],
    signature: [
      { bytes: '64 A3 00 00', mask: 'FF FF F8 FF' },
      { bytes: '00 00 A3 64', mask: 'FF F8 FF FF' },
    ],
    check: ({ head }) => [u32le(head, 8), u32be(head, 8)].some((channels) => channels > 0 && channels <= 16),
  },
  // The soxformat(7) manual page
  { mime: 'audio/x-sox', description: 'SoX audio', extensions: ['sox'], signature: ['".SoX"', '"XoS."'] },
  {
    mime: 'audio/x-avr',
    description: 'Audio Visual Research sample',
    extensions: ['avr'],
    signature: '"2BIT"',
    check: ({ head }) => [8, 12, 16].includes(u16be(head, 14)),
  },
  {
    mime: 'audio/x-paris',
    description: 'Ensoniq PARIS audio',
    extensions: ['paf'],
    signature: ['" paf" 00 00 00 00', '"fap " 00 00 00 00'],
  },
  { mime: 'audio/x-wve', description: 'Psion A-law audio', extensions: ['wve'], signature: '"ALawSoundFile**"' },
  {
    mime: 'audio/x-pn-realaudio',
    description: 'RealAudio',
    extensions: ['ra'],
    aliases: ['audio/vnd.rn-realaudio', 'audio/x-realaudio'],
    alsoNamed: ['ram', 'rm'],
    signature: '".ra" FD',
  },
  {
    mime: 'audio/x-pn-audibleaudio',
    description: 'Audible audiobook',
    extensions: ['aa'],
    aliases: ['audio/vnd.audible'],
    signature: { bytes: '57 90 75 36', offset: 4 },
  },
  {
    mime: 'audio/x-twinvq',
    description: 'TwinVQ audio',
    extensions: ['vqf'],
    signature: ['"TWIN97012000"', '"TWIN00052200"'],
  },
  {
    mime: 'audio/x-oma',
    description: 'Sony OpenMG audio',
    extensions: ['oma', 'aa3', 'omg'],
    signature: ['"ea3" 03 00', '"EA3" ?? 00 60'],
  },
  {
    mime: 'audio/x-dss',
    description: 'Digital Speech Standard dictation',
    extensions: ['dss', 'ds2'],
    signature: ['02 "dss"', '03 "dss"', '02 "ds2"', '03 "ds2"'],
  },
  // https://shirakumo.org/docs/sf3/
  { mime: 'audio/x.sf3', description: 'SF3 audio', alsoNamed: ['sf3'], signature: '81 "SF3" 00 E0 D0 0D 0A 0A 02' },
  {
    mime: 'audio/x-iriver-pla',
    description: 'iriver playlist',
    alsoNamed: ['pla'],
    signature: { bytes: '"iriver UMS PLA"', offset: 4 },
  },
];
