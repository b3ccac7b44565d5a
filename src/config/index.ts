export { discoverPlugins } from './discovery.js';
export { type LoadOptions, loadRegistry } from './load-registry.js';
export type { PluginContext } from './plugin-module.js';
