import { type DetectionInput, hasText, u16be, u32be, u32le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { everyByte, isPrintable, within } from './fields.js';

const HEADER_BYTES = 12;
const RECORD_BYTES = 16;
const MAX_TABLES = 256;

/** The version number is a weak signature, and says nothing sure of the outlines: the table directory does both. */
function sfntKind({ head }: DetectionInput): string | boolean {
  const count = u16be(head, 4);
  if (!within(count, 1, MAX_TABLES) || head.length < HEADER_BYTES + RECORD_BYTES) return false;
  const directoryEnd = HEADER_BYTES + count * RECORD_BYTES;
  if (!everyByte(head, HEADER_BYTES, HEADER_BYTES + 4, isPrintable)) return false;
  let hasPostScriptOutlines = hasText(head, 0, 'OTTO');
  let brokenRecords = 0;
  for (let at = HEADER_BYTES; at + RECORD_BYTES <= Math.min(directoryEnd, head.length); at += RECORD_BYTES) {
    if (!everyByte(head, at, at + 4, isPrintable) || u32be(head, at + 8) >= 2 ** 29) brokenRecords++;
    hasPostScriptOutlines ||= hasText(head, at, 'CFF');
  }
  // Subsetting tools leave the odd blank record.
  return brokenRecords * 4 <= count && (hasPostScriptOutlines ? 'font/otf' : true);
}

const hasWebFontTables = ({ head }: DetectionInput): boolean => u16be(head, 12) <= MAX_TABLES;

const EOT_VERSIONS = [0x1_0000, 0x2_0001, 0x2_0002];

export const sfntFormats: readonly MagicFormat[] = [
  // https://learn.microsoft.com/typography/opentype/spec/otff
  {
    mime: 'font/ttf',
    description: 'TrueType font',
    extensions: ['ttf'],
    aliases: ['application/x-font-ttf', 'application/x-font-truetype'],
    alsoNamed: ['otf', 'otb', 'tte'],
    alsoDeclared: ['font/sfnt', 'application/font-sfnt'],
    signature: ['00 01 00 00', '"true" 00', '"OTTO" 00'],
    check: sfntKind,
  },
  {
    mime: 'font/otf',
    description: 'OpenType font',
    extensions: ['otf'],
    aliases: ['application/x-font-otf', 'application/vnd.ms-opentype', 'application/x-font-opentype'],
    alsoNamed: ['ttf'],
    alsoDeclared: ['font/sfnt', 'application/font-sfnt'],
  },
  {
    mime: 'font/collection',
    description: 'Font collection',
    extensions: ['ttc', 'otc'],
    alsoNamed: ['ttf'],
    signature: '"ttcf" 00',
    check: ({ head }) => u16be(head, 4) <= 2 && u16be(head, 8) === 0,
  },
  // https://www.w3.org/TR/WOFF/
  {
    mime: 'font/woff',
    description: 'WOFF font',
    extensions: ['woff'],
    aliases: ['application/font-woff', 'application/x-font-woff'],
    signature: '"wOFF"',
    check: hasWebFontTables,
  },
  // https://www.w3.org/TR/WOFF2/
  {
    mime: 'font/woff2',
    description: 'WOFF2 font',
    extensions: ['woff2'],
    aliases: ['application/font-woff2'],
    signature: '"wOF2"',
    check: hasWebFontTables,
  },
  // https://www.w3.org/Submission/EOT/
  {
    mime: 'application/vnd.ms-fontobject',
    description: 'Embedded OpenType font',
    extensions: ['eot'],
    alsoNamed: ['fntdata'],
    signature: { bytes: '"LP"', offset: 34 },
    priority: 1,
    check: ({ head }) => EOT_VERSIONS.includes(u32le(head, 8)),
  },
];
