// Tracker modules: patterns of notes with their own samples.
import { type DetectionInput, latin1, u8, u16be, u32be } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';

const MOD_TAG_OFFSET = 1080;
const MOD_SONG_LENGTH = 950;
const MOD_SAMPLES = 31;
const MOD_SAMPLE_BYTES = 30;
const MOD_FIRST_VOLUME = 45;
const MAX_VOLUME = 64;
const MAX_ORDERS = 128;
const MOD_TAGS = [
  '"M.K."',
  '"M!K!"',
  '"M&K!"',
  '"N.T."',
  '"FLT"',
  '"EXO"',
  '"TDZ"',
  '"FA0"',
  '"CD" ?? "1"',
  '"OKTA"',
  '"OCTA"',
  '?? "CHN"',
  '?? ?? "CH"',
  '?? ?? "CN"',
];

function checkMod({ head }: DetectionInput): boolean {
  const orders = u8(head, MOD_SONG_LENGTH);
  if (orders === 0 || orders > MAX_ORDERS) return false;
  for (let sample = 0; sample < MOD_SAMPLES; sample++) {
    if (u8(head, MOD_FIRST_VOLUME + sample * MOD_SAMPLE_BYTES) > MAX_VOLUME) return false;
  }
  return /^(?:[A-Z].{3}|\dCHN|\d\dC[HN])$/.test(latin1(head, MOD_TAG_OFFSET, MOD_TAG_OFFSET + 4));
}

const COMPOSER_COUNTS = 110;
const COMPOSER_ORDERS = 113;
const COMPOSER_TEMPOS = COMPOSER_ORDERS + MAX_ORDERS;
const COMPOSER_BREAKS = COMPOSER_TEMPOS + MAX_ORDERS;
const COMPOSER_ROWS = 64;
const COMPOSER_MAX_SAMPLES = 64;

/** The mark is two letters, so the three tables behind it have to hold. */
function check669({ head }: DetectionInput): boolean {
  const patterns = u8(head, COMPOSER_COUNTS + 1);
  if (head.length < COMPOSER_BREAKS + MAX_ORDERS || u8(head, COMPOSER_COUNTS) > COMPOSER_MAX_SAMPLES) return false;
  if (patterns === 0 || patterns > MAX_ORDERS || u8(head, COMPOSER_TEMPOS) === 0) return false;
  for (let index = 0; index < MAX_ORDERS; index++) {
    const order = u8(head, COMPOSER_ORDERS + index);
    if (order > patterns && order < 0xfe) return false;
    if (u8(head, COMPOSER_TEMPOS + index) > 15 || u8(head, COMPOSER_BREAKS + index) >= COMPOSER_ROWS) return false;
  }
  return true;
}

