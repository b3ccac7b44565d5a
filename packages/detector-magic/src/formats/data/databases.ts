import { type DetectionInput, u8, u32be, u32le } from '@filesniff/core';
import type { MagicFormat, Signature } from '../../format.js';
import { everyByte, isBetween, isDigit } from '../archives/fields.js';
import { dbaseTable } from './dbase.js';

/** B-tree, hash, queue, heap and log, in either byte order. */
const BERKELEY_MAGICS = [
  '62 31 05 00',
  '00 05 31 62',
  '61 15 06 00',
  '00 06 15 61',
  '53 22 04 00',
  '00 04 22 53',
  '82 45 07 00',
  '00 07 45 82',
  '88 09 04 00',
  '00 04 09 88',
];
/** Version 1.85 has its B-tree and hash magic first; later versions have it after a log position and a page number. */
const BERKELEY_SIGNATURES: Signature[] = [
  ...BERKELEY_MAGICS.slice(0, 4),
  ...BERKELEY_MAGICS.map((bytes) => ({ offset: 12, bytes })),
];

const hasBerkeleyVersion = ({ head }: DetectionInput): boolean =>
  [4, 16].some((at) => isBetween(Math.min(u32le(head, at), u32be(head, at)), 1, 32));

export const databaseFormats: readonly MagicFormat[] = [
  dbaseTable,
  // Berkeley DB's dbinc/db_page.h
  {
    mime: 'application/x-berkeley-db',
    description: 'Berkeley DB database',
    extensions: ['bdb'],
    aliases: ['application/x-dbm'],
    alsoNamed: ['db', 'dat'],
    container: true,
    signature: BERKELEY_SIGNATURES,
    check: hasBerkeleyVersion,
  },
  // GDBM's gdbmconst.h: the original, 32-bit, 64-bit and numsync magics, in either byte order.
  {
    mime: 'application/x-gdbm',
    description: 'GDBM database',
    extensions: ['gdbm'],
    alsoNamed: ['db', 'dbm', 'pag', 'dir'],
    signature: [
      { bytes: 'C0 9A 57 13', mask: 'E0 FF FF FF' },
      { bytes: '13 57 9A C0', mask: 'FF FF FF E0' },
    ],
  },
  // LMDB's mdb.c: the meta record follows a page header of 16 bytes, or 12 on 32-bit systems.
  {
    mime: 'application/x-lmdb',
    description: 'LMDB database',
    extensions: ['lmdb'],
    alsoNamed: ['mdb', 'db'],
    signature: [16, 12].flatMap((offset) => ['DE C0 EF BE', 'BE EF C0 DE'].map((bytes) => ({ offset, bytes }))),
    text: false,
  },
  // bbolt's internal/common/meta.go
  {
    mime: 'application/x-boltdb',
    description: 'Bolt database',
    alsoNamed: ['db', 'bolt'],
    signature: { offset: 16, bytes: 'ED DA 0C ED 02 00 00 00' },
  },
  // Samba's tdb_private.h
  {
    mime: 'application/x-tdb',
    description: 'Trivial database',
    alsoNamed: ['tdb', 'ldb', 'db'],
    signature: '"TDB file" 0A 00',
  },
  {
    mime: 'application/x-tokyo-cabinet',
    description: 'Tokyo Cabinet database',
    alsoNamed: ['tch', 'tcb', 'tcf', 'tct', 'db'],
    signature: '"ToKyO CaBiNeT" 0A',
  },
  // LevelDB's doc/table_format.md, and RocksDB's block-based table. Data blocks come first.
  {
    mime: 'application/x-leveldb-table',
    description: 'LevelDB or RocksDB table',
    alsoNamed: ['ldb', 'sst'],
    signature: [
      { offset: -8, bytes: '57 FB 80 8B 24 75 47 DB' },
      { offset: -8, bytes: 'F7 CF F4 85 B7 41 E2 88' },
    ],
  },
  // Redis's rdb.c
  {
    mime: 'application/x-redis-rdb',
    description: 'Redis snapshot',
    alsoNamed: ['rdb'],
    signature: '"REDIS00"',
    check: ({ head }) => everyByte(head, 7, 9, isDigit),
  },
  // RRDtool's rrd_format.h
  {
    mime: 'application/x-rrd',
    description: 'RRDtool database',
    extensions: ['rrd'],
    signature: '"RRD" 00 "000" ?? 00',
  },
  // DuckDB's "Storage Versions and Format": a checksum comes first.
  {
    mime: 'application/x-duckdb',
    description: 'DuckDB database',
    extensions: ['duckdb'],
    alsoNamed: ['db', 'ddb'],
    signature: { offset: 8, bytes: '"DUCK" ?? ?? 00 00 00 00 00 00' },
  },
  // The MySQL Internals Manual: ".frm File Format", "The .MYI File" and "The Binary Log"
  {
    mime: 'application/x-mysql-table-definition',
    description: 'MySQL table definition',
    alsoNamed: ['frm'],
    signature: 'FE 01',
    check: ({ head }) => isBetween(u8(head, 2), 6, 11) && u8(head, 3) < 64 && head[5] === 0,
  },
  {
    mime: 'application/x-mysql-misam-index',
    description: 'MySQL MyISAM index',
    extensions: ['myi'],
    signature: 'FE FE 07 01',
  },
  {
    mime: 'application/x-mysql-misam-compressed-index',
    description: 'MySQL MyISAM compressed table',
    alsoNamed: ['myd', 'myi'],
    signature: ['FE FE 08 01', 'FE FE 08 02'],
  },
  { mime: 'application/x-mysql-binlog', description: 'MySQL binary log', signature: 'FE "bin"', text: false },
  // PostgreSQL's pg_backup_archiver.c, and the COPY command's "Binary Format"
  {
    mime: 'application/x-postgresql-dump',
    description: 'PostgreSQL dump',
    extensions: ['pgdump'],
    alsoNamed: ['dump', 'backup', 'dmp', 'sql', 'bak'],
    signature: '"PGDMP" 01',
  },
  {
    mime: 'application/x-postgresql-copy',
    description: 'PostgreSQL binary copy',
    alsoNamed: ['bin', 'copy'],
    signature: '"PGCOPY" 0A FF 0D 0A 00',
  },
  // mongo-tools, common/archive/spec.md
  {
    mime: 'application/x-mongodb-archive',
    description: 'MongoDB dump',
    alsoNamed: ['archive', 'dump'],
    signature: '6D E2 99 81',
    text: false,
  },
  // libesedb, "Extensible Storage Engine (ESE) Database File (EDB) format"
  {
    mime: 'application/x-ms-ese',
    description: 'Extensible Storage Engine database',
    extensions: ['edb'],
    alsoNamed: ['dat', 'db', 'dit', 'mdb', 'sdb'],
    signature: { offset: 4, bytes: 'EF CD AB 89 ?? 06 00 00' },
  },
  // H2's MVStore, "File Header"
  { mime: 'application/x-h2-database', description: 'H2 database', alsoNamed: ['db'], signature: '"H:2,block"' },
  {
    mime: 'application/x-realm',
    description: 'Realm database',
    extensions: ['realm'],
    signature: { offset: 16, bytes: '"T-DB"' },
  },
  // Every version has the same first bytes; from 7 on, the name of the storage engine follows.
  {
    mime: 'application/x-filemaker',
    description: 'FileMaker Pro database',
    extensions: ['fmp12', 'fp7', 'fp5', 'fp3'],
    signature: '00 01 00 00 00 02 00 01 00 05 00 02 00 02 C0',
  },
  // Lucene's CodecUtil
  { mime: 'application/x-lucene-index', description: 'Lucene index file', container: true, signature: '3F D7 6C 17' },
  { mime: 'application/x-gtktalog', description: 'GTKtalog catalogue', signature: { offset: 4, bytes: '"gtktalog "' } },
];
