import { be16, be32, bytes, hex, layout, padded } from '#test/bytes';
import type { Sample } from '#test/sample';

const database = (id: string | Uint8Array = '', userVersion = '') =>
  layout(512, { 0: bytes('SQLite format 3\0', be16(512)), 60: userVersion, 68: id });

export const samples: Sample[] = [
  ['application/vnd.sqlite3', database()],
  ['application/vnd.sqlite3', database('Mine'), 'an unknown application'],
  ['application/x-geopackage', database('GPKG')],
  ['application/x-geopackage', database('GP10'), 'version 1.0'],
  ['application/x-mbtiles', database('MPBX')],
  ['application/x-esri-spatially-enabled-db', database('Esri')],
  ['application/x-fossil-repository', database(be32(252006673))],
  ['application/x-fossil-checkout', database(be32(252006674))],
  ['application/x-fossil-global-conf', database(be32(252006675))],
  ['application/x-bentley-besqlite', database('BeDb')],
  ['application/x-bentley-localization', database('BeLn')],
  ['application/x-texnicard', database('j\x03WD')],
  ['application/x-audacity-project+sqlite3', database('AUDY')],
  ['application/x-monotone-source-repo', database('', '_MTN')],
  ['application/x-sqlite3-wal', padded(32, be32(0x377f0682), be32(3007000))],
  ['application/x-sqlite3-journal', padded(28, hex('D9D505F920A163D7'))],
  ['application/x-sqlite2', padded(1024, '** This file contains an SQLite 2.1 database **')],
];
