import { pathToFileURL } from 'node:url';
import { FilesniffError, type Plugin } from '@filesniff/core';

/** The second argument of a function that makes a plugin. */
export interface PluginContext {
  /** The folder of the config, or of the application, that asked for it: relative paths are from there. */
  folder: string;
}

const isPlugin = (value: unknown): value is Plugin => typeof (value as Plugin | undefined)?.contribute === 'function';

/** The default export is a plugin, or a function that takes the options and makes one, perhaps asynchronously. */
export async function importPlugin(
  name: string,
  path: string,
  options: Record<string, unknown>,
  context: PluginContext,
): Promise<Plugin> {
  try {
    const { default: exported } = await import(pathToFileURL(path).href);
    // Compiled CommonJS keeps its default export one level down.
    const main = exported?.default ?? exported;
    if (isPlugin(main)) return main.with(options);
    const made = typeof main === 'function' ? await main(options, context) : undefined;
    if (isPlugin(made)) return made;
    throw new TypeError('its default export must be a plugin, or a function that makes one');
  } catch (cause) {
    const message = `The plugin "${name}" could not be loaded: ${(cause as Error)?.message ?? cause}`;
    throw new FilesniffError('ERR_PLUGIN', message, { plugins: [name], path, cause });
  }
}
