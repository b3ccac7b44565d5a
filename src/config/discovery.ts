import { existsSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { FilesniffError, type Plugin } from '@filesniff/core';
import { configError, readJsonFile } from './json-file.js';
import { importPlugin } from './plugin-module.js';
import { isRecord } from './settings.js';

export const toPath = (location: string | URL): string =>
  typeof location === 'string' && !location.startsWith('file:') ? resolve(location) : fileURLToPath(location);

function findUpwards(start: string, relative: string): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    if (existsSync(join(folder, relative))) return join(folder, relative);
    if (dirname(folder) === folder) return undefined;
  }
}

// Looked up by folder: a package's `exports` need not let anyone resolve its package.json.
export const findManifest = (name: string, from: string): string | undefined =>
  findUpwards(from, join('node_modules', name, 'package.json'));

/** The module that a package announces as `"filesniff": { "plugin": "./index.js" }`, if any. */
export async function announcedModule(manifestPath: string): Promise<string | undefined> {
  const manifest = await readJsonFile(manifestPath);
  const plugin = isRecord(manifest) && isRecord(manifest.filesniff) ? manifest.filesniff.plugin : undefined;
  if (plugin === undefined) return undefined;
  const folder = dirname(manifestPath);
  if (typeof plugin === 'string' && resolve(folder, plugin).startsWith(folder + sep)) return resolve(folder, plugin);
  throw configError(manifestPath, 'filesniff.plugin: expected the path of a module inside the package');
}

function applicationManifest(from: string): string {
  const path = findUpwards(from, 'package.json');
  if (!path) throw configError(from, 'expected a package.json here or above, to discover plugins from');
  return path;
}

/** The plugin modules that the application's direct dependencies announce, by package name, in order of name. */
export async function discoverModules(from: string): Promise<Map<string, string>> {
  const manifestPath = applicationManifest(from);
  const { dependencies = {}, optionalDependencies = {} } = Object(await readJsonFile(manifestPath));
  const modules = new Map<string, string>();
  for (const name of Object.keys({ ...dependencies, ...optionalDependencies }).sort()) {
    const installed = findManifest(name, dirname(manifestPath));
    if (!installed && !Object.hasOwn(optionalDependencies, name)) {
      throw configError(manifestPath, `dependencies: expected "${name}" to be installed, as it may be a plugin`);
    }
    const announced = installed && (await announcedModule(installed));
    if (announced) modules.set(name, announced);
  }
  return modules;
}

/**
 * Loads, and so runs, the plugins that the application's direct dependencies announce. `from` is any file or folder
 * of the application, such as `import.meta.url`; the working directory is never assumed.
 */
export async function discoverPlugins(from: string | URL): Promise<Plugin[]> {
  if (!from) throw new FilesniffError('ERR_INVALID_ARGUMENT', 'Say where the application is, as with import.meta.url');
  const plugins: Plugin[] = [];
  const folder = dirname(applicationManifest(toPath(from)));
  for (const [name, path] of await discoverModules(folder))
    plugins.push(await importPlugin(name, path, {}, { folder }));
  return plugins;
}
