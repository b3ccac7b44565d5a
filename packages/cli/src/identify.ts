import type { DetectorRegistry } from '@filesniff/core';
import { FILE_FLAGS, type Flags, hasAny, standsInForFile } from './flags.js';
import { Layout } from './layout.js';
import { createReport } from './reports.js';
import { claimedBy } from './row.js';
import { RowSource } from './rows.js';
import { failureOf, targetsOf } from './targets.js';
import type { Terminal } from './terminal.js';

/** Resolves to whether any file's name lied. */
export async function identify(flags: Flags, registry: DetectorRegistry, terminal: Terminal): Promise<boolean> {
  const layout = new Layout(flags);
  const targets = targetsOf(flags, terminal, layout);
  const report = createReport(flags, registry.types, layout);
  // Loaded only when asked for, so that the plain command starts sooner.
  const extras = flags.explain || hasAny(flags, FILE_FLAGS) ? await import('./file-flags/index.js') : undefined;
  const source = new RowSource(flags, registry, extras && new extras.Inspector(flags, registry));
  const failureAnswer = standsInForFile(flags) ? extras?.failureAnswer : undefined;

  let files = 0;
  let foundMismatch = false;
  await terminal.write(report.opening ?? '');
  for await (const row of source.rowsOf(targets)) {
    if (terminal.isClosed) break;
    terminal.progress(++files);
    const lies = claimedBy(row.type) !== undefined;
    foundMismatch ||= lies;
    if (row.error && failureAnswer) {
      const { answer, isFailure } = failureAnswer(row, flags);
      terminal.hasFailed ||= isFailure;
      await terminal.write(layout.line(row.path, answer));
    } else {
      if (row.error) terminal.fail(failureOf(row.path, row.error.message));
      if (lies || row.error || !flags.mismatches) await terminal.write(report.row(row));
    }
    if (flags['no-buffer']) await terminal.flush();
  }
  await terminal.write(report.closing?.() ?? '');
  return foundMismatch;
}
