import { latin1, u8 } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';

const LAS_POINT_FORMAT = 104;
const LASZIP_FLAG = 0x80;

/** Maps, terrain and point clouds. */
export const geodataFormats: readonly MagicFormat[] = [
  // "ESRI Shapefile Technical Description". The index has the same header.
  {
    mime: 'application/x-shapefile',
    description: 'Shapefile',
    extensions: ['shp'],
    aliases: ['application/x-esri-shape', 'application/vnd.shp'],
    alsoNamed: ['shx'],
    signature: { bytes: '00 00 27 0A', and: { offset: 28, bytes: 'E8 03 00 00' } },
  },
  // ASPRS, "LAS Specification". LASzip sets the top bit of the point format.
  {
    mime: 'application/x-asprs',
    description: 'LAS point cloud',
    alsoNamed: ['las'],
    aliases: ['application/vnd.las'],
    signature: { bytes: '"LASF"', and: { offset: 24, bytes: '01' } },
    check: ({ head }) => (u8(head, LAS_POINT_FORMAT) & LASZIP_FLAG ? 'application/vnd.laszip' : true),
  },
  {
    mime: 'application/vnd.laszip',
    description: 'Compressed LAS point cloud',
    extensions: ['laz'],
    parent: 'application/x-asprs',
  },
  // ERDAS IMAGINE's Hierarchical File Architecture, as GDAL documents it
  {
    mime: 'application/x-erdas-hfa',
    description: 'ERDAS IMAGINE raster',
    extensions: ['hfa'],
    alsoNamed: ['img', 'aux', 'rrd'],
    signature: '"EHFA_HEADER_TAG"',
  },
  // https://github.com/protomaps/PMTiles/blob/main/spec/v3/spec.md
  // Version 2 (spec/v2/spec.md) has two lengths, then JSON.
  {
    mime: 'application/vnd.pmtiles',
    description: 'PMTiles tile archive',
    extensions: ['pmtiles'],
    signature: ['"PMTiles" 03', '"PM" 02 00 ?? ?? ?? 00 ?? ?? "{"'],
  },
  // https://flatgeobuf.org/
  {
    mime: 'application/vnd.flatgeobuf',
    description: 'FlatGeobuf features',
    extensions: ['fgb'],
    aliases: ['application/flatgeobuf'],
    signature: '"fgb" ?? "fgb"',
  },
  // https://wiki.openstreetmap.org/wiki/PBF_Format and https://wiki.openstreetmap.org/wiki/O5m
  {
    mime: 'application/x-osm-pbf',
    description: 'OpenStreetMap data (PBF)',
    extensions: ['osm.pbf'],
    alsoNamed: ['pbf'],
    signature: '00 00 00 ?? 0A 09 "OSMHeader"',
  },
  {
    mime: 'application/x-o5m',
    description: 'OpenStreetMap data (o5m)',
    extensions: ['o5m', 'o5c'],
    signature: ['FF E0 04 "o5m2"', 'FF E0 04 "o5c2"'],
  },
  // "Specification: Mapsforge Binary Map File Format"
  {
    mime: 'application/x-mapsforge',
    description: 'Mapsforge map',
    alsoNamed: ['map'],
    signature: '"mapsforge binary OSM"',
  },
  {
    mime: 'application/x-garmin-img',
    description: 'Garmin map',
    alsoNamed: ['img'],
    signature: { offset: 16, bytes: '"DSKIMG" 00', and: { offset: 65, bytes: '"GARMIN"' } },
  },
  // MIL-PRF-89020B: the user header label, then the data set identification.
  {
    mime: 'application/x-dted',
    description: 'Digital Terrain Elevation Data',
    extensions: ['dt1', 'dt0', 'dt2'],
    signature: { bytes: '"UHL1"', and: { offset: 80, bytes: '"DSI"' } },
    text: true,
  },
  // Natural Resources Canada, "NTv2 Developer's Guide", in either byte order
  {
    mime: 'application/x-ntv2',
    description: 'NTv2 datum shift grid',
    extensions: ['gsb'],
    signature: ['"NUM_OREC" 0B 00 00 00', '"NUM_OREC" 00 00 00 0B'],
  },
  // Golden Software's Surfer 6 and Surfer 7 grids
  {
    mime: 'application/x-surfer-grid',
    description: 'Surfer grid',
    alsoNamed: ['grd'],
    signature: ['"DSBB"', '"DSRB" 04 00 00 00'],
  },
  {
    mime: 'application/x-pcidsk',
    description: 'PCIDSK raster',
    alsoNamed: ['pix'],
    signature: '"PCIDSK  SYSTEM"',
    text: true,
  },
  // MIL-STD-2500 and STANAG 4545: the file header, which is all text, opens with the profile and its version.
  {
    mime: 'image/nitf',
    description: 'NITF imagery',
    extensions: ['ntf', 'nitf'],
    aliases: ['application/vnd.nitf', 'image/ntf'],
    alsoNamed: ['nsf', 'nsif'],
    signature: ['"NITF01.10"', '"NITF02.00"', '"NITF02.10"', '"NSIF01.00"'],
    text: true,
    check: ({ head }) => /^\d\d$/.test(latin1(head, 9, 11)),
  },
];
