import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PolicyOptions } from 'filesniff/upload';

export interface Row {
  file: string;
  path: string;
  name?: string;
  accept: string[];
  broader?: string[];
  byContent?: boolean;
  tier?: string;
}

interface RowsByLabels {
  public: Row;
  field: Row;
  charset: Row;
  everyday: Row & { kind: string; noMismatch?: boolean; charsets?: string[] } & Partial<Upload>;
  wild: Row & { anyName?: boolean; misnamed?: boolean; allow?: string };
  refuse: Omit<Row, 'accept'> & { kind: string } & Upload;
}

export interface Upload {
  policy: PolicyOptions;
  declaredType?: string;
}

/** The rows of one label file as they stand, or none if the folder lacks it. */
export function readLabels<Labelled>(folder: string, labels: string): Labelled[] {
  const path = join(folder, `${labels}.json`);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, '')) : [];
}

/** The same, for labels of files, each with its path. */
export function readRows<Labels extends keyof RowsByLabels>(folder: string, labels: Labels): RowsByLabels[Labels][] {
  const rows = readLabels<RowsByLabels[Labels]>(folder, labels);
  return rows.map((row) => ({ tier: labels, ...row, path: join(folder, row.file) }));
}

export function readAllRows(folder: string): Row[] {
  return [...readRows(folder, 'public'), ...readRows(folder, 'field'), ...readRows(folder, 'charset')];
}

export function requireFolder(folder: string | undefined, usage: string): string {
  if (folder !== undefined && readAllRows(folder).length > 0) return folder;
  console.error(`Usage: ${usage}\nDIR holds public.json, field.json or charset.json, and the files that they label.`);
  process.exit(2);
}
