import type { TypeDefinition } from '@filesniff/core';
import { define, type Row } from './row.js';

const declaredAs = (family: string, ...rows: Row[]): TypeDefinition[] => define({ alsoDeclared: [family] }, rows);

/** Old versions and variants of a format, which senders declare, and policies list, by the type of the family. */
export const kin: readonly TypeDefinition[] = [
  ...declaredAs(
    'image/x-portable-anymap',
    ['image/x-portable-bitmap', 'Portable bitmap', ''],
    ['image/x-portable-graymap', 'Portable graymap', ''],
    ['image/x-portable-pixmap', 'Portable pixmap', ''],
  ),
  ...declaredAs(
    'application/x-matroska',
    ['video/matroska', 'Matroska video', ''],
    ['audio/matroska', 'Matroska audio', ''],
  ),
  ...declaredAs('application/postscript', ['image/x-eps', 'Encapsulated PostScript', '']),
  ...declaredAs('application/vnd.sqlite3', ['application/x-sqlite2', 'SQLite 2 database', '']),
  ...declaredAs('application/x-hwp', ['application/x-hwp-v5', 'Hangul document', '']),
  ...declaredAs('application/x-sas-data', ['application/x-sas-data-v6', 'SAS 6 data set', '']),
  ...['calc', 'chart', 'impress', 'math', 'writer', 'writer-global'].flatMap((program) =>
    declaredAs(`application/vnd.stardivision.${program}`, [`application/x-star${program}`, 'StarOffice document', '']),
  ),
];
