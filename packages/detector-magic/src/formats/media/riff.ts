// IBM and Microsoft, Multimedia Programming Interface and Data Specifications 1.0

import { type DetectionInput, latin1, u32be, u32le } from '@filesniff/core';
import { isCodeNear, isForeignAt, isTextFrom } from '../../foreign-bytes.js';
import type { MagicFormat } from '../../format.js';

const FIRST_CHUNK = 12;

const form = (type: string, container = 'RIFF'): string => `"${container}" ?? ?? ?? ?? "${type}"`;

/** Whether the form type and the name of the first chunk are both four printable characters. RIFF and IFF agree. */
export const hasFormAndChunk = ({ head }: DetectionInput): boolean =>
  /^[!-~][ -~]{3}[!-~][ -~]{3}$/.test(latin1(head, 8, 16));

/** Whether a chunk starts behind the form type, as far as the file goes, and no code or text right behind that. */
export function opensWithChunk({ head }: DetectionInput): boolean {
  if (head.length < FIRST_CHUNK + 4 || u32le(head, FIRST_CHUNK) === 0) return true;
  if (!/^[\w ]{4}$/.test(latin1(head, FIRST_CHUNK, FIRST_CHUNK + 4))) return false;
  const readSize = head[0] === 0x46 || head[3] === 0x58 ? u32be : u32le;
  const next = FIRST_CHUNK + 8 + readSize(head, FIRST_CHUNK + 4);
  return !isCodeNear(head, next, 1) && !isTextFrom(head, next);
}

export const riffFormats: readonly MagicFormat[] = [
  {
    mime: 'application/x-riff',
    description: 'RIFF file',
    extensions: ['riff'],
    container: true,
    signature: ['"RIFF"', '"RIFX"'],
    check: (input) => hasFormAndChunk(input) && !isForeignAt(input.head, FIRST_CHUNK),
  },
  // RFC 2361; RF64 is EBU Tech 3306 and BW64 is ITU-R BS.2088.
  {
    mime: 'audio/wav',
    description: 'WAV audio',
    extensions: ['wav', 'wave', 'bwf', 'rf64'],
    aliases: ['audio/vnd.wave', 'audio/wave', 'audio/x-wav', 'audio/x-pn-wav'],
    alsoNamed: ['at3', 'at9', 'wem', 'xma'],
    signature: ['RIFF', 'RIFX', 'RF64', 'BW64'].map((container) => form('WAVE', container)),
    check: opensWithChunk,
  },
  // Sony Wave64
  {
    mime: 'audio/x-w64',
    description: 'Wave64 audio',
    extensions: ['w64'],
    alsoNamed: ['wav'],
    signature: '"riff" 2E 91 CF 11 A5 D6 28 DB 04 C1 00 00',
  },
  // Microsoft, AVI RIFF File Reference. AVF0 and ON2 are the marks of two recorders.
  {
    mime: 'video/vnd.avi',
    description: 'AVI video',
    extensions: ['avi', 'divx', 'avf'],
    aliases: ['video/x-msvideo', 'video/avi', 'video/msvideo', 'video/x-avi', 'video/divx', 'video/vnd.divx'],
    signature: [form('AVI '), form('AVIX'), '"RIFF" ?? ?? ?? ?? "AVI" 19', form('AVI ', 'AVF0'), form('ON2f', 'ON2 ')],
    check: opensWithChunk,
  },
  // RFC 9649
  {
    mime: 'image/webp',
    description: 'WebP image',
    extensions: ['webp'],
    signature: form('WEBP'),
    check: opensWithChunk,
  },
  {
    mime: 'application/x-navi-animation',
    description: 'Windows animated cursor',
    extensions: ['ani'],
    signature: form('ACON'),
  },
  // The last letter of the form is the version.
  {
    mime: 'application/vnd.corel-draw',
    description: 'CorelDRAW drawing',
    extensions: ['cdr'],
    alsoNamed: ['cdt'],
    aliases: [
      'application/coreldraw',
      'application/x-coreldraw',
      'application/cdr',
      'application/x-cdr',
      'image/cdr',
      'image/x-cdr',
    ],
    signature: [form('CDR'), form('cdr'), form('CDT')],
  },
  {
    mime: 'image/x-cmx',
    description: 'Corel Presentation Exchange image',
    extensions: ['cmx'],
    signature: [form('CMX1'), form('CMX1', 'RIFX')],
  },
  // RFC 3625
  {
    mime: 'audio/qcelp',
    description: 'Qualcomm PureVoice audio',
    extensions: ['qcp'],
    aliases: ['audio/vnd.qcelp'],
    signature: form('QLCM'),
  },
  // MIDI Manufacturers Association, RP-029
  {
    mime: 'audio/x-rmid',
    description: 'MIDI music in RIFF',
    extensions: ['rmi'],
    parent: 'audio/midi',
    signature: form('RMID'),
  },
  // SoundFont Technical Specification 2.04
  {
    mime: 'audio/x-soundfont',
    description: 'SoundFont instrument bank',
    extensions: ['sf2', 'sbk'],
    alsoNamed: ['sf3'],
    signature: form('sfbk'),
  },
  // RFC 4613
  {
    mime: 'audio/dls',
    description: 'Downloadable Sounds instrument bank',
    extensions: ['dls'],
    alsoNamed: ['gig'],
    signature: form('DLS '),
  },
  { mime: 'audio/x-xwma', description: 'XAudio2 xWMA audio', extensions: ['xwma', 'xwm'], signature: form('XWMA') },
  {
    mime: 'audio/x-directmusic-segment',
    description: 'DirectMusic segment',
    extensions: ['sgt'],
    signature: form('DMSG'),
  },
  { mime: 'application/x-cda', description: 'CD audio track shortcut', extensions: ['cda'], signature: form('CDDA') },
  {
    mime: 'video/x-cdxa',
    description: 'Video CD track',
    alsoNamed: ['dat', 'mpg', 'mpeg', 'str', 'xa'],
    signature: form('CDXA'),
  },
  { mime: 'video/x-amv', description: 'AMV video', extensions: ['amv'], signature: form('AMV ') },
  { mime: 'video/x-4xm', description: '4X Technologies movie', extensions: ['4xm'], signature: form('4XMV') },
  {
    mime: 'application/x-riff-palette',
    description: 'Microsoft colour palette',
    alsoNamed: ['pal'],
    signature: form('PAL '),
  },
  {
    mime: 'application/x-director',
    description: 'Director movie or cast',
    extensions: ['dcr', 'dxr', 'cxt', 'cct'],
    alsoNamed: ['dir', 'cst'],
    signature: [
      ...['MV93', 'MC95', 'FGDM', 'FGDC'].map((type) => form(type, 'RIFX')),
      ...['39VM', '59CM', 'MDGF', 'CDGF'].map((type) => form(type, 'XFIR')),
    ],
  },
  {
    mime: 'application/vnd.adobe.aftereffects.project',
    description: 'After Effects project',
    extensions: ['aep'],
    alsoNamed: ['aet'],
    signature: form('Egg!', 'RIFX'),
  },
  {
    mime: 'application/x-fmod-bank',
    description: 'FMOD Studio sound bank',
    alsoNamed: ['bank', 'fev'],
    signature: form('FEV '),
  },
];
