// The labelled files of extract.json, and the rule by which a result is fully right.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readLabels } from './corpus.js';

export interface Labelled {
  file: string;
  name: string;
  format: string;
  contains: string[];
  absent: string[];
  metadata: Record<string, string | number>;
  encrypted?: boolean;
}

export interface Outcome {
  text?: string;
  metadata?: object;
  error?: { code?: string; message: string };
}

export function readDocuments(folder: string | undefined, usage: string): (Labelled & { bytes: Buffer })[] {
  const rows = folder === undefined ? [] : readLabels<Labelled>(folder, 'extract');
  if (rows.length > 0) return rows.map((row) => ({ ...row, bytes: readFileSync(join(folder as string, row.file)) }));
  console.error(`Usage: ${usage}\nDIR holds extract.json and the files that it labels.`);
  process.exit(2);
}

const DURATION_TOLERANCE = 0.05;
const DEGREE_TOLERANCE = 1e-4;

const collapsed = (text: string): string =>
  text
    .replace(/[\xad\u200b]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
/** A time with no zone is compared as it is written. */
const secondOf = (date: string): number => Math.floor(Date.parse(/T[\d:.]+$/.test(date) ? `${date}Z` : date) / 1000);

function agrees(key: string, found: unknown, label: string | number): boolean {
  if (found === undefined) return false;
  if (key === 'durationSeconds') return Math.abs(Number(found) - Number(label)) <= Number(label) * DURATION_TOLERANCE;
  if (key === 'latitude' || key === 'longitude') return Math.abs(Number(found) - Number(label)) <= DEGREE_TOLERANCE;
  if (key === 'created' || key === 'modified') return secondOf(String(found)) === secondOf(String(label));
  const [text, wanted] = [collapsed(String(found)), collapsed(String(label))];
  return ['author', 'from', 'artist'].includes(key) ? text.includes(wanted) : text === wanted;
}

/** Empty if the result is fully right. */
export function faultsOf(row: Labelled, { text = '', metadata = {}, error }: Outcome): string[] {
  if (row.encrypted)
    return error?.code === 'ERR_ENCRYPTED' ? [] : [`not ERR_ENCRYPTED but ${error?.message ?? 'read'}`];
  if (error) return [`${error.code}: ${error.message}`];
  const found = collapsed(text);
  const facts = metadata as Record<string, unknown>;
  return [
    ...row.contains.filter((phrase) => !found.includes(collapsed(phrase))).map((phrase) => `lacks "${phrase}"`),
    ...row.absent.filter((phrase) => found.includes(collapsed(phrase))).map((phrase) => `has "${phrase}"`),
    ...Object.entries(row.metadata)
      .filter(([key, label]) => !agrees(key, facts[key], label))
      .map(([key, label]) => `${key} is ${JSON.stringify(facts[key])}, not ${JSON.stringify(label)}`),
  ];
}
