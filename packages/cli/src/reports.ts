import type { Types, Verdict } from '@filesniff/core';
import { answerOf } from './answers.js';
import { csvLine, jsonLine, printable } from './escape.js';
import type { Flags } from './flags.js';
import type { Layout } from './layout.js';
import { claimedBy, describeLink, type Row } from './row.js';

export interface Report {
  opening?: string;
  row(row: Row): string;
  closing?(): string;
}

const BAR_WIDTH = 30;

function verdictLine({ detector, outcome, mime, charset, evidence }: Verdict): string {
  const found = [mime, charset, evidence && `(${evidence})`].filter(Boolean).join(' ');
  return `${printable(`  ${detector.padEnd(12)} ${outcome.padEnd(9)} ${found}`).trimEnd()}\n`;
}

function lineReport(flags: Flags, types: Types, layout: Layout): Report {
  const answer = answerOf(flags, types);
  return {
    row(row) {
      const { path, type, verdicts = [] } = row;
      return type ? layout.line(path, answer(type, row)) + verdicts.map(verdictLine).join('') : '';
    },
  };
}

const jsonReport: Report = {
  row: ({ path, type, link, further, verdicts, error }) =>
    jsonLine({ path, ...type, link, further, verdicts, error: error && { code: error.code, message: error.message } }),
};

const CSV_FIELDS = ['mime', 'extension', 'description', 'charset', 'basis', 'confidence', 'limit'] as const;

const csvReport: Report = {
  // Without the byte-order mark, Excel garbles every name that is not ASCII.
  opening: `\uFEFF${csvLine(['path', ...CSV_FIELDS, 'inner', 'mismatch', 'error'])}`,
  row({ path, type, link, error }) {
    const shown = type && link ? { ...type, description: describeLink(link) } : type;
    return csvLine([
      path,
      ...CSV_FIELDS.map((field) => shown?.[field]),
      type?.inner?.mime,
      claimedBy(type),
      error?.message,
    ]);
  },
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

export function createReport(flags: Flags, types: Types, layout: Layout): Report {
  if (flags.summary) return summaryReport(flags);
  if (flags.json) return jsonReport;
  return flags.csv ? csvReport : lineReport(flags, types, layout);
}
