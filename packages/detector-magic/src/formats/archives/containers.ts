import { u16le } from '@filesniff/core';
import { isCodeNear, isForeignAt } from '../../foreign-bytes.js';
import type { MagicFormat } from '../../format.js';

const LAST_ZIP_METHOD = 99;
/** Text in place of the length spells more. A zip with a longer name is still found by its directory. */
const LONGEST_ZIP_NAME = 2048;
const SPLIT_MARK_BYTES = 4;

/** The two containers that detectors of their own look into. */
export const containerFormats: readonly MagicFormat[] = [
  // https://pkware.cachefly.net/webdocs/casestudies/APPNOTE.TXT
  {
    mime: 'application/zip',
    description: 'Zip archive',
    extensions: ['zip', 'zipx'],
    aliases: ['application/x-zip-compressed', 'application/x-zip', 'application/zip-compressed', 'multipart/x-zip'],
    container: true,
    signature: [
      '"PK" 03 04',
      // An empty archive is only its end record, in the plain or the zip64 form.
      '"PK" 05 06',
      '"PK" 06 06 2C 00 00 00',
      // The first part of a split archive, and one that turned out to need no splitting.
      '"PK" 07 08 "PK" 03 04',
      '"PK00PK" 03 04',
    ],
    check: ({ head }) =>
      head[2] === 3
        ? u16le(head, 8) <= LAST_ZIP_METHOD && u16le(head, 26) <= LONGEST_ZIP_NAME
        : !isCodeNear(head, 4, SPLIT_MARK_BYTES + 1),
  },
  // [MS-CFB] Compound File Binary File Format, 2.2
  {
    mime: 'application/x-ole-storage',
    description: 'OLE compound file',
    extensions: ['cfb'],
    aliases: ['application/x-cfb', 'application/x-tika-msoffice', 'application/cdfv2'],
    container: true,
    signature: 'D0 CF 11 E0 A1 B1 1A E1',
    check: ({ head }) => !isForeignAt(head, 8),
  },
];
