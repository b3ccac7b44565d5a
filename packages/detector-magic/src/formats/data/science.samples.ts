import { be32, hex, layout, le16, le32, padded } from '#test/bytes';
import type { Sample } from '#test/sample';

export const samples: Sample[] = [
  ['application/x-hdf', padded(96, '\x89HDF\r\n\x1a\n')],
  ['application/x-hdf', layout(2048, { 0: 'a user block', 1024: '\x89HDF\r\n\x1a\n' }), 'behind a user block'],
  ['application/x-hdf', padded(32, hex('0E031301')), 'version 4'],
  ['application/x-netcdf', padded(32, 'CDF\x01')],
  ['application/x-nasa-cdf', padded(32, hex('CDF30001 0000FFFF'))],
  ['application/fits', `${'SIMPLE  ='.padEnd(29)}T`.padEnd(2880)],
  ['application/x-asdf', '#ASDF 1.0.0\n#ASDF_STANDARD 1.5.0\n%YAML 1.1\n'],
  ['application/x-pds', 'PDS_VERSION_ID = PDS3\r\nEND\r\n'],
  ['application/x-spice-daf', padded(1024, 'DAF/SPK ', le32(2), le32(6))],
  ['application/x-grib', padded(32, 'GRIB', 0, 0, 0, 2)],
  ['application/x-grib', padded(64, 'HTXA50 KWBC 010000\r\r\nGRIB', 0, 0, 40, 1), 'in a bulletin'],
  ['application/x-bufr', padded(32, 'BUFR', 0, 0, 32, 4)],
  ['application/x-nexrad-level2', padded(24, 'AR2V0006.001')],
  ['application/x-cern-root', padded(100, 'root', be32(62406), be32(100))],
  ['application/x-tdms', padded(28, 'TDSm', le32(14), le32(4713))],
  ['application/vnd.ant.fit', padded(16, 14, 16, le16(2100), le32(0), '.FIT')],
  ['chemical/x-cdx', padded(28, 'VjCD0100', le32(0x01020304))],
  ['application/x-jeol-jdf', padded(64, 'JEOL.NMR', 1, 1)],
  ['application/x-ccp4-mtz', padded(80, 'MTZ ', le32(21), 'DA')],
  ['application/x-mrc-map', layout(1024, { 0: le32(64), 208: 'MAP DD' })],
  ['chemical/x-dcd', padded(92, le32(84), 'CORD')],
];
