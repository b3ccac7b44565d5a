import { DIGITS, MARK_OPTIONAL, type TextFormat, type TextSample } from '../format.js';
import { everyLine } from '../lines.js';

const SD_FILE = 'chemical/x-mdl-sdfile';
const GEOMETRIES = (
  'POINT LINESTRING POLYGON MULTIPOINT MULTILINESTRING MULTIPOLYGON GEOMETRYCOLLECTION CIRCULARSTRING COMPOUNDCURVE ' +
  'CURVEPOLYGON MULTICURVE MULTISURFACE POLYHEDRALSURFACE TRIANGLE TIN'
).split(' ');

/** Three lines of free text come before the counts line. */
function checkMolfile({ text }: TextSample): boolean | string {
  let at = 0;
  for (let line = 0; line < 3; line++) at = text.indexOf('\n', at) + 1;
  if (!/^[ \d]{6}.{0,33} V[23]000/.test(text.slice(at, at + 48))) return false;
  return /^(?:\$\$\$\$|> .{0,32}<)/m.test(text) ? SD_FILE : true;
}

export const science: readonly TextFormat[] = [
  // wwPDB Atomic Coordinate Entry Format: the record's name fills six columns.
  {
    mime: 'chemical/x-pdb',
    description: 'Protein Data Bank structure',
    alsoNamed: ['pdb', 'ent', 'brk'],
    opens: ['HEADER ', 'ATOM  ', 'HETATM', 'CRYST1', 'REMARK ', 'COMPND ', 'TITLE   ', 'MODEL   '],
    contains:
      /^(?:HEADER {4}.{40}\d\d-[A-Z]{3}-\d\d|(?:ATOM {2}|HETATM)[ \d]{5} .{18}[ \d-]{4}\.\d{3}|COMPND {3}[ \d] ?\w)/m,
  },
  {
    mime: 'chemical/x-mdl-molfile',
    description: 'MDL molfile',
    extensions: ['mol'],
    alsoNamed: ['sdf', 'sd'],
    ...MARK_OPTIONAL,
    check: checkMolfile,
  },
  { mime: SD_FILE, description: 'MDL structure-data file', alsoNamed: ['sdf', 'sd', 'mol'] },
  {
    mime: 'chemical/x-mdl-rxnfile',
    description: 'MDL reaction',
    extensions: ['rxn'],
    opens: '$RXN',
    pattern: /^\$RXN(?: V3000)? *(?:\n|$)/,
  },
  {
    mime: 'chemical/x-mol2',
    description: 'Tripos molecule',
    extensions: ['mol2'],
    opens: '@<TRIPOS>',
    comments: ['#'],
  },
  {
    mime: 'chemical/x-cif',
    description: 'Crystallographic information file',
    extensions: ['cif', 'mmcif'],
    ...MARK_OPTIONAL,
    opens: 'data_',
    comments: ['#'],
    pattern: /^data_\S+ *\n\s*(?:#.*\n\s*)*(?:loop_\s|_[\w.-]+\s+[^=\s])/,
  },
  {
    mime: 'chemical/x-xyz',
    description: 'XYZ molecule',
    extensions: ['xyz'],
    ...MARK_OPTIONAL,
    opens: DIGITS,
    pattern: /^\d+ *\n.*\n *[A-Z][a-z]?(?:[ \t]+-?\d+\.\d+){3}/,
  },
  {
    mime: 'chemical/x-jcamp-dx',
    description: 'JCAMP-DX spectrum',
    extensions: ['jdx'],
    alsoNamed: ['dx'],
    opens: '##TITLE=',
    contains: /^##JCAMP-?DX ?=/m,
  },
  // ISA-Tab 1.0: an investigation file names the tables of its studies and assays.
  {
    mime: 'application/x-isatab-investigation',
    description: 'ISA-Tab investigation',
    opens: ['ONTOLOGY SOURCE REFERENCE', '"ONTOLOGY SOURCE REFERENCE'],
    comments: ['#'],
    contains: /^"?Term Source Name/m,
  },
  {
    mime: 'application/x-isatab',
    description: 'ISA-Tab study',
    parent: 'text/tab-separated-values',
    opens: ['Source Name\t', '"Source Name"\t'],
    pattern: /^.*\t"?Sample Name/,
  },
  {
    mime: 'application/x-isatab-assay',
    description: 'ISA-Tab assay',
    parent: 'text/tab-separated-values',
    opens: ['Sample Name\t', '"Sample Name"\t'],
    pattern: /^.*\t"?(?:Protocol REF|Extract Name|Assay Name)/,
  },
  {
    mime: 'application/x-envi-header',
    description: 'ENVI raster header',
    alsoNamed: ['hdr'],
    aliases: ['application/envi.hdr'],
    opens: 'ENVI\n',
    contains: /^samples *=/m,
  },
  {
    mime: 'application/x-esri-ascii-grid',
    description: 'Esri ASCII grid',
    alsoNamed: ['asc', 'grd'],
    opens: 'ncols',
    pattern: /^ncols\s+\d+\s+nrows\s+\d/i,
  },
  {
    mime: 'text/x-wkt-crs',
    description: 'Coordinate reference system',
    alsoNamed: ['prj', 'wkt'],
    opens: ['GEOGCS["', 'PROJCS["', 'GEOGCRS["', 'PROJCRS["', 'COMPD_CS["'],
  },
  {
    mime: 'text/x-nmea',
    description: 'NMEA satellite navigation log',
    extensions: ['nmea'],
    ...MARK_OPTIONAL,
    opens: ['$G', '$P', '$II', '$BD', '!AIVD'],
    check: everyLine(/^[$!][A-Z\d]{4,8},/, 2),
  },
  // FAI flight recorder specification: the recorder's record, then header records
  {
    mime: 'application/x-igc',
    description: 'IGC flight log',
    extensions: ['igc'],
    aliases: ['application/vnd.fai.igc'],
    opens: 'A',
    pattern: /^A[A-Z\d]{3}.*\n+H[FOP][A-Z\d]{3}/,
    contains: /^H[FOP]DTE/m,
  },
  // OGC Simple Feature Access, and the SRID prefix of PostGIS
  {
    mime: 'text/x-wkt',
    description: 'Well-known text geometry',
    extensions: ['wkt'],
    ...MARK_OPTIONAL,
    opens: ['SRID=', ...GEOMETRIES],
    pattern:
      /^(?:SRID=\d+;)?[A-Z]+ ?(?:ZM?|M)?\s*(?:EMPTY\s*$|(?:\([\sA-Z]*)+(?:-?[\d.]+(?:E[-+]?\d+)? +-?[\d.]|(?<=EMPTY)))/i,
  },
  {
    mime: 'text/x-las',
    description: 'Well log',
    alsoNamed: ['las'],
    opens: '~V',
    comments: ['#'],
    contains: /^ *VERS ?\./m,
  },
  {
    mime: 'application/x-qtiplot',
    description: 'QtiPlot project',
    extensions: ['qti'],
    ...MARK_OPTIONAL,
    opens: 'QtiPlot ',
    pattern: /^QtiPlot [\d.]+ project file/,
  },
];
