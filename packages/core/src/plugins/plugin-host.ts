import type { TypeDefinition } from '../catalogue-types.js';
import type { FileTypeDetector, RuleOf } from '../detector.js';
import type { Position } from '../detector-list.js';
import { blaming } from './blaming.js';
import { type Contributions, PLUGIN_API_VERSION, type Plugin, pluginError } from './plugin.js';
import { orderPlugins } from './plugin-order.js';

/** What installing a plugin needs of a registry. */
interface PluginTarget {
  list(): FileTypeDetector[];
  register(detector: FileTypeDetector, position: Position): unknown;
  addTypes(...definitions: readonly TypeDefinition[]): unknown;
  addRules(id: string, ...rules: readonly RuleOf<string>[]): unknown;
}

interface Prepared extends Contributions {
  plugin: Plugin;
  detectors: readonly FileTypeDetector[];
}

function prepare(plugin: Plugin): Prepared {
  const { detectors = [], ...rest } = blaming(plugin, () => plugin.contribute());
  if (detectors.some((detector) => typeof detector === 'function')) {
    const message = `The plugin "${plugin.id}" has a detector class, which needs createContainer of filesniff/container`;
    throw pluginError([plugin.id], message);
  }
  return { ...rest, plugin, detectors: detectors as readonly FileTypeDetector[] };
}

/** Installs plugins into one registry, and remembers which brought which detector. */
export class PluginHost {
  #installed: Plugin[] = [];
  readonly #owners = new Map<string, Plugin>();

  constructor(private readonly registry: PluginTarget) {}

  install(plugins: readonly Plugin[]): void {
    this.#checkPlugins(plugins);
    const order = orderPlugins(plugins, this.#installed);
    const added = order.filter((plugin) => plugins.includes(plugin)).map(prepare);
    this.#checkDetectors(added);

    const joinsOthers = this.#installed.length > 0;
    // Backwards, so that what stands earlier in the chain also ranks higher in the catalogue.
    const backwards = added.toReversed();
    for (const { plugin, detectors, types = [] } of backwards) {
      const isUnplaced = plugin.before.length + plugin.after.length === 0;
      const waitsForFindings = joinsOthers && isUnplaced && detectors.every(({ refines }) => refines);
      let position = waitsForFindings ? 'last' : this.#placeAheadOf(order.slice(order.indexOf(plugin) + 1));
      blaming(plugin, () => {
        for (const detector of detectors.toReversed()) {
          this.registry.register(detector, position);
          this.#owners.set(detector.id, plugin);
          position = { before: detector.id };
        }
        this.registry.addTypes(...types);
      });
    }
    for (const { plugin, rules = {} } of backwards) {
      for (const [id, list] of Object.entries(rules as Record<string, readonly RuleOf<string>[]>)) {
        blaming(plugin, () => this.registry.addRules(id, ...list));
      }
    }
    this.#installed = order;
  }

  #placeAheadOf(later: readonly Plugin[]): Position {
    const next = this.registry.list().find(({ id }) => later.includes(this.#owners.get(id) as Plugin));
    return next ? { before: next.id } : 'last';
  }

  #checkPlugins(plugins: readonly Plugin[]): void {
    const ids = this.#installed.map(({ id }) => id);
    for (const plugin of plugins) {
      if (typeof plugin?.contribute !== 'function') throw pluginError([], 'Expected a plugin made by definePlugin');
      const { id, apiVersion } = plugin;
      if (apiVersion !== PLUGIN_API_VERSION) {
        const versions = `version ${apiVersion} of the plugin API, but this filesniff has version ${PLUGIN_API_VERSION}`;
        throw pluginError([id], `The plugin "${id}" was written for ${versions}`);
      }
      if (ids.includes(id)) throw pluginError([id], `Two plugins have the id "${id}"`);
      ids.push(id);
    }
    for (const { id, requires } of plugins) {
      const missing = requires.find((required) => !ids.includes(required));
      if (missing)
        throw pluginError([id, missing], `The plugin "${id}" needs the plugin "${missing}", which is absent`);
    }
  }

  #checkDetectors(added: readonly Prepared[]): void {
    const owners = new Map(this.registry.list().map(({ id }) => [id, this.#owners.get(id)?.id]));
    for (const { plugin, detectors } of added) {
      for (const detector of detectors) {
        const other = owners.get(detector?.id);
        if (other !== undefined) {
          const message = `The plugins "${other}" and "${plugin.id}" both have a detector "${detector.id}"`;
          throw pluginError([other, plugin.id], message);
        }
        owners.set(detector?.id, plugin.id);
      }
    }
    for (const { plugin, rules = {} } of added) {
      const missing = Object.keys(rules).find((id) => !owners.has(id));
      if (missing) {
        const message = `The plugin "${plugin.id}" has rules for the detector "${missing}", which is absent`;
        throw pluginError([plugin.id, missing], message);
      }
    }
  }
}
