import { definePlugin, type Plugin } from '@filesniff/core';
import { PLACE } from './detectors.js';
import { Layers, type TableOptions } from './layers.js';

export type { TableEntry } from './entry.js';
export type { TableOptions } from './layers.js';
export { parseTable } from './parse-table.js';
export { type TableNames, type TypeTables, useTables } from './use-tables.js';

/** Reads its files once for each registry, when it is installed. */
export const tablesPlugin: Plugin<TableOptions> = definePlugin<TableOptions>({
  id: 'tables',
  ...PLACE,
  options: { entries: [], overrides: undefined, files: [], user: false, system: false },
  setup: (options) => new Layers(options).contribute(),
});
