import { type DetectionInput, u16le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { isBetween } from '../archives/fields.js';

/** The header is 13 words: the code page, the bytes in a character, then default characters. */
const isCodePageTable = ({ head }: DetectionInput): boolean =>
  u16le(head, 2) > 0 &&
  isBetween(u16le(head, 4), 1, 2) &&
  [0x3f, 0x6f].includes(u16le(head, 6)) &&
  u16le(head, 8) !== 0;

/** Files that Windows keeps for itself. */
export const windowsFormats: readonly MagicFormat[] = [
  // [MS-SHLLINK], 2.1
  {
    mime: 'application/x-ms-shortcut',
    description: 'Windows shortcut',
    extensions: ['lnk'],
    aliases: ['application/x.ms.shortcut', 'application/x-ms-lnk', 'application/x-win-lnk'],
    signature: '4C 00 00 00 01 14 02 00 00 00 00 00 C0 00 00 00 00 00 00 46',
  },
  // libregf, "Windows NT Registry File (REGF) format"
  {
    mime: 'application/x-ft-windows-registry-hive',
    description: 'Windows registry hive',
    extensions: ['hiv', 'hve'],
    aliases: ['application/x-ms-registry'],
    alsoNamed: ['dat', 'log', 'sav'],
    signature: { bytes: '"regf"', and: { offset: 20, bytes: '01 00 00 00' } },
  },
  // [MS-GPREG], 2.2.1
  {
    mime: 'application/x-ms-registry-policy',
    description: 'Windows registry policy',
    alsoNamed: ['pol'],
    signature: '"PReg" 01 00 00 00',
  },
  // libevtx and libevt document the two kinds of event log.
  { mime: 'application/x-ms-evtx', description: 'Windows event log', extensions: ['evtx'], signature: '"ElfFile" 00' },
  {
    mime: 'application/x-ms-evt',
    description: 'Windows NT event log',
    alsoNamed: ['evt'],
    signature: '30 00 00 00 "LfLe"',
  },
  // minidumpapiset.h, MINIDUMP_HEADER
  {
    mime: 'application/x-dmp',
    description: 'Minidump',
    extensions: ['mdmp'],
    alsoNamed: ['dmp', 'hdmp'],
    signature: '"MDMP" 93 A7',
  },
  {
    mime: 'application/x-ms-crash-dump',
    description: 'Windows kernel crash dump',
    alsoNamed: ['dmp'],
    signature: ['"PAGEDUMP"', '"PAGEDU64"'],
  },
  // libscca, "Windows Prefetch File (PF) format": plain, and compressed since Windows 10.
  {
    mime: 'application/x-ms-prefetch',
    description: 'Windows prefetch file',
    alsoNamed: ['pf'],
    signature: [{ offset: 1, bytes: '00 00 00 "SCCA"' }, '"MAM" 04 ?? ?? ?? 00'],
  },
  // libwtcdb, "Windows Explorer Thumbnail Cache database format"
  {
    mime: 'application/x-ms-thumbcache',
    description: 'Windows thumbnail cache',
    alsoNamed: ['db'],
    signature: '"CMMM" ?? 00 00 00',
  },
  {
    mime: 'application/x-ms-sdb',
    description: 'Windows compatibility database',
    alsoNamed: ['sdb'],
    signature: { offset: 8, bytes: '"sdbf"' },
  },
  {
    mime: 'application/x-ms-nls',
    description: 'Windows code page table',
    alsoNamed: ['nls'],
    signature: '0D 00 ?? ?? ?? 00 ?? 00',
    check: isCodePageTable,
  },
];
