// https://www.sqlite.org/fileformat.html
import { type DetectionInput, u32be } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';

const SQLITE = 'application/vnd.sqlite3';
const USER_VERSION = 60;
const APPLICATION_ID = 68;
/** Monotone is older than the application id, and marks the user version instead. */
const MONOTONE_VERSION = 0x5f4d544e;
const MONOTONE = 'application/x-monotone-source-repo';

/** The ids are those in SQLite's magic.txt. */
const APPLICATIONS: readonly (MagicFormat & { ids: readonly number[] })[] = [
  // OGC GeoPackage: "GPKG", and "GP10" and "GP11" before version 1.2.
  {
    mime: 'application/x-geopackage',
    description: 'GeoPackage',
    extensions: ['gpkg'],
    aliases: ['application/geopackage+sqlite3'],
    ids: [0x47504b47, 0x47503130, 0x47503131],
  },
  // Many writers of tile sets leave the id out.
  {
    mime: 'application/x-mbtiles',
    description: 'MBTiles tile set',
    extensions: ['mbtiles'],
    aliases: ['application/vnd.mapbox-mbtiles'],
    content: 'sometimes',
    ids: [0x4d504258],
  },
  {
    mime: 'application/x-esri-spatially-enabled-db',
    description: 'Esri spatial database',
    alsoNamed: ['geodatabase'],
    ids: [0x45737269],
  },
  {
    mime: 'application/x-fossil-repository',
    description: 'Fossil repository',
    extensions: ['fossil'],
    alsoNamed: ['fsl'],
    content: 'sometimes',
    ids: [0x0f055111],
  },
  { mime: 'application/x-fossil-checkout', description: 'Fossil checkout database', ids: [0x0f055112] },
  {
    mime: 'application/x-fossil-global-conf',
    description: 'Fossil configuration database',
    alsoNamed: ['fossil'],
    ids: [0x0f055113],
  },
  { mime: 'application/x-bentley-besqlite', description: 'Bentley BeSQLite database', ids: [0x42654462] },
  { mime: 'application/x-bentley-localization', description: 'Bentley localization database', ids: [0x42654c6e] },
  { mime: 'application/x-texnicard', description: 'TeXnicard card database', ids: [0x6a035744] },
  {
    mime: 'application/x-audacity-project+sqlite3',
    description: 'Audacity project',
    extensions: ['aup3'],
    ids: [0x41554459],
  },
];

function applicationOf({ head }: DetectionInput): string | true {
  const id = u32be(head, APPLICATION_ID);
  if (id === 0) return u32be(head, USER_VERSION) === MONOTONE_VERSION ? MONOTONE : true;
  return APPLICATIONS.find(({ ids }) => ids.includes(id))?.mime ?? true;
}

export const sqliteFormats: readonly MagicFormat[] = [
  {
    mime: SQLITE,
    description: 'SQLite database',
    extensions: ['sqlite', 'sqlite3', 'db3', 's3db'],
    aliases: ['application/x-sqlite3'],
    alsoNamed: ['db', 'dat', 'sdb'],
    container: true,
    signature: '"SQLite format 3" 00',
    check: applicationOf,
  },
  ...APPLICATIONS.map(({ ids: _ids, ...type }) => ({ ...type, parent: SQLITE })),
  { mime: MONOTONE, description: 'Monotone repository', extensions: ['mtn'], parent: SQLITE },
  {
    mime: 'application/x-sqlite3-wal',
    description: 'SQLite write-ahead log',
    extensions: ['sqlite-wal', 'db-wal'],
    alsoNamed: ['wal'],
    signature: ['37 7F 06 82 00 2D E2 18', '37 7F 06 83 00 2D E2 18'],
  },
  {
    mime: 'application/x-sqlite3-journal',
    description: 'SQLite rollback journal',
    alsoNamed: ['sqlite-journal', 'db-journal'],
    signature: 'D9 D5 05 F9 20 A1 63 D7',
  },
  {
    mime: 'application/x-sqlite2',
    description: 'SQLite 2 database',
    extensions: ['sqlite2'],
    alsoNamed: ['sqlite', 'db'],
    container: true,
    signature: '"** This file contains an SQLite 2"',
  },
];
