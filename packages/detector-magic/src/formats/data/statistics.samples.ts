import { be16, be32, bytes, hex, layout, le16, le32, padded } from '#test/bytes';
import type { Sample } from '#test/sample';

const sas = (kind: string) => layout(288, { 12: hex(`C2EA81${kind} B31411CF BD920800 09C7318C 181F1011`) });
const portable = `${'ASCII SPSS PORT FILE'.padEnd(40).repeat(5)}${'0'.repeat(256)}SPSSPORTA`;

export const samples: Sample[] = [
  ['application/x-matlab-data', padded(136, 'MATLAB 5.0 MAT-file'.padEnd(124), '\0\x01IM')],
  ['application/x-matlab-data', layout(1024, { 0: 'MATLAB 7.3 MAT-file', 512: '\x89HDF\r\n\x1a\n' }), 'HDF5 inside'],
  ['application/x-octave-data', padded(32, 'Octave-1-L')],
  ['application/x-spss-sav', padded(176, '$FL2@(#) SPSS DATA FILE')],
  ['application/x-spss-por', portable.replace(/.{80}/g, '$&\r\n')],
  ['application/x-sas-data', sas('60')],
  ['application/x-sas-catalog', sas('63')],
  ['application/x-sas-data-v6', padded(64, 'SAS     6.12')],
  ['application/x-sas-xport', `HEADER RECORD*******LIBRARY HEADER RECORD!!!!!!!${'0'.repeat(30)}  `],
  ['application/x-stata-dta', padded(96, '<stata_dta><header><release>118</release>')],
  ['application/x-stata-dta', layout(256, { 0: bytes(114, 2, 1, 0, le16(1)), 91: ' 3 Mar 2009 14:05' }), 'release 114'],
  ['application/x-stata-dta', layout(256, { 0: bytes(113, 1, 1, 0, be16(1)), 109: 255 }), 'no time stamp'],
  ['application/x-jmp-data', padded(32, le32(0xffff), le32(7), le32(4), le16(1), le16(1))],
  ['application/x-r-data', padded(32, 'RDX3\nX\n', be32(3))],
  ['application/x-r-rds', padded(32, 'X\n', be32(3), be32(0x40300))],
  ['application/x-idl-save-file', padded(32, 'SR\0\x04', be32(10))],
  [
    'application/x-stata-dta',
    layout(200, { 0: [108, 1, 1, 100, 0, 4], 91: '30 Jun 2000 12:08' }),
    'a stray byte as padding',
  ],
];
