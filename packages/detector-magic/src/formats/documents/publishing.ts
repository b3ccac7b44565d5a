import { u8 } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { within } from '../graphics/fields.js';

/** Page layout, music notation and on-line help. */
export const publishingFormats: readonly MagicFormat[] = [
  // Adobe's XMP Specification, part 3, gives the master page
  {
    mime: 'application/x-adobe-indesign',
    description: 'InDesign document',
    extensions: ['indd', 'indt', 'indb', 'indl'],
    aliases: ['application/x-indesign'],
    signature: '06 06 ED F5 D8 1D 46 E5 BD 31 EF E7 FE 74 B7 1D',
  },
  {
    mime: 'application/vnd.quark.quarkxpress',
    description: 'QuarkXPress document',
    extensions: ['qxp', 'qxd', 'qxt', 'qpt', 'qxb', 'qxl', 'qwd', 'qwt'],
    signature: ['00 ?? "IIXPR"', '00 ?? "MMXPR"'],
  },
  {
    mime: 'application/vnd.framemaker',
    description: 'FrameMaker document',
    extensions: ['fm'],
    aliases: ['application/x-framemaker'],
    alsoNamed: ['book', 'frame', 'maker', 'frm', 'doc', 'mif'],
    signature: ['"<MakerFile "', '"<BookFile "', '"<MakerDictionary "'],
    text: true,
    check: ({ head }) => within(u8(head, head.indexOf(0x20) + 1), 0x30, 0x39),
  },
  { mime: 'application/x-calamus', description: 'Calamus document', extensions: ['cdk'], signature: '"DMC CALAMUS"' },
  {
    mime: 'application/vnd.fujixerox.docuworks',
    description: 'DocuWorks document',
    extensions: ['xdw'],
    alsoNamed: ['xbd'],
    signature: '60 0E 82 01 ?? 80 03 00 C0',
  },
  {
    mime: 'application/x-caj',
    description: 'CAJViewer document',
    extensions: ['caj', 'kdh'],
    signature: ['"CAJ" 00', '"KDH 2.00 Copyright"'],
  },
  {
    mime: 'application/x-finale',
    description: 'Finale score',
    alsoNamed: ['mus', 'ftm'],
    signature: '"ENIGMA BINARY FILE"',
  },
  {
    mime: 'application/vnd.ms-htmlhelp',
    description: 'Compiled HTML help',
    extensions: ['chm'],
    aliases: ['application/x-chm'],
    alsoNamed: ['chi', 'chw', 'chq'],
    signature: '"ITSF" ?? 00 00 00',
  },
  {
    mime: 'application/winhlp',
    description: 'Windows help',
    extensions: ['hlp'],
    aliases: ['application/x-winhelp'],
    alsoNamed: ['gid', 'mvb'],
    signature: '"?_" 03 00',
  },
  {
    mime: 'application/x-os2-inf',
    description: 'OS/2 help or on-line book',
    alsoNamed: ['inf', 'hlp'],
    signature: ['"HSP" 01 9B 00', '"HSP" 10 9B 00'],
  },
  {
    mime: 'application/x-ms-quickhelp',
    description: 'QuickHelp database',
    alsoNamed: ['hlp'],
    signature: '"LN" 02 00 ?? 00 3A 00',
  },
  { mime: 'application/x-norton-guide', description: 'Norton Guide', alsoNamed: ['ng'], signature: '"NG" 00 01 00 00' },
];
