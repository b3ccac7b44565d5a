// Music as notes, instruments, or the register writes of a sound chip.

import { type DetectionInput, latin1, u8, u16be, u32be } from '@filesniff/core';
import { isForeignAt } from '../../foreign-bytes.js';
import type { CheckResult, MagicFormat } from '../../format.js';

const MOBILE_XMF_FILE_TYPE = 2;

function checkXmf({ head }: DetectionInput): CheckResult {
  return head[4] === 0x32 && u32be(head, 8) === MOBILE_XMF_FILE_TYPE ? 'audio/mobile-xmf' : true;
}

/** The version byte names the console. */
const PSF_CONSOLES = [0x01, 0x02, 0x11, 0x12, 0x13, 0x21, 0x22, 0x23, 0x24, 0x25, 0x41];

export const musicFormats: readonly MagicFormat[] = [
  // MIDI Manufacturers Association, Standard MIDI Files 1.0
  {
    mime: 'audio/midi',
    description: 'MIDI music',
    extensions: ['mid', 'midi', 'kar'],
    aliases: ['audio/x-midi', 'audio/mid', 'audio/sp-midi'],
    alsoNamed: ['smf', 'rmi'],
    signature: '"MThd" 00 00',
    check: ({ head }) => u8(head, 6) === 0 && u8(head, 8) === 0 && !isForeignAt(head, 8 + u8(head, 7)),
  },
  // The same, RP-030; Mobile XMF is RP-042 and RFC 4723.
  {
    mime: 'audio/x-xmf',
    description: 'Extensible Music Format file',
    extensions: ['xmf'],
    aliases: ['audio/xmf'],
    signature: '"XMF_" ?? "."',
    check: checkXmf,
  },
  {
    mime: 'audio/mobile-xmf',
    description: 'Mobile XMF music',
    extensions: ['mxmf'],
    aliases: ['audio/vnd.nokia.mobile-xmf'],
    parent: 'audio/x-xmf',
  },
  // Yamaha, Synthetic music Mobile Application Format
  {
    mime: 'application/vnd.smaf',
    description: 'SMAF ringtone',
    extensions: ['mmf', 'smaf'],
    aliases: ['application/x-smaf'],
    signature: '"MMMD" 00',
  },
  { mime: 'audio/x-mfi', description: 'i-mode melody', extensions: ['mld'], signature: '"melo" 00' },
  {
    mime: 'audio/x-rmf',
    description: 'Beatnik Rich Music Format file',
    alsoNamed: ['rmf'],
    signature: '"IREZ" 00 00 00',
  },
  { mime: 'audio/x-cmf', description: 'Creative Music File', alsoNamed: ['cmf'], signature: '"CTMF" ?? 01' },
  { mime: 'audio/x-doom-mus', description: 'Doom music', alsoNamed: ['mus', 'lmp'], signature: '"MUS" 1A' },
  {
    mime: 'audio/x-gus-patch',
    description: 'Gravis UltraSound instrument',
    alsoNamed: ['pat'],
    signature: ['"GF1PATCH110" 00', '"GF1PATCH100" 00'],
  },
  { mime: 'audio/x-sbi', description: 'Sound Blaster instrument', alsoNamed: ['sbi'], signature: '"SBI" 1A' },
  // High Voltage SID Collection, SID_file_format.txt
  {
    mime: 'audio/prs.sid',
    description: 'Commodore 64 music',
    extensions: ['sid', 'psid'],
    signature: ['"PSID" 00', '"RSID" 00'],
    check: ({ head }) => u16be(head, 4) > 0,
  },
  // Neill Corlett, Portable Sound Format Specification
  {
    mime: 'audio/x-psf',
    description: 'Portable Sound Format music',
    extensions: ['minipsf', 'psflib', 'psf2', 'minipsf2', 'minigsf', 'miniusf', 'mini2sf'],
    aliases: ['audio/x-minipsf', 'audio/x-psflib'],
    alsoNamed: ['psf', 'ssf', 'dsf', 'usf', 'gsf', '2sf', 'qsf'],
    signature: '"PSF"',
    check: ({ head }) => PSF_CONSOLES.includes(u8(head, 3)) && head[7] === 0 && head[11] === 0,
  },
  // https://asap.sourceforge.net/sap-format.html: lines of text, then the player
  {
    mime: 'audio/x-sap',
    description: 'Atari 8-bit music',
    extensions: ['sap'],
    text: true,
    signature: '"SAP" 0D 0A',
    check: ({ head }) => /^(?:AUTHOR "|NAME "|DATE "|TYPE [BCDSR]\r|SONGS \d|STEREO\r)/.test(latin1(head, 5, 16)),
  },
  // https://www.nesdev.org/wiki/NSF
  {
    mime: 'audio/x-nsf',
    description: 'NES music',
    extensions: ['nsfe'],
    alsoNamed: ['nsf'],
    signature: ['"NESM" 1A', '"NSFE" ?? ?? 00 00'],
  },
  { mime: 'audio/x-spc', description: 'SNES music', alsoNamed: ['spc'], signature: '"SNES-SPC700 Sound File Data"' },
  { mime: 'audio/x-gbs', description: 'Game Boy music', extensions: ['gbs'], signature: '"GBS" 01' },
  // https://vgmrips.net/wiki/VGM_Specification
  {
    mime: 'audio/x-vgm',
    description: 'Video Game Music log',
    extensions: ['vgm'],
    signature: '"Vgm " ?? ?? ?? ?? ?? 01 00 00',
  },
  { mime: 'audio/x-gym', description: 'Mega Drive music log', extensions: ['gym'], signature: '"GYMX"' },
  { mime: 'audio/x-hes', description: 'PC Engine music', extensions: ['hes'], signature: '"HESM" 00' },
  {
    mime: 'audio/x-kss',
    description: 'MSX or Master System music',
    extensions: ['kss'],
    signature: ['"KSCC"', '"KSSX"'],
  },
  { mime: 'audio/x-ay', description: 'ZX Spectrum or Amstrad music', extensions: ['ay'], signature: '"ZXAYEMUL"' },
  { mime: 'audio/x-ym', description: 'Atari ST music log', extensions: ['ym'], signature: '"YM" ?? "!LeOnArD!"' },
  {
    mime: 'audio/x-sndh',
    description: 'Atari ST music',
    extensions: ['sndh'],
    alsoNamed: ['snd'],
    signature: { bytes: '60', and: { bytes: '"SNDH"', offset: 12 } },
  },
  { mime: 'audio/x-dro', description: 'DOSBox OPL capture', extensions: ['dro'], signature: '"DBRAWOPL"' },
  // A length byte, then the version as text
  {
    mime: 'application/x-guitar-pro',
    description: 'Guitar Pro tablature',
    extensions: ['gp5', 'gp4', 'gp3', 'gtp'],
    signature: ['18 "FICHIER GUITAR PRO"', '19 "FICHIER GUITARE PRO"'],
  },
  { mime: 'application/x-sibelius', description: 'Sibelius score', extensions: ['sib'], signature: '0F "SIBELIUS"' },
  {
    mime: 'application/x-fl-studio-project',
    description: 'FL Studio project',
    alsoNamed: ['flp', 'fst'],
    signature: '"FLhd" 06 00 00 00',
  },
];
