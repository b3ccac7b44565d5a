import { type Contributions, FilesniffError } from '@filesniff/core';
import { NameTable } from '../name-table.js';
import { detectorOf, newTypesOf } from './detectors.js';
import { problemWithEntry, type TableEntry } from './entry.js';
import { absolutePath, readIfPresent, readTableFile } from './files.js';
import { readOverrides } from './overrides-file.js';
import { parseTable } from './parse-table.js';

/** From the highest layer to the lowest. Paths are from the working directory, or from `~/`. */
export interface TableOptions {
  entries?: readonly TableEntry[];
  /** The file that overrides are loaded from and saved to. It need not exist. */
  overrides?: string;
  /** Tables in any form that `parseTable` reads. A later file outranks an earlier one. */
  files?: readonly string[];
  /** Reads `~/.mime.types`, if it exists. */
  user?: boolean;
  /** Reads `/etc/mime.types`, if it exists. */
  system?: boolean;
}

const isPath = (value: unknown): boolean => typeof value === 'string' && value !== '';

const OPTIONS = new Map<string, [expected: string, holds: (value: unknown) => boolean]>([
  ['entries', ['a list', Array.isArray]],
  ['overrides', ['a path', isPath]],
  ['files', ['a list of paths', (value) => Array.isArray(value) && value.every(isPath)]],
  ['user', ['true or false', (value) => typeof value === 'boolean']],
  ['system', ['true or false', (value) => typeof value === 'boolean']],
]);

function assertOptions(options: TableOptions): void {
  for (const [name, value] of Object.entries(options)) {
    const [expected, holds] = OPTIONS.get(name) ?? [];
    if (holds && (value === undefined || holds(value))) continue;
    const problem = expected ? `must be ${expected}` : `is unknown; the options are ${[...OPTIONS.keys()].join(', ')}`;
    throw new FilesniffError('ERR_CONFIG', `The table option "${name}" ${problem}`);
  }
}

/** A copy, so that the caller's later changes do not reach a table. */
export function checkedEntry(entry: TableEntry, label: string): TableEntry {
  const problem = problemWithEntry(entry);
  if (problem) throw new FilesniffError('ERR_CONFIG', `${label}: ${problem}`);
  return structuredClone(entry);
}

/** The tables in files, the highest first. */
function readLayers({ files = [], user, system }: TableOptions): TableEntry[][] {
  const optional = [...(user ? [absolutePath('~/.mime.types')] : []), ...(system ? ['/etc/mime.types'] : [])];
  return [
    ...files
      .map(absolutePath)
      .map((path) => parseTable(readTableFile(path), path))
      .reverse(),
    ...optional.map((path) => parseTable(readIfPresent(path) ?? '', path)),
  ];
}

/** A catalogue cannot forget, so it learns an override's type but not its names. */
export const withoutNames = ({ mime, description, parent }: TableEntry): TableEntry => ({ mime, description, parent });

/** The layers that a set of options describes. Only the overrides change after loading. */
export class Layers {
  readonly path: string | undefined;
  readonly #entries: readonly TableEntry[];
  readonly #fromFiles: readonly TableEntry[][];
  readonly #tables: NameTable[];
  #overrides: readonly TableEntry[];

  constructor(options: TableOptions) {
    assertOptions(options);
    this.path = options.overrides && absolutePath(options.overrides);
    this.#entries = (options.entries ?? []).map((entry, index) => checkedEntry(entry, `entries[${index}]`));
    this.#overrides = this.path ? readOverrides(this.path) : [];
    this.#fromFiles = readLayers(options);
    this.#tables = [this.#entries, this.#overrides, ...this.#fromFiles].map((layer) => new NameTable(layer));
  }

  get overrides(): readonly TableEntry[] {
    return this.#overrides;
  }

  set overrides(entries: readonly TableEntry[]) {
    this.#overrides = entries;
    this.#tables[1] = new NameTable(entries);
  }

  contribute(): Contributions {
    const all = [...this.#fromFiles.toReversed().flat(), ...this.#overrides.map(withoutNames), ...this.#entries];
    return {
      detectors: [
        detectorOf(
          (key) => this.#find(key),
          () => newTypesOf(all),
        ),
      ],
    };
  }

  #find(key: string): TableEntry | undefined {
    for (const table of this.#tables) {
      const entry = table.find(key);
      if (entry) return entry;
    }
    return undefined;
  }
}
