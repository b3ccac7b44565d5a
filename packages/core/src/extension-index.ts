import type { TypeDefinition, Types } from './catalogue-types.js';
import type { Layer } from './definitions.js';

/** The types that have each extension. A short process asks for few, so each list is put in order on first need. */
export class ExtensionIndex {
  readonly #owners = new Map<string, TypeDefinition[]>();
  readonly #lesserOwners = new Map<string, TypeDefinition[]>();
  readonly #ranked = new Map<string, readonly string[]>();

  /** Layers that come first rank higher. */
  constructor(
    layers: readonly Layer[],
    lesserLayers: readonly Layer[],
    private readonly types: Pick<Types, 'canonical'>,
  ) {
    for (const layer of layers) enter(layer, this.#owners);
    for (const layer of lesserLayers) enter(layer, this.#lesserOwners);
  }

  /** Best first. */
  find(extension: string): readonly string[] | undefined {
    const known = this.#ranked.get(extension);
    if (known) return known;
    const owners = this.#owners.get(extension) ?? [];
    // A type's usual extension is a better claim to it than another type's rare one.
    const usual = owners.filter(({ extensions }) => extensions?.[0] === extension);
    const all = usual.concat(owners, this.#lesserOwners.get(extension) ?? []);
    if (all.length === 0) return undefined;
    const ranked = [...new Set(all.map(({ mime }) => this.types.canonical(mime)))];
    this.#ranked.set(extension, ranked);
    return ranked;
  }
}

function enter(layer: Layer, index: Map<string, TypeDefinition[]>): void {
  layer.forEach((definition) => {
    definition.extensions?.forEach((extension) => {
      const owners = index.get(extension);
      if (owners) owners.push(definition);
      else index.set(extension, [definition]);
    });
  });
}
