// Scores the sets that also go through a policy. Each function prints its figures and adds to `misses`.
import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { detectSync, type FileType, types } from 'filesniff';
import { createPolicy } from 'filesniff/upload';
import { type Row, readRows, type Upload } from './corpus.js';
import { grade, isGeneric } from './grade.js';
import { percent, printTable } from './table.js';

/** Why the policy refuses the file, or could not be created. */
async function refusalOf(bytes: Buffer, name: string | undefined, upload: Upload): Promise<string | undefined> {
  try {
    const { reason } = await createPolicy(upload.policy).check(bytes, { name, declaredType: upload.declaredType });
    return reason && `${reason.code}: ${reason.message}`;
  } catch (error) {
    return `error: ${(error as Error).message}`;
  }
}

export async function scoreEveryday(folder: string, misses: string[]): Promise<void> {
  const kinds = new Map<string, { rows: number; held: number }>();
  for (const row of readRows(folder, 'everyday')) {
    const { name, accept, charsets, policy, declaredType } = row;
    const bytes = readFileSync(row.path);
    const named = detectSync(bytes, { name });
    const unnamed = detectSync(bytes);
    const faults = [
      !accept.includes(named.mime) && `is ${accept[0]}, got ${named.mime}`,
      row.byContent && !accept.includes(unnamed.mime) && `is ${accept[0]}, got ${unnamed.mime} by content`,
      row.noMismatch && named.mismatches.length > 0 && 'has a false mismatch',
      charsets && !charsets.includes(named.charset ?? '') && `is in ${charsets[0]}, got ${named.charset}`,
      policy && (await refusalOf(bytes, name, { policy, declaredType })),
    ].filter(Boolean);
    if (faults.length > 0) misses.push(`everyday: ${row.file} (${name}) ${faults.join('; ')}`);
    const { rows, held } = kinds.get(row.kind) ?? { rows: 0, held: 0 };
    kinds.set(row.kind, { rows: rows + 1, held: held + (faults.length === 0 ? 1 : 0) });
  }
  const total = (field: 'rows' | 'held'): number => [...kinds.values()].reduce((sum, kind) => sum + kind[field], 0);
  kinds.set('all', { rows: total('rows'), held: total('held') });
  console.log();
  printTable([['everyday', 'hold'], ...[...kinds].map(([kind, { rows, held }]) => [kind, `${held} of ${rows}`])]);
}

/** Where a format has no usual type name, any specific type that has the file's extension is right. */
function isRight({ mime }: FileType, row: Row & { anyName?: boolean }): boolean {
  if (grade(mime, row) === 'right') return true;
  const { extensions = [], alsoNamed = [] } = types.get(mime) ?? {};
  const extension = extname(row.name ?? '')
    .slice(1)
    .toLowerCase();
  return row.anyName === true && !isGeneric(mime) && [...extensions, ...alsoNamed].includes(extension);
}

export async function scoreWild(folder: string, misses: string[]): Promise<void> {
  const measures = new Map<string, { count: number; of: number }>();
  for (const row of readRows(folder, 'wild')) {
    const count = (measure: string, isCounted: boolean, miss: string | false): void => {
      const { count, of } = measures.get(measure) ?? { count: 0, of: 0 };
      measures.set(measure, { count: count + (isCounted ? 1 : 0), of: of + 1 });
      if (miss) misses.push(`wild, ${measure}: ${row.file} (${row.name}) is ${row.accept[0]}, ${miss}`);
    };
    const bytes = readFileSync(row.path);
    const named = detectSync(bytes, { name: row.name });
    if (row.byContent) {
      const unnamed = detectSync(bytes);
      count('right by content', isRight(unnamed, row), !isRight(unnamed, row) && `got ${unnamed.mime}`);
    }
    count('right with name', isRight(named, row), !isRight(named, row) && `got ${named.mime}`);
    // An honest name is no mismatch, whether or not the answer is right.
    const [mismatch] = row.misnamed ? [] : named.mismatches;
    count('false mismatches', !!mismatch, !!mismatch && `got ${named.mime}, its name claims ${mismatch.claimed}`);
    if (row.allow) {
      const refusal = await refusalOf(bytes, row.name, { policy: { allow: [row.allow] } });
      count('refused under own extension', !!refusal, refusal ?? false);
    }
  }
  const rows = [...measures].map(([measure, { count, of }]) => [measure, `${count} of ${of} (${percent(count, of)})`]);
  printTable([['wild', 'files'], ...rows]);
}

export async function scoreDisguised(folder: string, misses: string[]): Promise<void> {
  const rows = readRows(folder, 'refuse');
  let refused = 0;
  for (const row of rows) {
    const refusal = await refusalOf(readFileSync(row.path), row.name, row);
    if (refusal && !refusal.startsWith('error')) refused++;
    else misses.push(`refuse: ${row.file} (${row.name}) ${refusal ?? 'was accepted'}`);
  }
  console.log(`Disguised uploads: ${refused} of ${rows.length} refused`);
}
