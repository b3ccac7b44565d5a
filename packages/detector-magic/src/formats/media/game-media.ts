// The video and audio formats of games. Most are described at https://wiki.multimedia.cx/
import { type DetectionInput, hasText, u8, u16be, u32le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';

const MAX_FRAME_SIDE = 32_768;

const hasFrameSizeAt = (head: Uint8Array, at: number): boolean =>
  [u32le(head, at), u32le(head, at + 4)].every((side) => side > 0 && side <= MAX_FRAME_SIDE);

/** The fourth byte is a revision letter. */
const checkBink = ({ head }: DetectionInput): boolean =>
  u8(head, 3) >> 4 === 6 && (head.length < 28 || hasFrameSizeAt(head, 20));

export const gameMediaFormats: readonly MagicFormat[] = [
  {
    mime: 'video/vnd.radgamettools.bink',
    description: 'Bink video',
    extensions: ['bik', 'bk2'],
    signature: ['"BIK"', '"KB2"'],
    check: checkBink,
  },
  {
    mime: 'video/vnd.radgamettools.smacker',
    description: 'Smacker video',
    extensions: ['smk'],
    signature: ['"SMK2"', '"SMK4"'],
    check: ({ head }) => hasFrameSizeAt(head, 4),
  },
  { mime: 'video/x-roq', description: 'id RoQ video', extensions: ['roq'], signature: '84 10 FF FF FF FF' },
  {
    mime: 'video/x-interplay-mve',
    description: 'Interplay MVE video',
    extensions: ['mve'],
    signature: '"Interplay MVE File" 1A',
  },
  {
    mime: 'video/x-sega-film',
    description: 'Sega FILM video',
    alsoNamed: ['cpk', 'cak'],
    signature: { bytes: '"FILM"', and: { bytes: '"FDSC"', offset: 16 } },
  },
  { mime: 'video/x-thp', description: 'GameCube THP video', extensions: ['thp'], signature: '"THP" 00 00 01' },
  {
    mime: 'video/x-cri-usm',
    description: 'CRI Sofdec 2 video',
    extensions: ['usm'],
    signature: { bytes: '"CRID"', and: { bytes: '"@UTF"', offset: 32 } },
  },
  { mime: 'video/x-psmf', description: 'PlayStation Portable movie', extensions: ['pmf'], signature: '"PSMF00"' },
  // The header ends with a copyright mark, just before the offset that it gives.
  {
    mime: 'audio/x-adx',
    description: 'CRI ADX audio',
    extensions: ['adx'],
    signature: '80 00',
    check: ({ head }) => hasText(head, u16be(head, 2) - 2, '(c)CRI'),
  },
  // Encrypted files set the top bit of each letter.
  {
    mime: 'audio/x-hca',
    description: 'CRI HCA audio',
    extensions: ['hca'],
    signature: { bytes: '"HCA" 00 ?? ?? ?? ?? "fmt" 00', mask: '7F 7F 7F FF 00 00 00 00 7F 7F 7F FF' },
  },
  { mime: 'audio/x-vag', description: 'PlayStation VAG audio', extensions: ['vag'], signature: '"VAGp"' },
  { mime: 'audio/x-brstm', description: 'Wii audio stream', extensions: ['brstm'], signature: '"RSTM" FE FF' },
  { mime: 'audio/x-bcstm', description: 'Nintendo 3DS audio stream', extensions: ['bcstm'], signature: '"CSTM" FF FE' },
  {
    mime: 'audio/x-bfstm',
    description: 'Wii U or Switch audio stream',
    extensions: ['bfstm'],
    signature: ['"FSTM" FE FF', '"FSTM" FF FE'],
  },
  {
    mime: 'audio/x-fsb',
    description: 'FMOD sample bank',
    extensions: ['fsb'],
    signature: ['"FSB3"', '"FSB4"', '"FSB5"'],
  },
  { mime: 'audio/x-wwise-bank', description: 'Wwise sound bank', alsoNamed: ['bnk'], signature: '"BKHD"' },
  {
    mime: 'audio/x-xact-wave-bank',
    description: 'XACT wave bank',
    extensions: ['xwb'],
    signature: ['"WBND" ?? 00 00 00', '"DNBW" 00 00 00'],
  },
];
