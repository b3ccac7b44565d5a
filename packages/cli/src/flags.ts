import type { parseArgs } from 'node:util';
import type { Strategy } from '@filesniff/core';

/** The flags that exist for scripts written for `file`. */
const OF_FILE = {
  'fail-on-error': { type: 'boolean', short: 'E' },
  'exclude-test': { type: 'string', short: 'e', multiple: true },
  'exclude-quiet': { type: 'string', multiple: true },
  separator: { type: 'string', short: 'F' },
  'no-dereference': { type: 'boolean', short: 'h' },
  'keep-going': { type: 'boolean', short: 'k' },
  'no-buffer': { type: 'boolean', short: 'n' },
  'no-pad': { type: 'boolean', short: 'N' },
  'preserve-date': { type: 'boolean', short: 'p' },
  'special-files': { type: 'boolean', short: 's' },
  // Scripts give it with -z. There is no sandbox to turn off.
  'no-sandbox': { type: 'boolean', short: 'S' },
  uncompress: { type: 'boolean', short: 'z' },
  'uncompress-noreport': { type: 'boolean', short: 'Z' },
  print0: { type: 'boolean', short: '0', multiple: true },
} as const;

const OWN = {
  recursive: { type: 'boolean', short: 'r' },
  include: { type: 'string', multiple: true },
  exclude: { type: 'string', multiple: true },
  dereference: { type: 'boolean', short: 'L' },
  'files-from': { type: 'string', short: 'f', multiple: true },
  members: { type: 'boolean' },
  name: { type: 'string' },
  json: { type: 'boolean' },
  csv: { type: 'boolean' },
  summary: { type: 'boolean' },
  explain: { type: 'boolean' },
  mismatches: { type: 'boolean' },
  brief: { type: 'boolean', short: 'b' },
  mime: { type: 'boolean', short: 'i' },
  'mime-type': { type: 'boolean' },
  'mime-encoding': { type: 'boolean' },
  extension: { type: 'boolean' },
  text: { type: 'boolean' },
  markdown: { type: 'boolean' },
  metadata: { type: 'boolean' },
  language: { type: 'boolean' },
  password: { type: 'string' },
  strategy: { type: 'string' },
  code: { type: 'boolean' },
  config: { type: 'string' },
  profile: { type: 'string' },
  chain: { type: 'boolean' },
  host: { type: 'string' },
  port: { type: 'string' },
  'max-bytes': { type: 'string' },
  timeout: { type: 'string' },
  workers: { type: 'string' },
  queue: { type: 'string' },
  help: { type: 'boolean' },
  version: { type: 'boolean', short: 'v' },
} as const;

export const OPTIONS: typeof OWN & typeof OF_FILE = { ...OWN, ...OF_FILE };

type Values = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];
export type Flag = keyof typeof OPTIONS;

export interface Flags extends Values {
  strategy?: Strategy;
  serve: boolean;
  operands: string[];
}

export class UsageError extends Error {}

export const FILE_FLAGS = Object.keys(OF_FILE) as readonly Flag[];
export const MIME_FLAGS: readonly Flag[] = ['mime', 'mime-type', 'mime-encoding'];
export const EXTRACTING: readonly Flag[] = ['text', 'markdown', 'metadata', 'language'];

export const hasAny = (flags: Flags, names: readonly Flag[]): boolean =>
  names.some((name) => flags[name] !== undefined);

/** Whether errors, too, are to be told as `file` tells them. Our own reports keep to our own way. */
export const standsInForFile = (flags: Flags): boolean =>
  hasAny(flags, FILE_FLAGS) && !hasAny(flags, ['json', 'csv', 'summary', 'mismatches', ...EXTRACTING]);

/** Whether the output is to be laid out as `file` does. */
export const isFileStyle = (flags: Flags): boolean =>
  hasAny(flags, [...MIME_FLAGS, 'extension']) || standsInForFile(flags);

type CountFlag = 'port' | 'max-bytes' | 'timeout' | 'workers' | 'queue';

export function wholeNumber(flags: Flags, flag: CountFlag, least = 0): number | undefined {
  const text = flags[flag];
  if (text === undefined) return undefined;
  if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
  throw new UsageError(`--${flag} takes a whole number${least > 0 ? `, ${least} or more` : ''}`);
}
