import type { DetectorRegistry } from '@filesniff/core';
import { printable } from './escape.js';
import { type Flags, isFileStyle, UsageError } from './flags.js';
import { readNameList } from './name-list.js';
import { claimedBy, createReport } from './reports.js';
import { RowSource, type Target } from './rows.js';
import type { Terminal } from './terminal.js';

/** How many names of a list are read ahead, to line the answers up as `file` does. */
const ALIGNED_NAMES = 10_000;

async function* targetsOf(flags: Flags, terminal: Terminal): AsyncGenerator<Target> {
  for (const list of flags['files-from'] ?? []) {
    try {
      yield* readNameList(list);
    } catch (error) {
      terminal.fail((error as Error).message);
    }
  }
  yield* flags.operands;
}

async function readAhead(targets: AsyncGenerator<Target>, count: number): Promise<[Target[], AsyncGenerator<Target>]> {
  const ahead: Target[] = [];
  while (ahead.length < count) {
    const { done, value } = await targets.next();
    if (done) break;
    ahead.push(value);
  }
  async function* all(): AsyncGenerator<Target> {
    yield* ahead;
    yield* targets;
  }
  return [ahead, all()];
}

function failureOf(path: string, message: string): string {
  const hint = path === path.trim() ? '' : ' (the name starts or ends with white space)';
  return `${message.startsWith('Cannot read') ? '' : `${path}: `}${message}${hint}`;
}

/** Resolves to whether any file's name lied. */
export async function identify(flags: Flags, registry: DetectorRegistry, terminal: Terminal): Promise<boolean> {
  const named = [...flags.operands, ...(flags['files-from'] ?? [])];
  if (named.length === 0) throw new UsageError('no file given');
  if (named.filter((name) => name === '-').length > 1) throw new UsageError('standard input can be read only once');

  const labelOf = (path: string): string => (path === '-' && isFileStyle(flags) ? '/dev/stdin' : path);
  const [ahead, targets] = await readAhead(
    targetsOf(flags, terminal),
    isFileStyle(flags) && !flags.brief ? ALIGNED_NAMES : 0,
  );
  const widths = [...ahead, ...flags.operands].map((target) => printable(labelOf(target.toString())).length);
  const nameWidth = flags.recursive || flags.members ? 0 : widths.reduce((a, b) => Math.max(a, b), 0);
  const report = createReport(flags, registry.types, nameWidth);

  let files = 0;
  let foundMismatch = false;
  await terminal.write(report.opening ?? '');
  for await (const row of new RowSource(flags, registry).rowsOf(targets)) {
    if (terminal.isClosed) break;
    terminal.progress(++files);
    if (row.error) terminal.fail(failureOf(row.path, row.error.message));
    const lies = claimedBy(row.type) !== undefined;
    foundMismatch ||= lies;
    if (lies || row.error || !flags.mismatches) await terminal.write(report.row({ ...row, path: labelOf(row.path) }));
  }
  await terminal.write(report.closing?.() ?? '');
  return foundMismatch;
}
