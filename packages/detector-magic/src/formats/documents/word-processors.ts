import { type DetectionInput, u8, u16le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { everyByte, within } from '../graphics/fields.js';

const WORDPERFECT_GRAPHICS = 0x16;
const OWNER_FILE_BYTES = [162, 165];
const MAX_OWNER_NAME = 53;

/** Office's lock file holds the user's name twice, first in a code page and then in UTF-16, each after its length. */
function isOwnerFile({ head, size }: DetectionInput): boolean {
  if (size === undefined || !OWNER_FILE_BYTES.includes(size)) return false;
  const length = u8(head, 0);
  const wideAt = size === 162 ? 54 : 55;
  return (
    within(length, 1, MAX_OWNER_NAME) &&
    everyByte(head, 1, 1 + length, (byte) => byte >= 0x20) &&
    within(u16le(head, wideAt), 1, length) &&
    u16le(head, wideAt + 2) >= 0x20
  );
}

const OLD_WORD = { parent: 'application/msword', alsoNamed: ['doc', 'dot'] };

export const wordProcessorFormats: readonly MagicFormat[] = [
  // Rich Text Format Specification 1.9.1; Word opens one under its own extension
  {
    mime: 'application/rtf',
    description: 'RTF document',
    extensions: ['rtf'],
    aliases: ['text/rtf', 'application/x-rtf'],
    alsoNamed: ['doc'],
    signature: ['"{\\rtf"', 'EF BB BF "{\\rtf"', '0A "{\\rtf"', '0D 0A "{\\rtf"', '"{\\urtf"'],
    text: true,
    hasCharset: true,
  },
  {
    mime: 'application/x-pocket-word',
    description: 'Pocket Word document',
    extensions: ['psw', 'pwi'],
    alsoNamed: ['pwd'],
    signature: ['"{\\pwi"', '"{\\pwd"'],
    text: true,
  },
  // WordPerfect's file format SDK, "Document Structure": the prefix names the product and the kind of file
  {
    mime: 'application/vnd.wordperfect',
    description: 'WordPerfect document',
    extensions: ['wpd', 'wp', 'wp5', 'wp6'],
    aliases: ['application/wordperfect', 'application/x-wordperfect'],
    alsoNamed: ['doc', 'wpt', 'wcm'],
    signature: 'FF "WPC"',
    check: ({ head }) => (head[9] === WORDPERFECT_GRAPHICS ? 'application/x-wpg' : true),
  },
  { mime: 'application/x-wpg', description: 'WordPerfect graphic', extensions: ['wpg'], aliases: ['image/x-wpg'] },
  // Microsoft Word for Windows 2.0 Binary File Format, "File Information Block"
  {
    mime: 'application/msword2',
    description: 'Word for Windows 1 or 2 document',
    signature: ['9B A5 ?? 00', 'DB A5 ?? 00'],
    check: ({ head }) => within(u8(head, 2), 0x19, 0x2d),
    ...OLD_WORD,
  },
  {
    mime: 'application/msword5',
    description: 'Word for Macintosh document',
    signature: ['FE 37 00 1C', 'FE 37 00 23', 'FE 34 00 00 00', 'FE 32 00 00 00'],
    ...OLD_WORD,
    alsoNamed: ['doc', 'mcw'],
  },
  // Write shares its header with Word for DOS, which leaves the page count at 96 blank
  {
    mime: 'application/x-mswrite',
    description: 'Windows Write document',
    extensions: ['wri'],
    signature: ['31 BE 00 00 00 AB', '32 BE 00 00 00 AB'],
    check: ({ head }) => head[0] === 0x32 || head.length < 98 || u16le(head, 96) > 0 || 'application/x-msword-dos',
  },
  {
    mime: 'application/x-msword-dos',
    description: 'Word for DOS document',
    ...OLD_WORD,
    alsoNamed: ['doc', 'wri', 'txt'],
  },
  {
    mime: 'application/vnd.lotus-wordpro',
    description: 'Lotus Word Pro document',
    extensions: ['lwp'],
    signature: ['"WordPro" 00', '"WordPro" 0D FB'],
  },
  // Hancom's "Hwp Document File Formats 3.0"
  {
    mime: 'application/x-hwp',
    description: 'Hangul document',
    extensions: ['hwp'],
    aliases: ['application/vnd.haansoft-hwp'],
    signature: '"HWP Document File V"',
  },
  {
    mime: 'application/x-t602',
    description: 'Text602 document',
    extensions: ['602'],
    signature: ['"@CT 0" 0D 0A', '"@CT 1" 0D 0A', '"@CT 2" 0D 0A'],
    text: true,
  },
  // WordStar's "File Format for Release 7.0": a header sequence of 125 bytes
  {
    mime: 'application/x-wordstar',
    description: 'WordStar document',
    extensions: ['wsd', 'ws5', 'ws6', 'ws7'],
    alsoNamed: ['ws', 'doc'],
    signature: { bytes: '1D 7D 00 00', and: { bytes: '7D 00 1D', offset: 125 } },
  },
  {
    mime: 'application/clarisworks',
    description: 'AppleWorks or ClarisWorks document',
    extensions: ['cwk'],
    aliases: ['application/x-appleworks-document'],
    signature: { bytes: '"BOBO"', offset: 4 },
    check: ({ head }) => within(u8(head, 0), 1, 6),
  },
  { mime: 'application/x-writenow', description: 'WriteNow document', alsoNamed: ['wn'], signature: '"WriteNow" 00' },
  // Psion's EPOC file store: the layout's and the application's identifiers
  {
    mime: 'application/x-psion-word',
    description: 'Psion Word document',
    alsoNamed: ['wrd'],
    signature: ['37 00 00 10 6D 00 00 10 7F 00 00 10', '"PSIONWPDATAFILE" 00'],
  },
  {
    mime: 'application/x-ms-owner',
    description: 'Office owner file',
    alsoNamed: ['doc', 'docx', 'docm', 'dot', 'dotx', 'dotm', 'rtf', 'xlsx', 'xlsm', 'xlsb', 'pptx', 'pptm'],
    check: isOwnerFile,
    confidence: 'likely',
  },
];
