import {
  type Contributions,
  type DetectorClass,
  DetectorRegistry,
  type FileTypeDetector,
  type Plugin,
} from '@filesniff/core';
import { blaming } from '@filesniff/core/internal';
import type { Bind, ResolutionContext } from 'inversify' with { 'resolution-mode': 'import' };
import { type CreateRegistryOptions, registerInOrder, standardPlugins } from '../standard-chain.js';
import { CATALOGUE, DETECTOR, detectorToken, optionsToken, REGISTRY } from './tokens.js';

export interface ContainerOptions extends Omit<CreateRegistryOptions, 'detectors'> {
  detectors?: Contributions['detectors'];
}

type Entry = FileTypeDetector | DetectorClass;

/** The registry while its detectors, which may want its catalogue, are still being built. */
const UNFINISHED_REGISTRY = Symbol('filesniff.unfinished-registry');

const tokenOf = (entry: Entry): DetectorClass | symbol =>
  typeof entry === 'function' ? entry : detectorToken(entry.id);

export function bindFilesniff(bind: Bind, options: ContainerOptions): void {
  const { standard = true, plugins = [], detectors = [], ...settings } = options;
  const builtIn = standard ? standardPlugins : [];
  // An empty twin of each plugin lets core report a bad set of plugins before any of them is set up.
  const emptied = (plugin: Plugin): Plugin =>
    typeof plugin?.contribute === 'function' ? { ...plugin, contribute: () => ({}) } : plugin;
  new DetectorRegistry({ ...settings, plugins: builtIn.map(emptied) }).use(...plugins.map(emptied));

  const contributed = new Map(
    [...plugins, ...builtIn].map((plugin) => [plugin, blaming(plugin, () => plugin.contribute())]),
  );
  const entries = [...detectors, ...[...contributed.values()].flatMap((parts) => parts.detectors ?? [])];

  for (const plugin of contributed.keys()) bind(optionsToken(plugin.id)).toConstantValue(plugin.options);
  // One binding for each token: if two detectors share an id, core says whose they are.
  for (const [token, entry] of new Map(entries.map((each) => [tokenOf(each), each]))) {
    if (typeof entry === 'function') bind(entry).toSelf().inSingletonScope();
    else bind(token).toConstantValue(entry);
    bind(DETECTOR).toService(token);
  }

  bind(UNFINISHED_REGISTRY)
    .toDynamicValue(() => new DetectorRegistry(settings))
    .inSingletonScope();

  bind(CATALOGUE)
    .toDynamicValue((context) => {
      const registry = context.get<DetectorRegistry>(UNFINISHED_REGISTRY);
      // Filled early, so that constructors can consult it.
      if (registry.list().length === 0) {
        for (const { types = [] } of [...entries, ...contributed.values()].reverse() as Contributions[]) {
          registry.addTypes(...types);
        }
      }
      return registry.types;
    })
    .inSingletonScope();

  const assemble = (context: ResolutionContext): DetectorRegistry => {
    const resolve = (entry: Entry): FileTypeDetector => context.get<FileTypeDetector>(tokenOf(entry));
    const resolved = (plugin: Plugin): Plugin => {
      const parts = contributed.get(plugin) as Contributions;
      const built = blaming(plugin, () => parts.detectors?.map(resolve));
      return { ...plugin, contribute: () => ({ ...parts, detectors: built }) };
    };
    const [first, second] = [builtIn.map(resolved), plugins.map(resolved)];
    const registry = context
      .get<DetectorRegistry>(UNFINISHED_REGISTRY)
      .use(...first)
      .use(...second);
    // Each of ours is struck off once, so that an application's detector with the same id stays, and is refused.
    const ownIds = new Set(entries.map((entry) => resolve(entry).id));
    const bound = context.getAll<FileTypeDetector>(DETECTOR).filter(({ id }) => !ownIds.delete(id));
    registerInOrder(registry, [...bound, ...detectors.map(resolve)]);
    return registry;
  };
  bind(REGISTRY).toDynamicValue(assemble).inSingletonScope();
}
