export { discoverPlugins } from './discovery.js';
export { type LoadOptions, loadRegistry } from './load-registry.js';
