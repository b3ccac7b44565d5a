import { latin1 } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';

/** The list separator, the program, the version of the format and, as a rule, a code page. */
const MPX_FIRST_RECORD =
  /^(?:\xef\xbb\xbf)?MPX([,;\t|])(?:Microsoft Project|[^\r\n]*?\1[1-4](?:[.,]\d+)?(?:\1(?:ANSI|MAC|\d{3,4}|[A-Z]{2,6})?)?\s*[\r\n])/;

/** Notes, mail stores and desktop databases. */
export const organiserFormats: readonly MagicFormat[] = [
  // [MS-ONESTORE] 2.3.1: a section or a table of contents
  {
    mime: 'application/onenote',
    description: 'OneNote notebook',
    extensions: ['one', 'onetoc2', 'onetoc', 'onetmp'],
    aliases: ['application/msonenote'],
    signature: ['E4 52 5C 7B 8C D8 A7 4D AE B1 53 78 D0 29 96 D3', 'A1 2F FF 43 D9 EF 76 4C 9E E2 10 EA 57 22 76 5F'],
  },
  {
    mime: 'application/vnd.ms-access',
    description: 'Access database',
    extensions: ['mdb', 'accdb', 'mde', 'accde', 'accdr', 'mda', 'mdw'],
    aliases: [
      'application/x-msaccess',
      'application/msaccess',
      'application/vnd.msaccess',
      'application/mdb',
      'application/x-mdb',
    ],
    signature: [
      '00 01 00 00 "Standard Jet DB"',
      '00 01 00 00 "Standard ACE DB"',
      '00 01 00 00 "Jet System DB"',
      // Access 1 and 2 have no name in their header (PRONOM x-fmt/66).
      { bytes: '01 00 00 00', and: { bytes: '"Rich"', offset: 1030 } },
    ],
  },
  {
    mime: 'application/x-msmoney',
    description: 'Microsoft Money file',
    extensions: ['mny'],
    signature: '00 01 00 00 "MSISAM Database"',
  },
  // [MS-PST] 2.2.2.6
  {
    mime: 'application/vnd.ms-outlook-pst',
    description: 'Outlook data file',
    extensions: ['pst', 'ost'],
    alsoNamed: ['pab'],
    alsoDeclared: ['application/vnd.ms-outlook'],
    signature: ['"SM"', '"SO"', '"AB"'].map((client) => `"!BDN" ?? ?? ?? ?? ${client}`),
  },
  // [MS-OXTNEF] 2.1.3.1
  {
    mime: 'application/vnd.ms-tnef',
    description: 'TNEF mail attachment',
    extensions: ['tnef', 'tnf'],
    aliases: ['application/ms-tnef'],
    alsoNamed: ['dat'],
    signature: '78 9F 3E 22',
  },
  {
    mime: 'application/x-ms-dbx',
    description: 'Outlook Express folder',
    extensions: ['dbx'],
    signature: 'CF AD 12 FE',
  },
  // [MS-OXORMMS] 2.2.3
  {
    mime: 'application/x-microsoft-rpmsg-message',
    description: 'Rights-managed message',
    extensions: ['rpmsg'],
    signature: '76 E8 04 60 C4 11 E3 86',
  },
  {
    mime: 'application/x-activemime',
    description: 'ActiveMime data',
    extensions: ['mso'],
    signature: '"ActiveMime" 00',
  },
  {
    mime: 'application/x-starmail',
    description: 'StarMail message',
    alsoNamed: ['smd', 'sdm'],
    signature: '"ANCH" ?? 00 00 00',
  },
  {
    mime: 'application/vnd.lotus-notes',
    description: 'Lotus Notes database',
    extensions: ['nsf', 'ntf'],
    signature: ['1A 00 00 04 00 00', '1A 00 00 03 00 00'],
  },
  {
    mime: 'application/x-mscardfile',
    description: 'Windows Cardfile',
    alsoNamed: ['crd'],
    signature: '"MGC" ?? 00 00 00 00 00',
  },
  {
    mime: 'application/x-ms-calendar',
    description: 'Windows 3 calendar',
    alsoNamed: ['cal'],
    signature: 'B5 A2 B0 B3 B3 B0 A2 B5',
  },
  {
    mime: 'application/x-ms-journal',
    description: 'Windows Journal note',
    extensions: ['jnt', 'jtp'],
    signature: '"NB*" 00',
  },
  {
    mime: 'application/x-remarkable-lines',
    description: 'reMarkable page',
    alsoNamed: ['rm', 'lines'],
    signature: '"reMarkable .lines file, version="',
  },
  // Microsoft's MPX exchange format: the fourth character is the list separator.
  {
    mime: 'application/x-project',
    description: 'Project exchange file',
    extensions: ['mpx'],
    signature: ['"MPX"', 'EF BB BF "MPX"'],
    check: ({ head }) => MPX_FIRST_RECORD.test(latin1(head, 0, 256)),
    text: true,
    hasCharset: true,
  },
  // ANPA 1312: two SYN characters, then the start of the header.
  {
    mime: 'text/vnd.iptc.anpa',
    description: 'ANPA news wire message',
    extensions: ['anpa'],
    parent: 'application/octet-stream',
    signature: '16 16 01',
    check: ({ head }) => /^[a-z]\d{4}/i.test(latin1(head, 3, 8)),
  },
];
