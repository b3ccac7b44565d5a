import { parseArgs } from 'node:util';
import { STRATEGIES, type Strategy } from '@filesniff/core';

export const HELP: string = `Usage: filesniff [OPTION]... FILE...
       filesniff serve [OPTION]...
Tells what each FILE really is. FILE may be - for standard input, or a member of
an archive, as in zip:file:///a.zip!/b.txt.

Input
  -r, --recursive        identify the files inside folders
      --include PATTERN  with -r, only files that match (may be repeated)
      --exclude PATTERN  with -r, no files or folders that match (may be repeated)
  -L, --dereference      follow symbolic links
  -f, --files-from LIST  read names from LIST, one a line or NUL-separated
      --members          identify what each zip or tar holds
      --name NAME        the name to check standard input against

Output
      --json             one JSON object a line
      --csv              a table that is safe to open in a spreadsheet
      --summary          a count and a bar for each type
      --explain          every detector's verdict
      --mismatches       only files whose names lie; exit 1 if there are any
  -b, --brief            no file names
  -i, --mime             the type and charset, as file(1) prints them
      --mime-type        the type alone
      --mime-encoding    the charset alone
      --extension        the type's extensions

Chain
      --strategy NAME    ${STRATEGIES.join(', ')}
      --code             also tell the language of source code by its content
      --config FILE      use this JSON config, and run the plugins that it names
      --profile NAME     its profile (default: $FILESNIFF_PROFILE)
      --chain            list the detectors in force, and exit

serve
      --host HOST        default 127.0.0.1
      --port PORT        default 9998; 0 takes a free one
      --max-bytes N      the largest request body
      --timeout MS       the longest request

  -h, --help             show this text
  -v, --version          show the version

Exit status: 0 all well, 1 mismatches found with --mismatches, 2 an error.
`;

const OPTIONS = {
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
  strategy: { type: 'string' },
  code: { type: 'boolean' },
  config: { type: 'string' },
  profile: { type: 'string' },
  chain: { type: 'boolean' },
  host: { type: 'string' },
  port: { type: 'string' },
  'max-bytes': { type: 'string' },
  timeout: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

type Values = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];
type Flag = keyof typeof OPTIONS;

export interface Flags extends Values {
  strategy?: Strategy;
  serve: boolean;
  operands: string[];
}

export class UsageError extends Error {}

const SERVE_ONLY: readonly Flag[] = ['host', 'port', 'max-bytes', 'timeout'];
const FOR_SERVE: readonly Flag[] = [...SERVE_ONLY, 'code', 'config', 'profile', 'help', 'version'];
const FILE_STYLE: readonly Flag[] = ['mime', 'mime-type', 'mime-encoding', 'extension'];
const NEEDS: readonly [Flag, Flag][] = [
  ['profile', 'config'],
  ['include', 'recursive'],
  ['exclude', 'recursive'],
];
const CLASHES: readonly [Flag, readonly Flag[]][] = [
  ['json', ['csv', ...FILE_STYLE]],
  ['csv', ['explain', ...FILE_STYLE]],
  ['summary', ['explain', ...FILE_STYLE]],
  ['extension', ['mime', 'mime-type', 'mime-encoding']],
  ['members', ['explain']],
];

/** Whether the output is to be laid out as `file` does. */
export const isFileStyle = (flags: Flags): boolean => FILE_STYLE.some((flag) => flags[flag]);

function check(flags: Flags): void {
  const given = (Object.keys(OPTIONS) as Flag[]).filter((flag) => flags[flag] !== undefined);
  const misplaced = given.find((flag) => (flags.serve ? !FOR_SERVE.includes(flag) : SERVE_ONLY.includes(flag)));
  if (misplaced) throw new UsageError(`--${misplaced} is ${flags.serve ? 'not' : 'only'} for "filesniff serve"`);
  if (flags.serve && flags.operands.length > 0)
    throw new UsageError('serve takes no files; write ./serve for that file');
  for (const [flag, needed] of NEEDS) {
    if (given.includes(flag) && !given.includes(needed)) throw new UsageError(`--${flag} needs --${needed}`);
  }
  for (const [flag, others] of CLASHES) {
    const other = given.includes(flag) && others.find((each) => given.includes(each));
    if (other) throw new UsageError(`--${flag} does not go with --${other}`);
  }
  if (flags.strategy !== undefined && !STRATEGIES.includes(flags.strategy)) {
    throw new UsageError(`unknown strategy "${flags.strategy}"; expected one of ${STRATEGIES.join(', ')}`);
  }
}

export function parseFlags(words: readonly string[]): Flags {
  const serve = words[0] === 'serve';
  let flags: Flags;
  try {
    const { values, positionals } = parseArgs({
      args: words.slice(serve ? 1 : 0),
      options: OPTIONS,
      allowPositionals: true,
    });
    flags = { ...values, strategy: values.strategy as Strategy | undefined, serve, operands: positionals };
  } catch (error) {
    throw new UsageError((error as Error).message.replaceAll('\n', ' '));
  }
  check(flags);
  return flags;
}
