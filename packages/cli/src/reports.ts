import type { FileType, Types, Verdict } from '@filesniff/core';
import { csvLine, jsonLine, printable } from './escape.js';
import type { Flags } from './flags.js';

/** One line of output. */
export interface Row {
  path: string;
  type?: FileType;
  verdicts?: Verdict[];
  error?: { code?: string; message: string };
}

export interface Report {
  opening?: string;
  row(row: Row): string;
  closing?(): string;
}

const BAR_WIDTH = 30;

/** The type that a lying name claims, for the file or for what it holds. */
export const claimedBy = (type: FileType | undefined): string | undefined =>
  type && (type.mismatches[0]?.claimed ?? claimedBy(type.inner));

function describe({ mime, description, charset, basis, inner, limit, mismatches }: FileType): string {
  const notes = [
    description === mime ? '' : description,
    charset,
    basis === 'name' && 'by name',
    limit && `limit: ${limit}`,
  ];
  const noted = notes.filter(Boolean).join(', ');
  const lies = mismatches.map(({ claimed }) => ` - MISMATCH: named as ${claimed}`).join('');
  return `${mime}${noted && ` (${noted})`}${inner ? ` holding ${describe(inner)}` : ''}${lies}`;
}

function answerOf(flags: Flags, types: Types): (type: FileType) => string {
  const encoding = ({ charset }: FileType): string => charset ?? 'binary';
  if (flags.mime || (flags['mime-type'] && flags['mime-encoding']))
    return (type) => `${type.mime}; charset=${encoding(type)}`;
  if (flags['mime-type']) return ({ mime }) => mime;
  if (flags['mime-encoding']) return encoding;
  if (flags.extension) return ({ mime, extension }) => types.get(mime)?.extensions.join('/') || extension || '???';
  return describe;
}

function verdictLine({ detector, outcome, mime, charset, evidence }: Verdict): string {
  const found = [mime, charset, evidence && `(${evidence})`].filter(Boolean).join(' ');
  return `${printable(`  ${detector.padEnd(12)} ${outcome.padEnd(9)} ${found}`).trimEnd()}\n`;
}

/** As `file` does, the answers line up after the longest name that is known in advance. */
function lineReport(flags: Flags, types: Types, nameWidth: number): Report {
  const answer = answerOf(flags, types);
  return {
    row({ path, type, verdicts = [] }) {
      if (!type) return '';
      const label = flags.brief ? '' : `${`${printable(path)}:`.padEnd(nameWidth + 1)} `;
      return `${label}${printable(answer(type))}\n${verdicts.map(verdictLine).join('')}`;
    },
  };
}

const jsonReport: Report = {
  row: ({ path, type, verdicts, error }) =>
    jsonLine({ path, ...type, verdicts, error: error && { code: error.code, message: error.message } }),
};

const CSV_FIELDS = ['mime', 'extension', 'description', 'charset', 'basis', 'confidence', 'limit'] as const;

const csvReport: Report = {
  // Without the byte-order mark, Excel garbles every name that is not ASCII.
  opening: `\uFEFF${csvLine(['path', ...CSV_FIELDS, 'inner', 'mismatch', 'error'])}`,
  row: ({ path, type, error }) =>
    csvLine([path, ...CSV_FIELDS.map((field) => type?.[field]), type?.inner?.mime, claimedBy(type), error?.message]),
};

function summaryReport(flags: Flags): Report {
  const counts = new Map<string, number>();
  const totals = { files: 0, mismatches: 0, errors: 0 };
  return {
    row({ type }) {
      if (type) counts.set(type.mime, (counts.get(type.mime) ?? 0) + 1);
      totals[type ? 'files' : 'errors']++;
      if (claimedBy(type)) totals.mismatches++;
      return '';
    },
    closing() {
      const sorted = [...counts].sort(([a, countOfA], [b, countOfB]) => countOfB - countOfA || (a < b ? -1 : 1));
      if (flags.json) return jsonLine({ ...totals, types: Object.fromEntries(sorted) });
      if (flags.csv) return [['mime', 'count'], ...sorted].map(csvLine).join('');
      const most = sorted[0]?.[1] ?? 0;
      const lines = sorted.map(([mime, count]) => {
        const bar = '█'.repeat(Math.ceil((BAR_WIDTH * count) / most)).padEnd(BAR_WIDTH);
        return `${String(count).padStart(String(most).length)} ${bar} ${printable(mime)}\n`;
      });
      return `${lines.join('')}files: ${totals.files}, types: ${sorted.length}, mismatches: ${totals.mismatches}, errors: ${totals.errors}\n`;
    },
  };
}

export function createReport(flags: Flags, types: Types, nameWidth: number): Report {
  if (flags.summary) return summaryReport(flags);
  if (flags.json) return jsonReport;
  return flags.csv ? csvReport : lineReport(flags, types, nameWidth);
}
