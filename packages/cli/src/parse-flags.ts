import { parseArgs } from 'node:util';
import { checkFlags } from './check-flags.js';
import { EXTRACTING, type Flag, type Flags, hasAny, OPTIONS, standsInForFile, UsageError } from './flags.js';

interface GivenFlag {
  name: string;
  rawName: string;
  value?: string;
  inlineValue?: boolean;
}

/** Whether one letter added, left out, changed or swapped with the next makes one word of the other. */
function isOneSlipFrom(typed: string, name: string): boolean {
  let at = 0;
  while (at < typed.length && typed[at] === name[at]) at++;
  const restsAgree = (inTyped: number, inName: number): boolean =>
    typed.slice(at + inTyped) === name.slice(at + inName);
  const isSwap = typed[at] === name[at + 1] && typed[at + 1] === name[at] && restsAgree(2, 2);
  return isSwap || restsAgree(1, 1) || restsAgree(1, 0) || restsAgree(0, 1);
}

function unknownFlag({ name, rawName }: GivenFlag): UsageError {
  const typed = name.toLowerCase();
  const known = rawName.startsWith('--') ? Object.keys(OPTIONS) : [];
  const meant = known.find((flag) => isOneSlipFrom(typed, flag)) ?? known.find((flag) => flag.startsWith(typed));
  return new UsageError(`unknown flag ${rawName}${meant ? `; did you mean --${meant}?` : ''}`);
}

function checkSpelling(given: GivenFlag): void {
  const { name, rawName, value, inlineValue } = given;
  if (!Object.hasOwn(OPTIONS, name)) throw unknownFlag(given);
  if (OPTIONS[name as Flag].type === 'boolean') {
    if (value !== undefined) throw new UsageError(`${rawName} takes no value`);
  } else if (value === undefined) throw new UsageError(`${rawName} needs a value`);
  // A separator may well be "->".
  else if (!inlineValue && /^-./.test(value) && name !== 'separator') {
    throw new UsageError(`${rawName} needs a value; write --${name}=${value} if that is it`);
  }
}

/** Gives their meaning to the flags that have one in `file` and another here. */
function resolveSharedFlags(flags: Flags, given: readonly GivenFlag[]): void {
  if (flags.exclude && !flags.serve && !flags.recursive && !hasAny(flags, EXTRACTING)) {
    flags['exclude-test'] = [...(flags['exclude-test'] ?? []), ...flags.exclude];
    flags.exclude = undefined;
  }
  const lastOnLinks = given.findLast(({ name }) => name === 'dereference' || name === 'no-dereference');
  if (lastOnLinks?.name === 'no-dereference') flags.dereference = undefined;
  if (!lastOnLinks && standsInForFile(flags) && process.env.POSIXLY_CORRECT !== undefined) flags.dereference = true;
  if (flags.operands.length === 0 && !flags['files-from'] && given.some(({ rawName }) => rawName === '-h')) {
    flags.help = true;
    flags['no-dereference'] = undefined;
  }
}

export function parseFlags(words: readonly string[]): Flags {
  const serve = words[0] === 'serve';
  // Not strict, so that the messages are ours.
  const { values, positionals, tokens } = parseArgs({
    args: words.slice(serve ? 1 : 0),
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  const given = tokens.filter((token) => token.kind === 'option');
  given.forEach(checkSpelling);
  const flags = { ...values, serve, operands: positionals } as Flags;
  resolveSharedFlags(flags, given);
  checkFlags(flags);
  return flags;
}
