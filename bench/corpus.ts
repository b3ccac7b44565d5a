import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Row {
  file: string;
  path: string;
  name?: string;
  accept: string[];
  broader?: string[];
  byContent?: boolean;
  tier?: string;
}

/** The rows of one label file, or none if the folder lacks it. */
export function readRows(folder: string, labels: 'public' | 'field' | 'charset'): Row[] {
  const path = join(folder, `${labels}.json`);
  if (!existsSync(path)) return [];
  const rows: Row[] = JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''));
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
