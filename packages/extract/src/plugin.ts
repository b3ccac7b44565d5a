import { type Contributions, definePlugin, type FileTypeDetector, type Plugin } from 'filesniff';
import type { Extractor } from './extractor.js';

export interface ExtractorContributions extends Contributions {
  extractors?: readonly Extractor[];
}

export interface ExtractorPluginDefinition<Options extends object>
  extends Omit<Parameters<typeof definePlugin<Options>>[0], 'setup'>,
    ExtractorContributions {
  /** The path or URL of a module that exports this plugin. Workers load it from there, so `isolate` needs it. */
  module?: string | URL;
  /** Contributions that depend on the options. */
  setup?(options: Options): ExtractorContributions;
}

/** An extractor, and what a worker needs to build it again if a plugin made it. */
export interface Provided {
  extractor: Extractor;
  plugin?: { id: string; module: string | URL | undefined; options: object };
}

/** A registry keeps only the detectors of its plugins, so extractors ride on one that passes on every file. */
interface Carrier extends FileTypeDetector {
  provides: readonly Provided[];
}

export const providedBy = (detectors: readonly unknown[]): Provided[] =>
  detectors.flatMap((detector) => (detector as Partial<Carrier>).provides ?? []);

/** As `definePlugin`, with `extractors`. They serve wherever a registry that has the plugin is used to extract. */
export function defineExtractorPlugin<Options extends object = object>(
  definition: ExtractorPluginDefinition<Options>,
): Plugin<Options> {
  const { id, module, extractors = [] } = definition;
  return definePlugin<Options>({
    ...definition,
    setup(options) {
      const added = definition.setup?.(options) ?? {};
      const carrier: Carrier = {
        id: `${id}:extractors`,
        refines: [],
        detect: () => undefined,
        provides: [...extractors, ...(added.extractors ?? [])].map((extractor) => ({
          extractor,
          plugin: { id, module, options },
        })),
      };
      return { ...added, detectors: [...(added.detectors ?? []), carrier] };
    },
  });
}
