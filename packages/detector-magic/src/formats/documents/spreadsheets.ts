import { type DetectionInput, u8, u16le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { within } from '../graphics/fields.js';

const BIFF_GLOBALS = 0x05;
const BIFF_WORKSPACE = 0x100;
/** Worksheet, chart, macro sheet and workspace. */
const BIFF_KINDS = [0x10, 0x20, 0x40, BIFF_WORKSPACE];

/** The high byte of the opening record's number is 0, 2, 4 or 8, for BIFF 2, 3, 4 and later. */
function excelKind({ head }: DetectionInput): string | false {
  const kind = u16le(head, 6);
  if (!within(u16le(head, 2), 4, 16) || !BIFF_KINDS.includes(kind)) return false;
  const version = u8(head, 1) / 2 + 2;
  return `application/vnd.ms-excel.${kind === BIFF_WORKSPACE && version > 2 ? 'workspace' : 'sheet'}.${version}`;
}

const OLD_EXCEL = {
  alsoNamed: ['xls', 'xlc', 'xlm', 'xla', 'xlt', 'xlw'],
  parent: 'application/vnd.ms-excel',
};
/** Lotus's opening record, which its rivals took over; a version number follows. */
const LOTUS_START = '00 00 02 00';

export const spreadsheetFormats: readonly MagicFormat[] = [
  // https://www.openoffice.org/sc/excelfileformat.pdf, 5.8
  {
    mime: 'application/vnd.ms-excel.sheet.2',
    description: 'Excel 2 worksheet',
    signature: '09 00 04 00',
    check: excelKind,
    ...OLD_EXCEL,
  },
  {
    mime: 'application/vnd.ms-excel.sheet.3',
    description: 'Excel 3 worksheet',
    signature: '09 02 06 00',
    check: excelKind,
    ...OLD_EXCEL,
  },
  {
    mime: 'application/vnd.ms-excel.sheet.4',
    description: 'Excel 4 worksheet',
    signature: '09 04 06 00',
    check: excelKind,
    ...OLD_EXCEL,
  },
  // The workbook stream of Excel 5 or later, which some exporters write without a compound file around it
  {
    mime: 'application/vnd.ms-excel',
    description: 'Excel 5 to 2003 workbook',
    extensions: ['xls'],
    signature: ['09 08 ?? 00 00 05', '09 08 ?? 00 00 06', '09 08 ?? 00 00 00 10 00'],
    check: ({ head }) => within(u16le(head, 2), 4, 20) && [BIFF_GLOBALS, ...BIFF_KINDS].includes(u16le(head, 6)),
  },
  { mime: 'application/vnd.ms-excel.workspace.3', description: 'Excel 3 workspace', ...OLD_EXCEL },
  { mime: 'application/vnd.ms-excel.workspace.4', description: 'Excel 4 workbook', ...OLD_EXCEL },
  // Lotus File Formats for 1-2-3, Symphony and Jazz; release 3 and later have a longer opening record
  {
    mime: 'application/vnd.lotus-1-2-3',
    description: 'Lotus 1-2-3 spreadsheet',
    extensions: ['123', 'wk1', 'wk3', 'wk4'],
    aliases: ['application/x-lotus123', 'application/x-123', 'application/lotus123', 'application/wk1'],
    alsoNamed: ['wks', 'wrk', 'wr1'],
    signature: [
      `${LOTUS_START} 04 04`,
      `${LOTUS_START} 05 04`,
      `${LOTUS_START} 06 04`,
      { bytes: '00 00 1A 00 00 10', mask: 'FF FF FF FF F8 FF' },
    ],
    check: ({ head }) => head[2] === 0x1a || head[7] === 0,
  },
  {
    mime: 'application/x-quattropro',
    description: 'Quattro Pro spreadsheet',
    extensions: ['qpw', 'wb1', 'wb2', 'wq1', 'wq2'],
    aliases: ['application/x-quattro-pro'],
    signature: ['20 51', '21 51', '01 10', '02 10'].map((version) => `${LOTUS_START} ${version}`),
  },
  // Works before it moved into compound files: a spreadsheet, or a document with its text at 256
  {
    mime: 'application/vnd.ms-works',
    description: 'Microsoft Works document',
    extensions: ['wps', 'wdb'],
    alsoNamed: ['wks'],
    signature: [
      'FF 00 02 00 04 04 05 54',
      `${LOTUS_START} 04 04 05 54`,
      { bytes: '00 FE', mask: 'F8 FF', and: { bytes: '00 01 00 00', offset: 0x22 } },
    ],
  },
  {
    mime: 'application/x-multiplan',
    description: 'Multiplan spreadsheet',
    alsoNamed: ['mp', 'mod'],
    signature: ['08 E7 00 00', '0C EC 00 00', '0C ED 00 00'],
    confidence: 'likely',
  },
  {
    mime: 'application/x-psion-sheet',
    description: 'Psion Sheet spreadsheet',
    alsoNamed: ['spr'],
    signature: '37 00 00 10 6D 00 00 10 88 00 00 10',
  },
];
