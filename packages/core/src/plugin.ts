import type { TypeDefinition } from './catalogue.js';
import type { DetectorRules, FileTypeDetector } from './detector.js';

/** The version of the plugin contract. It rises only when plugins written for the last one would break. */
export const PLUGIN_API_VERSION = 1;

export interface Contributions {
  detectors?: readonly FileTypeDetector[];
  types?: readonly TypeDefinition[];
  /** Rules for other detectors, by their ids. */
  rules?: { readonly [Id in keyof DetectorRules]?: readonly DetectorRules[Id][] };
}

export interface PluginDefinition<Options extends object> extends Contributions {
  id: string;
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

export function definePlugin<Options extends object = object>(definition: PluginDefinition<Options>): Plugin<Options> {
  const { id, apiVersion = PLUGIN_API_VERSION, requires = [], before = [], after = [], setup } = definition;
  const options = definition.options ?? ({} as Options);
  const { detectors, types, rules } = definition;
  return {
    id,
    apiVersion,
    requires,
    before,
    after,
    options,
    with: (changes) => definePlugin({ ...definition, options: { ...options, ...changes } }),
    contribute: () => ({ detectors, types, rules, ...setup?.(options) }),
  };
}
