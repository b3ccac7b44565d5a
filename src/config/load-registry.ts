import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type { DetectorRegistry, Plugin } from '@filesniff/core';
import { bindFilesniff, type ContainerOptions } from '../container/bindings.js';
import { REGISTRY } from '../container/tokens.js';
import { announcedModule, discoverModules, findManifest, toPath } from './discovery.js';
import { configError, readJsonFile } from './json-file.js';
import { importPlugin } from './plugin-module.js';
import { type ResolvedSettings, resolveSettings } from './profiles.js';
import { checkConfig } from './settings.js';

export interface LoadOptions {
  /** Otherwise `FILESNIFF_PROFILE`, and then the file's `defaultProfile`. */
  profile?: string;
  /** The largest config file; 1 MiB unless given. */
  maxBytes?: number;
}

async function resolveModule(specifier: string, configPath: string): Promise<string> {
  // Our own plugins come from the filesniff that is running, wherever the config lies.
  if (specifier.startsWith('filesniff/')) return createRequire(__filename).resolve(specifier);
  const manifest = specifier.startsWith('.') ? undefined : findManifest(specifier, dirname(configPath));
  const announced = manifest && (await announcedModule(manifest));
  try {
    return announced || createRequire(configPath).resolve(specifier);
  } catch (cause) {
    throw new Error('expected an installed plugin package, or a path from this file that starts with ./', { cause });
  }
}

async function loadPlugins(settings: ResolvedSettings, path: string): Promise<Plugin[]> {
  const listed = new Map(Object.entries(settings.plugins ?? {}));
  const discovered = settings.discover ? await discoverModules(dirname(path)) : new Map<string, string>();
  const plugins: Plugin[] = [];
  for (const name of new Set([...listed.keys(), ...discovered.keys()])) {
    const value = listed.get(name) ?? true;
    if (value === false) continue;
    try {
      const module = discovered.get(name) ?? (await resolveModule(name, path));
      plugins.push(await importPlugin(name, module, value === true ? {} : value, { folder: dirname(path) }));
    } catch (cause) {
      const key = listed.has(name) ? settings.keyOf('plugins', name) : settings.keyOf('discover');
      throw configError(path, `${key}: ${(cause as Error).message}`, cause);
    }
  }
  return plugins;
}

/** Plugins from files may hold injectable classes, so the container builds them. */
async function compose(options: ContainerOptions): Promise<DetectorRegistry> {
  const { Container } = await import('inversify');
  const container = new Container({ autobind: true, defaultScope: 'Singleton' });
  bindFilesniff(container.bind.bind(container), options);
  return container.get<DetectorRegistry>(REGISTRY);
}

function arrange(registry: DetectorRegistry, settings: ResolvedSettings, path: string): void {
  const ids = registry.list().map(({ id }) => id);
  for (const setting of ['order', 'disable'] as const) {
    const unknown = settings[setting]?.find((id) => !ids.includes(id));
    if (unknown === undefined) continue;
    const problem = `expected ids from the chain (${ids.join(', ')}), found ${JSON.stringify(unknown)}`;
    throw configError(path, `${settings.keyOf(setting)}: ${problem}`);
  }
  for (const id of settings.order?.toReversed() ?? []) registry.move(id, 'first');
  for (const id of new Set(settings.disable)) registry.unregister(id);
}

/** Builds the registry that a JSON config describes. It runs the code of the plugins that the config names. */
export async function loadRegistry(file: string | URL, options: LoadOptions = {}): Promise<DetectorRegistry> {
  const path = toPath(file);
  const settings = resolveSettings(
    checkConfig(await readJsonFile(path, options.maxBytes), path),
    path,
    options.profile,
  );
  const { strategy, limits, onDetectorError } = settings;
  const registry = await compose({ plugins: await loadPlugins(settings, path), strategy, limits, onDetectorError });
  arrange(registry, settings, path);
  return registry;
}
