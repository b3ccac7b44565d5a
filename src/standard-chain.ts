import { DetectorRegistry, type Plugin, type RegistryOptions } from '@filesniff/core';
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

export function createRegistry({ standard = true, ...options }: CreateRegistryOptions = {}): DetectorRegistry {
  return new DetectorRegistry({
    ...options,
    plugins: [...(options.plugins ?? []), ...(standard ? standardPlugins : [])],
  });
}
