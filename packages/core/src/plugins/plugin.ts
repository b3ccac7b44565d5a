import type { TypeDefinition } from '../catalogue-types.js';
import type { DetectorRules, FileTypeDetector } from '../detector.js';
import { FilesniffError } from '../errors.js';

/** The version of the plugin contract. It rises only when plugins written for the last one would break. */
export const PLUGIN_API_VERSION = 1;

/** A detector that the service container builds and injects. */
// biome-ignore lint/suspicious/noExplicitAny: the container, not the compiler, matches the services
export type DetectorClass = new (...services: any[]) => FileTypeDetector;

export interface Contributions {
  detectors?: readonly (FileTypeDetector | DetectorClass)[];
  types?: readonly TypeDefinition[];
  /** Rules for other detectors, by their ids. */
  rules?: { readonly [Id in keyof DetectorRules]?: readonly DetectorRules[Id][] };
}

export interface PluginDefinition<Options extends object> extends Contributions {
  id: string;
  /** The plugin contract that it was written for. Give it in a published plugin. */
  apiVersion?: number;
  /** Ids of plugins that must be present. */
  requires?: readonly string[];
  /** Ids of plugins whose detectors this one's run before, or after. Absent ones are ignored. */
  before?: readonly string[];
  after?: readonly string[];
  /** Every option, with its default. */
  options?: Options;
  /** Contributions that depend on the options. Called once for each registry. */
  setup?(options: Options): Contributions;
}

/** Plain data and functions, so that it works with any copy of core. */
export interface Plugin<Options extends object = object> {
  readonly id: string;
  readonly apiVersion: number;
  readonly requires: readonly string[];
  readonly before: readonly string[];
  readonly after: readonly string[];
  readonly options: Options;
  /** The same plugin with other options. */
  with(options: Partial<Options>): Plugin<Options>;
  contribute(): Contributions;
}

export function pluginError(plugins: readonly string[], message: string, cause?: unknown): FilesniffError {
  return new FilesniffError('ERR_PLUGIN', message, { plugins, cause });
}

const kindOf = (value: unknown): string => (Array.isArray(value) ? 'list' : value === null ? 'null' : typeof value);

/** Options also come from JSON, where no compiler checks them. */
function changedOptions<Options extends object>(id: string, defaults: Options, changes: Partial<Options>): Options {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(defaults, name)) {
      const known = Object.keys(defaults).join(', ') || 'none';
      throw pluginError([id], `The plugin "${id}" has no option "${name}"; its options are: ${known}`);
    }
    const expected = kindOf(defaults[name as keyof Options]);
    if (expected !== 'undefined' && expected !== 'null' && expected !== kindOf(value)) {
      throw pluginError([id], `The option "${name}" of the plugin "${id}" must be of type ${expected}`);
    }
  }
  return { ...defaults, ...Object.fromEntries(given) };
}

function combine(fixed: Contributions, added: Contributions = {}): Contributions {
  const rules: Record<string, unknown[]> = {};
  for (const [id, list] of [fixed, added].flatMap((part) => Object.entries<unknown>({ ...part.rules }))) {
    rules[id] = (rules[id] ?? []).concat(list ?? []);
  }
  return {
    detectors: [...(fixed.detectors ?? []), ...(added.detectors ?? [])],
    types: [...(fixed.types ?? []), ...(added.types ?? [])],
    rules,
  };
}

export function definePlugin<Options extends object = object>(definition: PluginDefinition<Options>): Plugin<Options> {
  const { id, apiVersion = PLUGIN_API_VERSION, requires = [], before = [], after = [] } = definition;
  if (typeof id !== 'string' || id === '') throw pluginError([], 'A plugin needs an id');
  if (![requires, before, after].every(Array.isArray)) {
    throw pluginError([id], `In the plugin "${id}", requires, before and after must be lists of ids`);
  }
  const defaults = definition.options ?? ({} as Options);
  const configured = (options: Options): Plugin<Options> => ({
    id,
    apiVersion,
    requires,
    before,
    after,
    options,
    with: (changes) => configured(changedOptions(id, defaults, { ...options, ...changes })),
    contribute: () => combine(definition, definition.setup?.(options)),
  });
  return configured(defaults);
}
