import { type DetectionInput, findText, latin1, u8 } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { isBetween } from '../archives/fields.js';

const HDF5 = '89 "HDF" 0D 0A 1A 0A';
/** A WMO bulletin's heading may come before a message. */
const BULLETIN_HEADING_BYTES = 128;

/** The first card is 80 characters with no line break, and its value is a logical one. */
const isFitsCard = ({ head }: DetectionInput): boolean =>
  /^SIMPLE {2}= +[TF][ -~]*$/.test(latin1(head, 0, 80)) && head.length > 80;

/** The edition is the eighth byte of a message. */
const hasEdition =
  (mark: string, least: number, most: number) =>
  ({ head }: DetectionInput): boolean =>
    isBetween(u8(head, findText(head, mark, 0, BULLETIN_HEADING_BYTES + 1) + 7), least, most);

/** The data of physics, astronomy, weather and chemistry. */
export const scienceFormats: readonly MagicFormat[] = [
  // The HDF Group's file format specifications. A user block may come before an HDF5 superblock.
  {
    mime: 'application/x-hdf',
    description: 'Hierarchical Data Format file',
    extensions: ['h5', 'hdf', 'hdf5', 'he5', 'h4', 'hdf4'],
    aliases: ['application/x-hdf5', 'application/x-hdf4', 'application/vnd.hdfgroup.hdf5'],
    alsoNamed: ['nc', 'nc4', 'mat', 'keras', 'h5ad', 'nwb', 'jld2'],
    container: true,
    signature: [HDF5, '0E 03 13 01', ...[512, 1024, 2048].map((offset) => ({ offset, bytes: HDF5 }))],
  },
  // NetCDF Users Guide, "File Format Specifications": classic, 64-bit offset and 64-bit data.
  {
    mime: 'application/x-netcdf',
    description: 'NetCDF data',
    extensions: ['nc'],
    aliases: ['application/netcdf'],
    alsoNamed: ['cdf'],
    signature: ['"CDF" 01', '"CDF" 02', '"CDF" 05'],
  },
  // NASA, "CDF Internal Format Description"
  {
    mime: 'application/x-nasa-cdf',
    description: 'Common Data Format file',
    alsoNamed: ['cdf'],
    signature: ['CD F3 00 01', 'CD F2 60 02', '00 00 FF FF 00 00 FF FF 00 00 01'],
  },
  // IAU, "Definition of the Flexible Image Transport System"; RFC 4047
  {
    mime: 'application/fits',
    description: 'FITS astronomical data',
    extensions: ['fits', 'fts'],
    aliases: ['image/fits', 'image/x-fits'],
    alsoNamed: ['fit', 'fz'],
    signature: '"SIMPLE  ="',
    text: true,
    check: isFitsCard,
  },
  // The ASDF Standard, "Low-level file layout"
  {
    mime: 'application/x-asdf',
    description: 'Advanced Scientific Data Format file',
    alsoNamed: ['asdf'],
    signature: '"#ASDF 1." ?? "."',
    text: true,
  },
  // PDS3 Standards Reference, chapter 5
  {
    mime: 'application/x-pds',
    description: 'Planetary Data System product',
    alsoNamed: ['pds', 'lbl', 'img'],
    signature: ['"PDS_VERSION_ID"', '"CCSD3ZF0000100000001NJPL3IF0PDS"'],
    text: true,
    check: ({ head }) => head[0] === 0x43 || /^ *=/.test(latin1(head, 14, 80)),
  },
  // NAIF, "DAF Required Reading"
  {
    mime: 'application/x-spice-daf',
    description: 'SPICE kernel',
    alsoNamed: ['bsp', 'bc', 'bpc'],
    signature: ['"DAF/SPK "', '"DAF/CK  "', '"DAF/PCK "', '"NAIF/DAF"'],
  },
  // WMO Manual on Codes, FM 92 and FM 94
  {
    mime: 'application/x-grib',
    description: 'GRIB weather data',
    extensions: ['grib', 'grb', 'grib2', 'grb2', 'grib1', 'grb1'],
    aliases: ['application/x-grib2'],
    signature: ['"GRIB"', { bytes: '0D 0D 0A "GRIB"', range: BULLETIN_HEADING_BYTES - 3 }],
    check: hasEdition('GRIB', 1, 2),
  },
  {
    mime: 'application/x-bufr',
    description: 'BUFR weather data',
    extensions: ['bufr'],
    signature: ['"BUFR"', { bytes: '0D 0D 0A "BUFR"', range: BULLETIN_HEADING_BYTES - 3 }],
    check: hasEdition('BUFR', 2, 4),
  },
  // NOAA, "Interface Control Document for the Archive II/User"
  {
    mime: 'application/x-nexrad-level2',
    description: 'NEXRAD radar data',
    signature: ['"AR2V00" ?? ?? "."', '"ARCHIVE2."'],
  },
  // ROOT's TFile
  {
    mime: 'application/x-cern-root',
    description: 'ROOT data',
    alsoNamed: ['root'],
    signature: '"root" 00 ?? ?? ?? 00 00 00',
  },
  // National Instruments, "TDMS File Format Internal Structure"
  {
    mime: 'application/x-tdms',
    description: 'TDMS measurement data',
    extensions: ['tdms'],
    signature: '"TDSm" ?? 00 00 00',
  },
  // Garmin, "Flexible and Interoperable Data Transfer Protocol"
  {
    mime: 'application/vnd.ant.fit',
    description: 'FIT activity data',
    alsoNamed: ['fit'],
    signature: { offset: 8, bytes: '".FIT"' },
    check: ({ head }) => head[0] === 12 || head[0] === 14,
  },
  // CambridgeSoft, "The CDX File Format"
  { mime: 'chemical/x-cdx', description: 'ChemDraw drawing', alsoNamed: ['cdx'], signature: '"VjCD0100"' },
  {
    mime: 'application/x-jeol-jdf',
    description: 'JEOL NMR data',
    alsoNamed: ['jdf'],
    signature: ['"JEOL.NMR"', '"RMN.LOEJ"'],
  },
  // CCP4, "MTZ Format", and MRC2014
  {
    mime: 'application/x-ccp4-mtz',
    description: 'MTZ reflection data',
    alsoNamed: ['mtz'],
    signature: '"MTZ "',
    check: ({ head }) => head[8] === 0x44 || head[8] === 0x11,
  },
  {
    mime: 'application/x-mrc-map',
    description: 'MRC density map',
    extensions: ['mrcs', 'ccp4'],
    alsoNamed: ['mrc', 'map', 'rec', 'st'],
    signature: [
      { offset: 208, bytes: '"MAP " 44' },
      { offset: 208, bytes: '"MAP" 00 44' },
      { offset: 208, bytes: '"MAP " 11 11' },
    ],
  },
  // The first Fortran record of a CHARMM trajectory, in either byte order
  {
    mime: 'chemical/x-dcd',
    description: 'DCD molecular trajectory',
    alsoNamed: ['dcd'],
    signature: ['54 00 00 00 "CORD"', '00 00 00 54 "CORD"'],
  },
];
