import { resolve } from 'node:path';
import type { Plugin } from '@filesniff/core';
import { type TableOptions, tablesPlugin } from '@filesniff/detector-extension/tables';
import type { PluginContext } from './config/plugin-module.js';

export {
  parseTable,
  type TableEntry,
  type TableNames,
  type TableOptions,
  type TypeTables,
  tablesPlugin,
  useTables,
} from '@filesniff/detector-extension/tables';

/** The plugin as a config names it: its paths are then from the config's folder. */
export default function tablesFromConfig(options: TableOptions, { folder }: PluginContext): Plugin<TableOptions> {
  // The plugin reports whatever is no path.
  const fromFolder = <Path>(path: Path): Path | string =>
    typeof path === 'string' && !/^~[/\\]/.test(path) ? resolve(folder, path) : path;
  const plugin = tablesPlugin.with(options);
  return plugin.with({ files: plugin.options.files?.map(fromFolder), overrides: fromFolder(plugin.options.overrides) });
}
