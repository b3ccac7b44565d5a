import { latin1 } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';

/** Without a preamble, a data set starts with one of the first elements of group 2 or 8, in any of its encodings. */
const BARE_DICOM = [
  '08 00 05 00 "CS"',
  '08 00 08 00 "CS"',
  '08 00 00 00 "UL" 04 00',
  '00 08 00 05 "CS"',
  '00 08 00 08 "CS"',
  '00 08 00 00 "UL" 00 04',
  '02 00 00 00 "UL" 04 00',
  '08 00 16 00 "UI"',
  '08 00 08 00 ?? 00 00 00 "ORIGINAL"',
  '08 00 08 00 ?? 00 00 00 "DERIVED"',
  '08 00 05 00 ?? 00 00 00 "ISO"',
  '08 00 00 00 04 00 00 00 ?? ?? ?? ?? 08 00',
];

/** Medical images and signals, and the data of biology. */
export const lifeScienceFormats: readonly MagicFormat[] = [
  // DICOM PS3.10, 7.1. The preamble is free, and is sometimes a TIFF header; a program there must stay a program.
  {
    mime: 'application/dicom',
    description: 'DICOM medical image',
    extensions: ['dcm', 'dicom'],
    alsoNamed: ['dic', 'ima', 'img'],
    signature: [{ offset: 128, bytes: '"DICM"' }, ...BARE_DICOM],
    priority: 1,
    check: ({ head }) => latin1(head, 0, 2) !== 'MZ' && latin1(head, 0, 4) !== '\x7fELF',
  },
  // nifti1.h and nifti2.h: in one file, or as the header of a pair.
  {
    mime: 'application/x-nifti',
    description: 'NIfTI brain image',
    extensions: ['nii'],
    alsoNamed: ['hdr'],
    signature: [
      ...['5C 01 00 00', '00 00 01 5C'].map((bytes) => ({ bytes, and: { offset: 344, bytes: '"n" ?? "1" 00' } })),
      { offset: 4, bytes: '"n" ?? "2" 00 0D 0A 1A 0A' },
    ],
  },
  // Teem, "Definition of NRRD File Format"
  {
    mime: 'application/x-nrrd',
    description: 'NRRD raster data',
    extensions: ['nrrd', 'nhdr'],
    signature: ['"NRRD000" ?? 0A', '"NRRD000" ?? 0D 0A'],
    text: true,
  },
  // https://www.edfplus.info/specs/edf.html: the version, two free fields, then the date and time.
  {
    mime: 'application/x-edf',
    description: 'European Data Format recording',
    alsoNamed: ['edf', 'rec'],
    signature: '"0       "',
    text: true,
    check: ({ head }) => /^\d\d\.\d\d\.\w{4}\.\d\d\.\d\d\d+ /.test(latin1(head, 168, 192)),
  },
  {
    mime: 'application/x-biosemi-bdf',
    description: 'BioSemi recording',
    alsoNamed: ['bdf'],
    signature: 'FF "BIOSEMI"',
  },
  // ISAC, "Data File Standard for Flow Cytometry": the version, then the offsets of the text segment.
  {
    mime: 'application/vnd.isac.fcs',
    description: 'Flow cytometry data',
    extensions: ['fcs'],
    alsoNamed: ['lmd'],
    signature: '"FCS" ?? "." ?? "    "',
    text: true,
    check: ({ head }) => /^[ \d]{15}\d$/.test(latin1(head, 10, 26)),
  },
  // https://samtools.github.io/hts-specs/: BAM and BCF as they are inside their compression.
  { mime: 'application/x-bam', description: 'BAM sequence alignments', extensions: ['bam'], signature: '"BAM" 01' },
  { mime: 'application/x-bam-index', description: 'BAM index', alsoNamed: ['bai'], signature: '"BAI" 01' },
  { mime: 'application/x-bcf', description: 'BCF variant calls', alsoNamed: ['bcf'], signature: '"BCF" 02' },
  {
    mime: 'application/x-cram',
    description: 'CRAM sequence alignments',
    extensions: ['cram'],
    signature: ['"CRAM" 03', '"CRAM" 02', '"CRAM" 01'],
  },
  // Kent et al., "BigWig and BigBed" (2010), and UCSC's "2bit format"
  {
    mime: 'application/x-bigwig',
    description: 'BigWig genome track',
    extensions: ['bigwig'],
    alsoNamed: ['bw'],
    signature: ['26 FC 8F 88', '88 8F FC 26'],
  },
  {
    mime: 'application/x-bigbed',
    description: 'BigBed genome track',
    extensions: ['bigbed'],
    alsoNamed: ['bb'],
    signature: ['EB F2 89 87', '87 89 F2 EB'],
  },
  {
    mime: 'application/x-2bit',
    description: '2bit genome sequence',
    extensions: ['2bit'],
    signature: ['43 27 41 1A', '1A 41 27 43'],
  },
  // Applied Biosystems, "Genetic Analysis Data File Format"
  {
    mime: 'application/x-abif',
    description: 'ABIF sequencing trace',
    extensions: ['ab1'],
    alsoNamed: ['abi', 'fsa'],
    signature: '"ABIF" 00 ?? "tdir"',
  },
  // The Staden Package's SCF format
  { mime: 'application/x-staden-scf', description: 'SCF sequencing trace', alsoNamed: ['scf'], signature: '".scf" 00' },
  {
    mime: 'application/x-ncbi-sra',
    description: 'Sequence Read Archive file',
    alsoNamed: ['sra'],
    signature: '"NCBI.sra"',
  },
];
