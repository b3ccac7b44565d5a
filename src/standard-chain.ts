import { DetectorRegistry, type FileTypeDetector, type Plugin, type RegistryOptions } from '@filesniff/core';
import { charsetPlugin } from '@filesniff/detector-charset';
import { extensionPlugin } from '@filesniff/detector-extension';
import { magicPlugin } from '@filesniff/detector-magic';
import { olePlugin } from '@filesniff/detector-ole';
import { textPlugin } from '@filesniff/detector-text';
import { xmlPlugin } from '@filesniff/detector-xml';
import { zipPlugin } from '@filesniff/detector-zip';

export const standardPlugins: readonly Plugin[] = Object.freeze([
  magicPlugin,
  zipPlugin,
  olePlugin,
  xmlPlugin,
  charsetPlugin,
  textPlugin,
  extensionPlugin,
]);

export interface CreateRegistryOptions extends RegistryOptions {
  /** `false` leaves the standard chain out. Otherwise it follows the given detectors and plugins. */
  standard?: boolean;
}

export function createRegistry(options: CreateRegistryOptions = {}): DetectorRegistry {
  const { standard = true, plugins = [], detectors = [], ...settings } = options;
  const registry = new DetectorRegistry({ ...settings, plugins: standard ? standardPlugins : [] }).use(...plugins);
  registerInOrder(registry, detectors);
  return registry;
}

/** Each goes to its default place, and keeps its order among those that go to the same end. */
export function registerInOrder(registry: DetectorRegistry, detectors: readonly FileTypeDetector[]): void {
  const isRefiner = (detector: FileTypeDetector): boolean =>
    detector?.refines !== undefined && registry.list().length > 0;
  const refiners = detectors.filter(isRefiner);
  for (const detector of detectors.filter((other) => !refiners.includes(other)).reverse())
    registry.register(detector, 'first');
  for (const detector of refiners) registry.register(detector, 'last');
}
