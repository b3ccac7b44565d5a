import { be32, bytes, layout, le32, padded } from '#test/bytes';
import type { Sample } from '#test/sample';

export const samples: Sample[] = [
  ['application/x-shapefile', layout(100, { 0: be32(9994), 24: be32(50), 28: le32(1000) })],
  ['application/x-asprs', layout(227, { 0: 'LASF', 24: [1, 2], 104: 3 })],
  ['application/vnd.laszip', layout(227, { 0: 'LASF', 24: [1, 2], 104: 0x83 })],
  ['application/x-erdas-hfa', padded(64, 'EHFA_HEADER_TAG')],
  ['application/vnd.pmtiles', padded(127, 'PMTiles\x03')],
  ['application/vnd.flatgeobuf', padded(32, 'fgb\x03fgb')],
  ['application/x-osm-pbf', padded(32, be32(13), '\n\tOSMHeader')],
  ['application/x-o5m', bytes('\xff\xe0\x04o5m2\xfe')],
  ['application/x-mapsforge', padded(64, 'mapsforge binary OSM')],
  ['application/x-garmin-img', layout(512, { 16: 'DSKIMG', 65: 'GARMIN' })],
  ['application/x-dted', `${'UHL10060000E0450000N'.padEnd(80)}DSIU`],
  ['application/x-ntv2', padded(176, 'NUM_OREC', le32(11))],
  ['application/x-surfer-grid', padded(32, 'DSRB', le32(4))],
  ['application/x-pcidsk', 'PCIDSK  SYSTEM V6'.padEnd(512)],
  ['image/nitf', 'NITF02.1003BF01STATION   20240101120000'.padEnd(400)],
  ['text/plain', 'NITF02.10 is the version in use.', 'prose about NITF'],
];
