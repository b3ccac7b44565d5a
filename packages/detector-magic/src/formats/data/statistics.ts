import { type DetectionInput, latin1, u8, u16be, u16le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { isBetween } from '../archives/fields.js';

const STATA_TIME_STAMP = /^[ \d]\d [A-Za-z]{3} \d{4} [ \d]\d:\d\d\0/;

/** Releases 105 to 115: the number of variables, a label of 32 or 81 bytes, and a time stamp that may be empty. */
function isOldStataHeader({ head }: DetectionInput): boolean {
  const release = u8(head, 0);
  if (!isBetween(release, 105, 115) || (head[1] === 1 ? u16be : u16le)(head, 4) === 0) return false;
  const stamp = release === 105 ? 42 : 91;
  if (STATA_TIME_STAMP.test(latin1(head, stamp, stamp + 18))) return true;
  return head[3] === 0 && head[stamp] === 0 && u8(head, stamp + 18) !== 0 && head[stamp - 1] === 0;
}

/** The tag comes after 200 bytes of splash text and a table of 256 characters, in lines of 80. */
function isSpssPortable({ head }: DetectionInput): boolean {
  return latin1(head, 0, 500)
    .replace(/[\r\n]/g, '')
    .includes('SPSSPORT');
}

/** The data files of statistics and mathematics programs. */
export const statisticsFormats: readonly MagicFormat[] = [
  // MathWorks, "MAT-File Format". Version 7.3 is HDF5 behind the same header; level 4 has no mark.
  {
    mime: 'application/x-matlab-data',
    description: 'MATLAB data',
    aliases: ['application/matlab-mat'],
    extensions: ['mat'],
    content: 'sometimes',
    alsoNamed: ['fig'],
    signature: '"MATLAB " ?? "." ?? " MAT-file"',
  },
  // GNU Octave's load-save.cc
  {
    mime: 'application/x-octave-data',
    description: 'Octave binary data',
    alsoNamed: ['mat', 'bin'],
    signature: ['"Octave-1-L"', '"Octave-1-B"'],
  },
  // GNU PSPP Developers Guide, "System File Format" and "Portable File Format"
  {
    mime: 'application/x-spss-sav',
    description: 'SPSS data',
    extensions: ['sav', 'zsav'],
    aliases: ['application/x-spss-savefile'],
    signature: ['"$FL2"', '"$FL3"', '5B C6 D3 F2 7C 4D 7B 5D'],
  },
  {
    mime: 'application/x-spss-por',
    description: 'SPSS portable data',
    extensions: ['por'],
    signature: { offset: 40, bytes: '"ASCII SPSS PORT FILE"' },
    text: true,
    check: isSpssPortable,
  },
  // Matthew Shotwell, "SAS7BDAT Database Binary Format"
  {
    mime: 'application/x-sas-data',
    description: 'SAS data set',
    extensions: ['sas7bdat', 'sd7'],
    signature: { offset: 12, bytes: 'C2 EA 81 60 B3 14 11 CF BD 92 08 00 09 C7 31 8C 18 1F 10 11' },
  },
  {
    mime: 'application/x-sas-catalog',
    description: 'SAS catalogue',
    extensions: ['sas7bcat'],
    signature: { offset: 12, bytes: 'C2 EA 81 63 B3 14 11 CF BD 92 08 00 09 C7 31 8C 18 1F 10 11' },
  },
  {
    mime: 'application/x-sas-data-v6',
    description: 'SAS 6 data set',
    parent: 'application/x-sas-data',
    alsoNamed: ['sd2', 'ssd01'],
    signature: '"SAS     6."',
  },
  // SAS technical paper TS-140, and its successor for version 8
  {
    mime: 'application/x-sas-xport',
    description: 'SAS transport file',
    extensions: ['xpt', 'xport'],
    signature: [
      '"HEADER RECORD*******LIBRARY HEADER RECORD!!!!!!!"',
      '"HEADER RECORD*******LIBV8   HEADER RECORD!!!!!!!"',
    ],
    text: true,
  },
  // Stata's "help dta". The older header is the release, the byte order and a file type of 1.
  {
    mime: 'application/x-stata-dta',
    description: 'Stata data',
    extensions: ['dta'],
    signature: [
      '"<stata_dta><header><release>"',
      { bytes: '60 02 01', mask: 'E0 FF FF' },
      { bytes: '60 01 01', mask: 'E0 FF FF' },
    ],
    text: true,
    check: (input) => input.head[0] === 0x3c || isOldStataHeader(input),
  },
  {
    mime: 'application/x-jmp-data',
    description: 'JMP data table',
    extensions: ['jmp'],
    signature: ['FF FF 00 00 07 00 00 00 04 00 00 00 01 00 01 00', '00 00 FF FF 00 00 00 07 00 00 00 04 00 01 00 01'],
  },
  // R Internals, "Serialization Formats". R usually compresses both.
  {
    mime: 'application/x-r-data',
    description: 'R workspace',
    alsoNamed: ['rdata', 'rda'],
    signature: ['"RDX2" 0A "X" 0A', '"RDX3" 0A "X" 0A'],
  },
  {
    mime: 'application/x-r-rds',
    description: 'Serialized R object',
    alsoNamed: ['rds'],
    signature: ['"X" 0A 00 00 00 02 00', '"X" 0A 00 00 00 03 00'],
  },
  // Craig Markwardt, "IDL SAVE File Format": plain or compressed.
  {
    mime: 'application/x-idl-save-file',
    description: 'IDL save file',
    alsoNamed: ['sav', 'idl'],
    signature: ['"SR" 00 04 00 00 00', '"SR" 00 06 00 00 00'],
  },
];
