import { STRATEGIES } from '@filesniff/core';
import { EXTRACTING, type Flag, type Flags, hasAny, MIME_FLAGS, OPTIONS, UsageError } from './flags.js';

const SERVE_ONLY: readonly Flag[] = ['host', 'port', 'queue'];
const COSTS: readonly Flag[] = ['max-bytes', 'timeout', 'workers'];
const GENERAL: readonly Flag[] = ['code', 'config', 'profile', 'help', 'version'];
const FOR_SERVE: readonly Flag[] = [...SERVE_ONLY, ...COSTS, ...GENERAL];
const FOR_EXTRACTION: readonly Flag[] = [
  ...EXTRACTING,
  ...COSTS,
  ...GENERAL,
  ...(['recursive', 'include', 'exclude', 'dereference', 'no-dereference', 'files-from', 'name'] as const),
  ...(['password', 'json', 'brief', 'no-buffer', 'preserve-date'] as const),
];
const FILE_ANSWERS: readonly Flag[] = [...MIME_FLAGS, 'extension'];
const LINE_LAYOUT: readonly Flag[] = [...FILE_ANSWERS, 'separator', 'print0', 'uncompress-noreport'];
const CLASHES: readonly [Flag, readonly Flag[]][] = [
  ['json', ['csv', ...LINE_LAYOUT]],
  ['csv', ['explain', 'keep-going', ...LINE_LAYOUT]],
  ['summary', ['explain', 'keep-going', 'uncompress', ...LINE_LAYOUT]],
  ['extension', MIME_FLAGS],
  ['members', ['explain', 'keep-going']],
  ['text', ['markdown']],
];

function checkPlace(flag: Flag, flags: Flags): void {
  const extracting = EXTRACTING.find((each) => flags[each]);
  const refuse = (reason: string): never => {
    throw new UsageError(`--${flag} ${reason}`);
  };
  if (flags.serve) {
    if (!FOR_SERVE.includes(flag)) refuse('is not for "filesniff serve"');
  } else if (SERVE_ONLY.includes(flag)) refuse('is only for "filesniff serve"');
  else if (extracting) {
    if (!FOR_EXTRACTION.includes(flag)) refuse(`does not go with --${extracting}`);
  } else if (COSTS.includes(flag)) refuse('is only for "filesniff serve" and for extraction');
  else if (flag === 'password') refuse('is only for extraction');
  else if (flag === 'include' && !flags.recursive) refuse('needs --recursive');
}

/** Refuses flags that would be ignored or that contradict each other. */
export function checkFlags(flags: Flags): void {
  for (const flag of Object.keys(OPTIONS) as Flag[]) if (hasAny(flags, [flag])) checkPlace(flag, flags);
  if (flags.serve && flags.operands.length > 0)
    throw new UsageError('serve takes no files; write ./serve for that file');
  if (flags.profile !== undefined && flags.config === undefined) throw new UsageError('--profile needs --config');
  for (const [flag, others] of CLASHES) {
    const other = flags[flag] && others.find((each) => flags[each] !== undefined);
    if (other) throw new UsageError(`--${flag} does not go with --${other}`);
  }
  if (flags.strategy !== undefined && !STRATEGIES.includes(flags.strategy)) {
    throw new UsageError(`unknown strategy "${flags.strategy}"; expected one of ${STRATEGIES.join(', ')}`);
  }
}