export const trackerFormats: readonly MagicFormat[] = [
  // Noisetracker/Soundtracker/Protracker Module Format. The oldest kind, with 15 samples, has no tag.
  {
    mime: 'audio/x-mod',
    description: 'Amiga tracker module',
    extensions: ['mod'],
    content: 'sometimes',
    signature: MOD_TAGS.map((bytes) => ({ bytes, offset: MOD_TAG_OFFSET })),
    check: checkMod,
  },
  // FastTracker 2, XM.TXT
  {
    mime: 'audio/x-xm',
    description: 'FastTracker 2 module',
    extensions: ['xm'],
    aliases: ['audio/xm'],
    signature: ['"Extended Module:"', '"Extended module:"'],
  },
  {
    mime: 'audio/x-xi',
    description: 'FastTracker 2 instrument',
    extensions: ['xi'],
    signature: '"Extended Instrument:"',
  },
  // Impulse Tracker, ITTECH.TXT
  {
    mime: 'audio/x-it',
    description: 'Impulse Tracker module',
    extensions: ['it'],
    alsoNamed: ['mptm'],
    signature: '"IMPM"',
  },
  {
    mime: 'audio/x-iti',
    description: 'Impulse Tracker instrument',
    extensions: ['iti'],
    signature: { bytes: '"IMPI"', and: { bytes: '00', offset: 16 } },
  },
  // Scream Tracker 3, TECH.DOC
  {
    mime: 'audio/x-s3m',
    description: 'Scream Tracker 3 module',
    extensions: ['s3m'],
    aliases: ['audio/s3m'],
    signature: { bytes: '"SCRM"', offset: 44 },
    check: ({ head }) => head[29] === 0x10 || head[28] === 0x1a,
  },
  {
    mime: 'audio/x-stm',
    description: 'Scream Tracker 2 module',
    extensions: ['stm'],
    signature: ['"!Scream!" 1A', '"!SCREAM!" 1A', '"BMOD2STM" 1A', '"WUZAMOD!" 1A'].map((bytes) => ({
      bytes,
      offset: 20,
    })),
  },
  // Composer 669 and UNIS 669
  {
    mime: 'audio/x-669',
    description: 'Composer 669 module',
    extensions: ['669'],
    aliases: ['audio/x-669-mod'],
    signature: ['"if"', '"JN"'],
    check: check669,
  },
  // Teijo Kinnunen, MED/OctaMED MMD0 and MMD1 file formats
  {
    mime: 'audio/x-med',
    description: 'OctaMED module',
    extensions: ['med'],
    alsoNamed: ['mmd0', 'mmd1', 'mmd2', 'mmd3'],
    signature: { bytes: '"MMD0"', mask: 'FF FF FF FC' },
    check: ({ head }) => u32be(head, 8) >= 52,
  },
  {
    mime: 'audio/x-mtm',
    description: 'MultiTracker module',
    extensions: ['mtm'],
    aliases: ['audio/x-multitrack'],
    signature: '"MTM" 10',
  },
  {
    mime: 'audio/x-ult',
    description: 'UltraTracker module',
    extensions: ['ult'],
    aliases: ['audio/x-multimate-mod'],
    text: true,
    signature: '"MAS_UTrack_V00"',
  },
  {
    mime: 'audio/x-mo3',
    description: 'MO3 compressed module',
    extensions: ['mo3'],
    signature: { bytes: '"MO3" 00', mask: 'FF FF FF F8' },
  },
  {
    mime: 'audio/x-dsp',
    description: 'Dynamic Studio Professional module',
    alsoNamed: ['dsp', 'dsm'],
    signature: '"DSm" 1A',
  },
  { mime: 'audio/x-dsm', description: 'DSIK module', extensions: ['dsm'], signature: '"RIFF" ?? ?? ?? ?? "DSMF"' },
  { mime: 'audio/x-far', description: 'Farandole Composer module', alsoNamed: ['far'], signature: '"FAR" FE' },
  { mime: 'audio/x-oktalyzer', description: 'Oktalyzer module', extensions: ['okt'], signature: '"OKTASONGCMOD"' },
  {
    mime: 'audio/x-ptm',
    description: 'PolyTracker module',
    alsoNamed: ['ptm'],
    signature: { bytes: '"PTMF"', offset: 44 },
    check: ({ head }) => head[28] === 0x1a,
  },
  {
    mime: 'audio/x-dbm',
    description: 'DigiBooster Pro module',
    alsoNamed: ['dbm'],
    signature: '"DBM0"',
    check: ({ head }) => u16be(head, 4) < 0x400,
  },
  { mime: 'audio/x-digitrakker', description: 'Digitrakker module', alsoNamed: ['mdl'], signature: '"DMDL" ?? "IN"' },
  { mime: 'audio/x-xtracker', description: 'X-Tracker module', alsoNamed: ['dmf'], signature: '"DDMF" ?? "XTRACKER"' },
  {
    mime: 'audio/x-mt2',
    description: 'MadTracker 2 module',
    extensions: ['mt2'],
    signature: '"MT20" ?? ?? ?? ?? ?? 02',
  },
  {
    mime: 'audio/x-psm',
    description: 'Epic MegaGames MASI module',
    alsoNamed: ['psm'],
    signature: ['"PSM " ?? ?? ?? ?? "FILE"', '"PSM" FE'],
  },
  {
    mime: 'audio/x-ahx',
    description: 'AHX or HivelyTracker module',
    extensions: ['ahx', 'hvl'],
    signature: ['"THX" 00', '"THX" 01', '"HVL" 00', '"HVL" 01'],
  },
  {
    mime: 'audio/x-famitracker',
    description: 'FamiTracker module',
    extensions: ['ftm'],
    signature: '"FamiTracker Module"',
  },
  { mime: 'audio/x-sunvox', description: 'SunVox project', extensions: ['sunvox'], signature: '"SVOX" 00 00 00 00' },
];
