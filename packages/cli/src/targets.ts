import { type Flags, UsageError } from './flags.js';
import { readNameList } from './name-list.js';
import type { Terminal } from './terminal.js';

/** A string was typed as an argument, and may be `-` or a layered name. Bytes came from a list, and are a path. */
export type Target = string | Buffer;

export interface ReadAhead {
  /** How many names of a list to read before the first is given. */
  names: number;
  /** Called before each list, and before the arguments, with those of its names that are known. */
  onGroup(targets: readonly Target[]): void;
}

async function* listed(list: string, terminal: Terminal): AsyncGenerator<Buffer> {
  try {
    yield* readNameList(list);
  } catch (error) {
    terminal.fail((error as Error).message);
  }
}

async function* inGroups(flags: Flags, terminal: Terminal, readAhead?: ReadAhead): AsyncGenerator<Target> {
  for (const list of flags['files-from'] ?? []) {
    const names = listed(list, terminal);
    try {
      const ahead: Target[] = [];
      while (ahead.length < (readAhead?.names ?? 0)) {
        const { done, value } = await names.next();
        if (done) break;
        ahead.push(value);
      }
      readAhead?.onGroup(ahead);
      yield* ahead;
      yield* names;
    } finally {
      await names.return(undefined);
    }
  }
  readAhead?.onGroup(flags.operands);
  yield* flags.operands;
}

/** The names in the lists, then the arguments. A list that cannot be read is reported, and the rest go on. */
export function targetsOf(flags: Flags, terminal: Terminal, readAhead?: ReadAhead): AsyncGenerator<Target> {
  const named = [...flags.operands, ...(flags['files-from'] ?? [])];
  if (named.length === 0) throw new UsageError('no file given');
  if (named.filter((name) => name === '-').length > 1) throw new UsageError('standard input can be read only once');
  return inGroups(flags, terminal, readAhead);
}

/** The message for a target that failed. It names the target once. */
export function failureOf(path: string, message: string): string {
  const hint = path === path.trim() ? '' : ' (the name starts or ends with white space)';
  return `${message.startsWith('Cannot read') ? '' : `${path}: `}${message}${hint}`;
}
