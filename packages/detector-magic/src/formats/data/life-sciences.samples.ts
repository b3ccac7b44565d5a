import { be16, be32, bytes, layout, le16, le32, padded } from '#test/bytes';
import type { Sample } from '#test/sample';

export const samples: Sample[] = [
  ['application/dicom', layout(256, { 128: 'DICM' })],
  ['application/dicom', layout(256, { 0: bytes('II*\0', le32(8)), 128: 'DICM' }), 'a TIFF header as preamble'],
  ['application/dicom', padded(64, le16(8), le16(5), 'CS', le16(10), 'ISO_IR 100'), 'no preamble'],
  ['application/x-nifti', layout(352, { 0: le32(348), 344: 'n+1' })],
  ['application/x-nifti', padded(544, le32(540), 'n+2\0\r\n\x1a\n'), 'version 2'],
  ['application/x-nrrd', 'NRRD0004\ntype: short\n'],
  ['application/x-edf', `${'0'.padEnd(168)}01.02.0304.05.06256`.padEnd(256)],
  ['application/x-biosemi-bdf', bytes('\xffBIOSEMI'.padEnd(256))],
  [
    'application/vnd.isac.fcs',
    `FCS3.1    ${['256', '1000', '1024', '2048', '0', '0'].map((at) => at.padStart(8)).join('')}`,
  ],
  ['application/x-bam', padded(16, 'BAM\x01')],
  ['application/x-bam-index', padded(16, 'BAI\x01')],
  ['application/x-bcf', padded(16, 'BCF\x02\x02')],
  ['application/x-cram', padded(26, 'CRAM\x03')],
  ['application/x-bigwig', padded(64, le32(0x888ffc26))],
  ['application/x-bigbed', padded(64, le32(0x8789f2eb))],
  ['application/x-2bit', padded(16, le32(0x1a412743))],
  ['application/x-abif', padded(128, 'ABIF', be16(101), 'tdir')],
  ['application/x-staden-scf', padded(128, '.scf', be32(9000))],
  ['application/x-ncbi-sra', padded(32, 'NCBI.sra')],
  ['application/dicom', padded(32, 0, 8, 0, 5, 'CS', 0, 10, 'ISO_IR 100'), 'big-endian, without a preamble'],
];
