import type { Sample } from '#test/sample';

const molecule = 'Water\n  Editor\n\n  1  0  0  0  0  0  0  0  0  0999 V2000\nM  END\n';

export const samples: Sample[] = [
  ['chemical/x-pdb', 'ATOM      1  N   ALA A   1      11.104   6.134  -6.504  1.00  0.00           N\n'],
  ['chemical/x-mdl-molfile', molecule],
  ['chemical/x-mdl-sdfile', `${molecule}$$$$\n`],
  ['chemical/x-mdl-rxnfile', '$RXN\n\n'],
  ['chemical/x-mol2', '@<TRIPOS>MOLECULE\nwater\n'],
  ['chemical/x-cif', 'data_salt\n_cell_length_a 5.64\n'],
  ['chemical/x-xyz', '1\nHelium\nHe 0.0 0.0 0.0\n'],
  ['chemical/x-jcamp-dx', '##TITLE=Water\n##JCAMP-DX=4.24\n'],
  ['application/x-isatab-investigation', 'ONTOLOGY SOURCE REFERENCE\nTerm Source Name\tOBI\n'],
  ['application/x-isatab', '"Source Name"\t"Sample Name"\n'],
  ['application/x-isatab-assay', '"Sample Name"\t"Protocol REF"\n'],
  ['application/x-envi-header', 'ENVI\nsamples = 1\n'],
  ['application/x-esri-ascii-grid', 'ncols 1\nnrows 1\n'],
  ['text/x-wkt-crs', 'GEOGCS["WGS 84",DATUM["WGS_1984"]]'],
  ['text/x-nmea', '$GPGLL,4916.45,N,12311.12,W\n$GPVTG,054.7,T\n'],
  ['text/x-las', '~Version\nVERS. 2.0 :\n'],
  ['application/x-qtiplot', 'QtiPlot 0.9.8 project file\n'],
  ['application/x-igc', 'AXXX001\nHFDTEDATE:010124,01\nB1101355206343N00006198WA0058700558\n'],
  ['text/x-wkt', 'POINT (30 10)'],
  ['text/x-wkt', 'SRID=4326;MULTIPOLYGON Z (((0 0 0, 1 0 0, 0 1 0, 0 0 0)))', 'with a reference system'],
  ['text/x-wkt', 'GEOMETRYCOLLECTION(POINT(1.5 -2),LINESTRING EMPTY)', 'a collection'],
  ['text/x-wkt', 'LINESTRING EMPTY\n', 'empty'],
];
