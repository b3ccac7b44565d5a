import { type DetectorRegistry, definePlugin, FilesniffError } from '@filesniff/core';
import { keyOf } from '../file-name.js';
import { extensionKey } from '../name-table.js';
import { newTypesOf, PLACE } from './detectors.js';
import type { TableEntry } from './entry.js';
import { checkedEntry, Layers, type TableOptions, withoutNames } from './layers.js';
import { readOverrides, writeOverrides } from './overrides-file.js';

export type TableNames = Pick<TableEntry, 'extensions' | 'patterns'>;

/** An extension and the pattern `*.extension` are the same thing. */
const asPattern = (extension: string): string => `*.${extensionKey(extension)}`;

function without(entries: readonly TableEntry[], { extensions = [], patterns = [] }: TableNames): TableEntry[] {
  const removed = new Set([...extensions.map(asPattern), ...patterns.map(keyOf)]);
  return entries.flatMap((entry) => {
    const rest = { ...entry };
    if (entry.extensions) rest.extensions = entry.extensions.filter((other) => !removed.has(asPattern(other)));
    if (entry.patterns) rest.patterns = entry.patterns.filter((other) => !removed.has(keyOf(other)));
    return rest.extensions?.length || rest.patterns?.length ? [rest] : [];
  });
}

/** The tables of one registry. A change holds from the next detection on, and reaches the file with `save`. */
export interface TypeTables {
  listOverrides(): TableEntry[];
  /** Replaces any override of the same names. */
  setOverride(entry: TableEntry): void;
  removeOverride(names: TableNames): void;
  /** Replaces the file of overrides atomically. Changes that others saved since it was loaded are kept. */
  save(): void;
}

type Change = (entries: readonly TableEntry[]) => TableEntry[];

/** Loads tables into a registry, as `tablesPlugin` does, and gives the means to change their overrides. */
export function useTables(registry: DetectorRegistry, options: TableOptions = {}): TypeTables {
  const layers = new Layers(options);
  registry.use(definePlugin({ id: 'tables', ...PLACE, ...layers.contribute() }));
  let unsaved: Change[] = [];

  function adopt(overrides: TableEntry[]): void {
    layers.overrides = overrides;
    const added = newTypesOf(overrides.filter(({ mime }) => !registry.types.get(mime)).map(withoutNames));
    if (added.length > 0) registry.addTypes(...added);
  }

  function apply(change: Change): void {
    adopt(change(layers.overrides));
    if (layers.path) unsaved.push(change);
  }

  return {
    listOverrides: () => structuredClone([...layers.overrides]),
    setOverride(given) {
      const entry = checkedEntry(given, 'The override');
      if (!entry.extensions?.length && !entry.patterns?.length) {
        throw new FilesniffError('ERR_CONFIG', 'The override: expected extensions or patterns');
      }
      apply((entries) => [...without(entries, entry), entry]);
    },
    removeOverride(given) {
      if (!given?.extensions && !given?.patterns) {
        throw new FilesniffError('ERR_CONFIG', 'The names to remove: expected extensions or patterns');
      }
      const names = checkedEntry({ ...given, mime: 'text/plain' }, 'The names to remove');
      apply((entries) => without(entries, names));
    },
    save() {
      if (!layers.path) throw new FilesniffError('ERR_CONFIG', 'To save overrides, give the option "overrides" a path');
      const merged = unsaved.reduce((entries, change) => change(entries), readOverrides(layers.path));
      writeOverrides(layers.path, merged);
      unsaved = [];
      adopt(merged);
    },
  };
}
