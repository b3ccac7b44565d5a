import type { TypeDefinition } from './catalogue.js';
import type { Plugin } from './plugin.js';
import type { DetectorRegistry } from './registry.js';

export function installPlugins(registry: DetectorRegistry, plugins: readonly Plugin[]): void {
  const contributions = plugins.map((plugin) => plugin.contribute());
  // Backwards, so that what stands earlier in the chain also ranks higher in the catalogue.
  for (const { detectors = [], types = [] } of contributions.toReversed()) {
    for (const detector of detectors.toReversed()) registry.register(detector, 'first');
    registry.addTypes(...types);
  }
  for (const { rules = {} } of contributions.toReversed()) {
    for (const [id, list] of Object.entries(rules))
      registry.addRules(id, ...(list as (TypeDefinition & Record<string, unknown>)[]));
  }
}
